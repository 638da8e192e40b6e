# What each verb takes. A verb stands in every group that suits it; its forms are in
# verb-forms.yaml, and the prepositions and particles that it selects in verb-coanchors.yaml.
ltag: 1

lemmas:
  # "John sleeps"
  - cat: V
    families: intransitive
    lemma: [ache, act, apologise, apologize, argue, arrive, bark, behave, bleed, bloom, breathe,
      camp, care, chat, collapse, come, compete, complain, cough, crawl, cry, dance, depart, die,
      disagree, disdive, dream, exercise, exist, fade, fall, fight, flow, glow, go, happen,
      hesitate, hurry, insist, jog, joke, jump, kneel, laugh, lean, lie, listen, live, look, matter,
      nod, participate, pause, pray, queue, react, relax, remain, reply, respond, rest, retire,
      rise, scream, shine, shop, shout, sigh, sit, ski, sleep, slip, smile, sneeze, snore, stand,
      stare, stay, step, succeed, suffer, swim, talk, think, travel, vote, wait, wander, wave,
      wonder, work, yawn]
  # "John eats", "John eats an apple"
  - cat: V
    families: intransitive transitive
    lemma: [answer, apply, attack, bake, believe, bend, bite, blow, boil, break, burn, call,
      celebrate, change, cheat, check, clean, climb, close, cook, count, crash, cross, cut,
      decrease, develop, dig, draw, dress, drink, drive, drop, dry, eat, end, enter, escape,
      explain, explode, feed, fit, float, fly, follow, freeze, grow, guess, hear, hide, hunt, hurt,
      improve, increase, join, knit, knock, know, land, lead, leave, lose, marry, meet, melt, mind,
      move, notice, open, order, paint, park, pass, pay, perform, phone, play, practice, practise,
      pull, push, read, recover, return, ride, ring, roll, run, rush, sail, score, search, see,
      sell, serve, sew, shake, share, shave, shoot, shrink, shut, sign, sing, sink, slide, smell,
      smoke, speak, spin, spread, steal, study, survive, swing, turn, type, understand, vary, visit,
      wake, walk, wash, watch, whisper, win, worry, write]
  # "John likes Mary"
  - cat: V
    families: transitive
    lemma: [accept, achieve, add, admire, admit, adopt, adore, affect, afford, analyse, analyze,
      announce, annoy, approach, arrange, arrest, attend, attract, avoid, bear, beat, blame, book,
      borrow, bother, bring, brush, build, bury, buy, cancel, carry, catch, cause, charge, chase,
      chop, collect, compare, complete, confirm, confuse, connect, consider, contain, control, copy,
      correct, cost, cover, create, damage, defeat, defend, define, delete, deliver, demand, deny,
      describe, deserve, design, destroy, discover, discuss, dislike, disturb, divide, do, doubt,
      download, earn, edit, employ, empty, examine, explore, express, face, fear, feel, fetch, fill,
      find, fix, fold, forgive, found, frighten, gain, generate, get, give, grab, greet, hang, hate,
      have, hire, hit, hold, hug, identify, ignore, imagine, impress, include, influence, install,
      interrupt, introduce, invent, investigate, involve, iron, keep, kick, kill, kiss, lack, last,
      lay, lift, light, lock, mean, measure, mention, miss, mix, name, obey, observe, offer,
      organise, organize, owe, own, pack, parse, pick, plant, please, post, pour, predict, prepare,
      present, press, prevent, print, produce, pronounce, protect, prove, provide, publish, punish,
      raise, reach, realise, realize, receive, recognise, recognize, recommend, record, reduce,
      reject, release, remove, rent, repair, repeat, replace, report, represent, require, rescue,
      respect, review, rob, ruin, save, say, scare, seek, select, send, shock, show, solve, spell,
      spend, spill, spoil, store, suggest, support, surprise, take, taste, tear, test, thank, throw,
      tidy, tie, touch, train, translate, treat, trust, unlock, update, use, waste, water, wear,
      weigh, welcome, wipe, wrap]
  # With these an infinitive is the complement: "John tries to sleep" is not "in order to".
  - cat: V
    families: intransitive
    equations: {phrase.bot: purpose=-}
    lemma: [agree, appear, decide, hope, refuse]
  - cat: V
    families: intransitive transitive
    equations: {phrase.bot: purpose=-}
    lemma: [ask, begin, choose, continue, fail, finish, forget, help, learn, manage, plan, promise,
      quit, remember, start, stop, teach, try]
  - cat: V
    families: transitive
    equations: {phrase.bot: purpose=-}
    lemma: [advise, allow, convince, encourage, enjoy, expect, force, invite, like, love, make,
      need, persuade, prefer, remind, tell, want, warn]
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
    lemma: [add, announce, bring, carry, compare, connect, deliver, describe, do, drive, explain,
      give, hand, introduce, invite, lead, leave, lend, mention, move, offer, owe, pass, pay,
      prefer, present, read, recommend, report, return, say, sell, send, serve, show, sing, suggest,
      take, teach, tell, throw, tie, write]
  # "John puts it on the table"
  - cat: V
    families: locative
    lemma: [lay, place, put, set]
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
    lemma: [add, admit, agree, announce, argue, assume, believe, bet, check, claim, complain,
      conclude, confirm, decide, deny, discover, doubt, dream, expect, explain, fear, feel, find,
      forget, guess, hear, hope, imagine, insist, know, learn, mean, mention, notice, predict,
      pretend, promise, prove, read, realise, realize, recommend, regret, remember, reply, report,
      say, see, show, suggest, suppose, suspect, swear, think, understand, whisper, wish, worry,
      write]
  # "John tells Bill that Mary sleeps"
  - cat: V
    families: object-sentential
    lemma: [assure, convince, inform, persuade, promise, remind, show, teach, tell, warn]
  # "John wonders who sleeps"
  - cat: V
    families: interrogative
    lemma: [ask, believe, care, check, choose, decide, discover, discuss, explain, forget, guess,
      hear, imagine, know, learn, mind, notice, remember, say, see, understand, wonder]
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
    lemma: [admit, avoid, consider, deny, dislike, enjoy, finish, go, imagine, keep, mind, miss,
      practice, practise, quit, recommend, regret, stop, suggest]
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
    lemma: [advise, allow, ask, beg, believe, cause, convince, enable, encourage, expect, force,
      get, invite, like, need, order, persuade, remind, require, teach, tell, urge, want, warn]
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
    equations: {anc.bot: "mode=ind, tense=past"}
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
