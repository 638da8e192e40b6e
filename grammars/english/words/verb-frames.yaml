# What each verb takes. A verb stands in every group that suits it; its forms are in
# verb-forms.yaml, and the prepositions and particles that it selects in verb-coanchors.yaml.
ltag: 1

lemmas:
  # "John sleeps"
  - cat: V
    families: intransitive
    lemma: [ache, act, apologise, apologize, argue, arrive, bark, behave, bleed, blink, bloom,
      blush, boast, bounce, bow, breathe, camp, care, chat, collapse, come, communicate, compete,
      complain, cooperate, cough, crawl, creep, cry, dance, depart, die, disagree, disdive, dream,
      drip, emerge, evolve, exercise, exist, fade, faint, fall, fight, flow, frown, giggle, glitter,
      glow, go, graduate, grin, happen, hesitate, hike, hop, howl, hurry, insist, jog, joke, jump,
      kneel, laugh, lean, lie, listen, live, look, matter, nod, occur, participate, pause, pray,
      protest, queue, react, relax, remain, reply, respond, rest, retire, rise, roar, scream, shine,
      shiver, shop, shout, sigh, sit, skate, ski, sleep, slip, smile, sneeze, snore, sparkle, stand,
      stare, stay, step, succeed, suffer, sweat, swim, talk, think, travel, tremble, vanish, vote,
      wait, wander, wave, weep, wonder, work, yawn, yell]
  # "John eats", "John eats an apple"
  - cat: V
    families: intransitive transitive
    lemma: [adapt, adjust, answer, apply, attack, bake, believe, bend, bite, blow, boil, break,
      burn, call, celebrate, change, cheat, check, chew, clap, clean, click, climb, close, combine,
      cook, count, crack, crash, cross, cut, decrease, develop, dig, draw, dress, drink, drive,
      drop, drown, dry, eat, end, enter, escape, exit, expand, explain, explode, feed, finish, fit,
      flee, float, fly, follow, freeze, fry, gather, grow, guess, heal, hear, hide, hum, hunt, hurt,
      improve, increase, join, knit, knock, know, land, lead, leave, load, lose, marry, meet, melt,
      mind, mix, move, notice, open, operate, order, pack, paint, park, pass, pay, perform, phone,
      play, practice, practise, print, pull, push, quit, race, read, record, recover, register,
      return, ride, ring, roll, run, rush, sail, score, scratch, search, see, sell, separate, serve,
      settle, sew, shake, share, shave, shoot, shrink, shut, sign, sing, sink, skip, slide, smell,
      smoke, speak, spill, spin, split, spread, steal, sting, stir, stop, stretch, strike, study,
      survive, swallow, sweep, swing, switch, tap, text, train, turn, type, understand, vary, visit,
      wake, walk, wash, watch, whisper, whistle, win, worry, write]
  # "John likes Mary"
  - cat: V
    families: transitive
    lemma: [abandon, accept, access, accompany, achieve, acquire, add, admire, admit, adopt, adore,
      affect, afford, amaze, amuse, analyse, analyze, announce, annoy, appreciate, approach,
      approve, arrange, arrest, assist, attach, attend, attract, avoid, ban, bear, beat, betray,
      bind, blame, block, book, bore, borrow, bother, bring, brush, build, bury, buy, calculate,
      cancel, capture, carry, catch, cause, challenge, charge, chase, chop, collect, comb, comfort,
      commit, compare, complete, conduct, confirm, confuse, connect, consider, consult, consume,
      contact, contain, control, convert, copy, correct, cost, cover, create, criticise, criticize,
      crush, damage, decorate, defeat, defend, define, delete, deliver, demand, deny, describe,
      deserve, design, destroy, detect, determine, disappoint, discover, discuss, dislike, display,
      disturb, divide, do, doubt, download, drag, earn, edit, educate, embarrass, employ, empty,
      establish, estimate, examine, exchange, excuse, experience, explore, express, extend, face,
      fear, feel, fetch, fill, find, fire, fix, fold, forgive, found, frighten, gain, generate, get,
      give, grab, grade, greet, guard, guide, handle, hang, harm, hate, have, heat, hire, hit, hold,
      hug, identify, ignore, illustrate, imagine, imply, impress, include, indicate, influence,
      injure, inspect, inspire, install, insult, interrupt, interview, introduce, invent,
      investigate, involve, iron, judge, keep, kick, kill, kiss, lack, last, launch, lay, lick,
      lift, light, list, locate, lock, lower, maintain, mark, match, mean, measure, mend, mention,
      miss, mow, murder, name, obey, observe, obtain, occupy, offer, organise, organize, owe, own,
      parse, peel, pick, plant, please, poison, possess, post, pour, predict, prepare, present,
      press, prevent, process, produce, promote, pronounce, propose, protect, prove, provide,
      publish, punish, purchase, raise, rate, reach, realise, realize, receive, recognise,
      recognize, recommend, reduce, reflect, regret, reject, release, remove, rent, repair, repeat,
      replace, report, represent, request, require, rescue, reserve, respect, reveal, review, risk,
      rob, rub, ruin, satisfy, save, say, scan, scare, seek, seize, select, send, shock, show,
      slice, solve, spell, spend, spoil, squeeze, store, submit, suggest, supply, support, surprise,
      surround, take, taste, tear, tease, test, thank, threaten, throw, tidy, tie, touch, track,
      transfer, translate, trap, treat, trick, trust, unlock, unpack, update, upload, upset, use,
      value, view, waste, water, wear, weigh, welcome, wipe, witness, wrap]
  # With these an infinitive is the complement: "John tries to sleep" is not "in order to".
  - cat: V
    families: intransitive
    equations: {phrase.bot: purpose=-}
    lemma: [agree, appear, decide, hope, refuse]
  - cat: V
    families: intransitive transitive
    equations: {phrase.bot: purpose=-}
    lemma: [ask, begin, choose, continue, fail, forget, help, learn, manage, plan, promise,
      remember, start, teach, try]
  - cat: V
    families: transitive
    equations: {phrase.bot: purpose=-}
    lemma: [advise, allow, convince, encourage, enjoy, expect, forbid, force, invite, like, love,
      make, need, permit, persuade, prefer, remind, tell, want, warn]
  # "John waited ten minutes"
  - cat: V
    trees: transitive subjectless-transitive imperative-transitive
    equations: {object.top: "sort=time|measure, head=noun|modified"}
    lemma: [stay, swim, travel, wait, work]
  # "What do you think?"
  - {cat: V, trees: wh-object-transitive, lemma: think}
  # "it rains"
  - cat: V
    families: weather
    lemma: [rain, snow]
  # "John gives Mary an apple"
  - cat: V
    families: ditransitive
    lemma: [ask, award, bake, book, bring, build, buy, charge, cook, cost, find, get, give, grant,
      hand, leave, lend, make, offer, owe, pass, pay, promise, read, save, sell, send, serve, show,
      sing, take, teach, tell, throw, wish, write]
  # "John says it to Mary"
  - cat: V
    families: to
    lemma: [add, announce, apply, attach, bring, carry, compare, connect, deliver, describe, do,
      donate, drive, explain, give, hand, introduce, invite, lead, leave, lend, mention, move,
      offer, owe, pass, pay, prefer, present, read, recommend, report, return, say, sell, send,
      serve, show, sing, submit, suggest, take, teach, tell, throw, tie, transfer, whisper, write]
  # "John puts it on the table"
  - cat: V
    families: locative
    lemma: [lay, place, put, set, stick]
  # "John looks happy"
  - cat: V
    families: linking
    equations: {predicate.top: is=AP}
    lemma: [appear, fall, feel, get, go, grow, keep, look, prove, smell, sound, stay, taste, turn]
  # "John became happy", "John became a doctor"
  - cat: V
    families: linking
    lemma: [become, remain, seem]
  # "John keeps it clean"
  - cat: V
    families: object-predicate
    equations: {predicate.top: is=AP}
    lemma: [drive, find, get, keep, leave, like, paint, want]
  # "they made him happy", "they made him king"
  - cat: V
    families: object-predicate
    lemma: [call, consider, make]
  - cat: V
    families: object-predicate
    equations: {predicate.top: is=NP}
    lemma: [appoint, elect, name]
  # "John thinks that Mary sleeps"
  - cat: V
    families: sentential
    lemma: [accept, add, admit, agree, announce, argue, assume, believe, bet, check, claim,
      complain, conclude, confirm, decide, declare, demand, deny, discover, doubt, dream, ensure,
      estimate, expect, explain, fear, feel, find, forget, guess, hear, hope, imagine, imply,
      indicate, insist, know, learn, mean, mention, note, notice, predict, pretend, promise,
      propose, prove, read, realise, realize, recall, recognise, recognize, recommend, regret,
      remember, reply, report, reveal, say, see, shout, show, state, suggest, suppose, suspect,
      swear, think, understand, whisper, wish, worry, write]
  - {cat: V, families: mandative, lemma: [ask, demand, insist, propose, recommend, suggest]}
  # "John tells Bill that Mary sleeps"
  - cat: V
    families: object-sentential
    lemma: [assure, convince, inform, persuade, promise, remind, show, teach, tell, warn]
  # "John wonders who sleeps"
  - cat: V
    families: interrogative
    lemma: [ask, believe, care, check, choose, decide, describe, determine, discover, discuss,
      doubt, explain, forget, guess, hear, imagine, investigate, know, learn, mind, notice,
      remember, say, see, show, study, tell, test, understand, wonder]
  # "John asks Bill who sleeps"
  - cat: V
    families: object-interrogative
    lemma: [ask, remind, show, teach, tell]
  # "John wants to sleep"
  - cat: V
    families: control
    equations: {complement.top: mode=inf}
    lemma: [afford, agree, aim, arrange, ask, attempt, choose, claim, dare, decide, deserve, expect,
      fail, forget, hesitate, hope, intend, learn, manage, mean, need, offer, plan, prepare,
      pretend, promise, refuse, threaten, want, wish]
  # "John enjoys sleeping"
  - cat: V
    families: control
    equations: {complement.top: mode=ger}
    lemma: [admit, avoid, consider, deny, discuss, dislike, enjoy, finish, go, imagine, keep, mind,
      miss, practice, practise, quit, recommend, regret, risk, stop, suggest]
  - cat: V
    families: control
    equations: {complement.top: mode=inf|ger}
    lemma: [hate, like, love, prefer, remember, start, try]
  - cat: V
    families: control
    equations: {complement.top: mode=ger}
    lemma: [begin, continue]
  - cat: V
    families: control
    equations: {complement.top: mode=inf|base}
    lemma: [help]
  # "John persuades Mary to sleep"
  - cat: V
    families: object-control
    equations: {complement.top: mode=inf}
    lemma: [advise, allow, ask, beg, believe, cause, convince, enable, encourage, expect, forbid,
      force, get, inspire, invite, like, need, order, permit, persuade, remind, require, teach,
      tell, train, urge, want, warn]
  - cat: V
    families: object-control
    equations: {complement.top: mode=base}
    lemma: [let, make]
  - cat: V
    families: object-control
    equations: {complement.top: mode=inf|base}
    lemma: [help]
  - cat: V
    families: object-control
    equations: {complement.top: mode=base|ger}
    lemma: [feel, hear, notice, see, watch]
  - cat: V
    families: object-control
    equations: {complement.top: mode=ger}
    lemma: [catch, find, keep]
  - {cat: V, families: subject-control, equations: {complement.top: mode=inf}, lemma: promise}
  # She said, "I am tired."
  - {cat: V, families: quotation, lemma: [answer, ask, cry, reply, say, shout, think, whisper]}
  # "John seems to sleep", "John has to sleep"
  - cat: V
    families: raising
    lemma: [appear, begin, continue, happen, have, seem, tend]
  # "is going to", "used to", "has got to", "ought to"
  - cat: V
    families: raising
    equations: {anc.bot: mode=ger}
    lemma: [go]
  - cat: V
    families: raising
    equations: {anc.bot: "mode=ind|base, tense=past"}
    lemma: [use]
  - cat: V
    families: raising
    equations: {anc.bot: mode=ppart}
    lemma: [get]
  - cat: V
    families: raising
    lemma: [ought]
  # "it seems that John sleeps"
  - cat: V
    families: impersonal
    lemma: [appear, seem]
