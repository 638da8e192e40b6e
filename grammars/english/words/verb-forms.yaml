# The forms of lexical verbs. To add a verb, put it here and in verb-frames.yaml.
ltag: 1

forms:
  ought: V [mode=ind]

inflections:
  - cat: V
    columns: &columns
      - ["mode=ind, tense=present, agr=1sg|2|pl", mode=base]
      - mode=ind, tense=present, agr=3sg
      - mode=ind, tense=past
      - mode=ppart
      - mode=ger
    endings:
      - {"": s, s: ses, sh: shes, ch: ches, x: xes, y: ies, ay: ays, ey: eys, oy: oys}
      - &past {"": ed, e: ed, y: ied, ay: ayed, ey: eyed, oy: oyed}
      - *past
      - {"": ing, e: ing, ee: eeing, ie: ying}
    rows: [abandon, accept, access, accompany, account, accuse, ache, achieve, acquire, act, adapt,
      add, adjust, admire, adopt, adore, advise, affect, afford, agree, aim, allow, amaze, amuse,
      analyse, analyze, announce, annoy, answer, apologise, apologize, appear, apply, appoint,
      appreciate, approach, approve, argue, arrange, arrest, arrive, ask, assist, assume, assure,
      attach, attack, attempt, attend, attract, avoid, award, bake, bark, base, behave, believe,
      belong, benefit, betray, blame, blink, block, bloom, blush, boast, boil, book, bore, borrow,
      bother, bounce, bow, breathe, brush, bury, calculate, call, calm, camp, capture, care, carry,
      cause, celebrate, challenge, change, charge, chase, cheat, check, cheer, chew, claim, clean,
      click, climb, close, collapse, collect, comb, combine, comfort, communicate, compare, compete,
      complain, complete, concentrate, conclude, conduct, confirm, confuse, congratulate, connect,
      consider, consist, consult, consume, contact, contain, continue, contribute, convert,
      convince, cook, cooperate, cope, copy, correct, cough, count, cover, crack, crash, crawl,
      create, criticise, criticize, cross, crush, cry, damage, dance, dare, decide, declare,
      decorate, decrease, defeat, defend, define, delete, deliver, demand, deny, depart, depend,
      describe, deserve, design, destroy, detect, determine, develop, die, disagree, disappoint,
      discover, discuss, disdive, dislike, display, disturb, divide, donate, doubt, download, dress,
      drown, dry, earn, edit, educate, elect, embarrass, emerge, employ, empty, enable, encourage,
      end, enjoy, ensure, enter, escape, establish, estimate, evolve, examine, exchange, excuse,
      exercise, exist, exit, expand, expect, experience, explain, explode, explore, express, extend,
      face, fade, fail, faint, fear, fetch, figure, fill, finish, fire, fix, float, flow, focus,
      fold, follow, force, found, frighten, frown, fry, gain, gather, generate, giggle, glance,
      glitter, glow, grade, graduate, grant, greet, guard, guess, guide, hand, handle, happen, harm,
      hate, heal, heat, help, hesitate, hike, hire, hope, howl, hunt, hurry, identify, ignore,
      illustrate, imagine, imply, impress, improve, include, increase, indicate, influence, inform,
      injure, insist, inspect, inspire, install, insult, intend, interrupt, interview, introduce,
      invent, investigate, invite, involve, iron, join, joke, judge, jump, kick, kill, kiss, knock,
      lack, land, last, laugh, launch, lean, lick, lift, like, line, list, listen, live, load,
      locate, lock, look, love, lower, maintain, manage, mark, marry, match, matter, measure, melt,
      mend, mention, mind, miss, mix, move, mow, murder, name, need, note, notice, obey, object,
      observe, obtain, occupy, offer, open, operate, order, organise, organize, owe, own, pack,
      paint, park, parse, participate, pass, pause, peel, perform, persuade, phone, pick, place,
      plant, play, please, point, poison, possess, post, pour, practice, practise, pray, predict,
      prepare, present, press, pretend, prevent, print, process, produce, promise, promote,
      pronounce, propose, protect, protest, provide, publish, pull, punish, purchase, push, queue,
      race, rain, raise, rate, reach, react, realise, realize, recall, receive, recognise,
      recognize, recommend, record, recover, reduce, reflect, refuse, register, reject, relax,
      release, rely, remain, remember, remind, remove, rent, repair, repeat, replace, reply, report,
      represent, request, require, rescue, reserve, respect, respond, rest, retire, return, reveal,
      review, risk, roar, roll, ruin, rush, sail, satisfy, save, scare, score, scratch, scream,
      search, seem, seize, select, separate, serve, settle, share, shave, shiver, shock, shout,
      sigh, sign, skate, ski, slice, slow, smile, smoke, sneeze, snore, snow, solve, sort, sound,
      sparkle, spoil, squeeze, stare, start, state, stay, store, stretch, study, succeed, suffer,
      suggest, supply, support, suppose, surprise, surround, survive, suspect, swallow, sweat,
      switch, talk, taste, tease, tend, test, text, thank, threaten, tidy, tie, touch, track, train,
      translate, treat, tremble, trick, trust, try, turn, type, unlock, unpack, update, upload,
      urge, use, value, vanish, vary, view, visit, vote, wait, walk, wander, want, warm, warn, wash,
      waste, watch, water, wave, weigh, welcome, whisper, whistle, wipe, wish, witness, wonder,
      work, worry, yawn, yell]

  # The last consonant doubles.
  - cat: V
    columns: *columns
    endings:
      - {"": s}
      - &doubled {b: bbed, d: dded, g: gged, l: lled, m: mmed, n: nned, p: pped, r: rred, t: tted}
      - *doubled
      - {b: bbing, d: dding, g: gging, l: lling, m: mming, n: nning, p: pping, r: rring, t: tting}
    rows: [admit, ban, beg, chat, chop, clap, commit, control, drag, drip, drop, grab, grin, hop,
      hug, hum, jog, knit, log, nod, occur, permit, plan, plug, prefer, refer, regret, rob, rub,
      scan, shop, skip, slip, step, stir, stop, submit, tap, transfer, trap, wrap]

  - cat: V
    columns: *columns
    rows:
      - bear bears bore born|borne bearing
      - beat beats beat beaten beating
      - become becomes became become becoming
      - begin begins began begun beginning
      - bend bends bent bent bending
      - bet bets bet bet betting
      - bind binds bound bound binding
      - bite bites bit bitten biting
      - bleed bleeds bled bled bleeding
      - blow blows blew blown blowing
      - break breaks broke broken breaking
      - bring brings brought brought bringing
      - build builds built built building
      - burn burns burned|burnt burned|burnt burning
      - buy buys bought bought buying
      - cancel cancels cancelled|canceled cancelled|canceled cancelling|canceling
      - catch catches caught caught catching
      - choose chooses chose chosen choosing
      - come comes came come coming
      - cost costs cost cost costing
      - creep creeps crept crept creeping
      - cut cuts cut cut cutting
      - deal deals dealt dealt dealing
      - dig digs dug dug digging
      - do does did done doing
      - draw draws drew drawn drawing
      - dream dreams dreamed|dreamt dreamed|dreamt dreaming
      - drink drinks drank drunk drinking
      - drive drives drove driven driving
      - eat eats ate eaten eating
      - fall falls fell fallen falling
      - feed feeds fed fed feeding
      - feel feels felt felt feeling
      - fight fights fought fought fighting
      - find finds found found finding
      - fit fits fit|fitted fit|fitted fitting
      - flee flees fled fled fleeing
      - fly flies flew flown flying
      - forbid forbids forbade forbidden forbidding
      - forget forgets forgot forgotten forgetting
      - forgive forgives forgave forgiven forgiving
      - freeze freezes froze frozen freezing
      - get gets got got|gotten getting
      - give gives gave given giving
      - go goes went gone going
      - grow grows grew grown growing
      - hang hangs hung hung hanging
      - have has had had having
      - hear hears heard heard hearing
      - hide hides hid hidden hiding
      - hit hits hit hit hitting
      - hold holds held held holding
      - hurt hurts hurt hurt hurting
      - keep keeps kept kept keeping
      - kneel kneels knelt knelt kneeling
      - know knows knew known knowing
      - lay lays laid laid laying
      - lead leads led led leading
      - learn learns learned|learnt learned|learnt learning
      - leave leaves left left leaving
      - lend lends lent lent lending
      - let lets let let letting
      - lie lies lay|lied lain|lied lying
      - light lights lit lit lighting
      - lose loses lost lost losing
      - make makes made made making
      - mean means meant meant meaning
      - meet meets met met meeting
      - pay pays paid paid paying
      - prove proves proved proved|proven proving
      - put puts put put putting
      - quit quits quit quit quitting
      - read reads read read reading
      - ride rides rode ridden riding
      - ring rings rang rung ringing
      - rise rises rose risen rising
      - run runs ran run running
      - say says said said saying
      - see sees saw seen seeing
      - seek seeks sought sought seeking
      - sell sells sold sold selling
      - send sends sent sent sending
      - set sets set set setting
      - sew sews sewed sewn sewing
      - shake shakes shook shaken shaking
      - shine shines shone shone shining
      - shoot shoots shot shot shooting
      - show shows showed shown showing
      - shrink shrinks shrank shrunk shrinking
      - shut shuts shut shut shutting
      - sing sings sang sung singing
      - sink sinks sank sunk sinking
      - sit sits sat sat sitting
      - sleep sleeps slept slept sleeping
      - slide slides slid slid sliding
      - smell smells smelled|smelt smelled|smelt smelling
      - speak speaks spoke spoken speaking
      - spell spells spelled|spelt spelled|spelt spelling
      - spend spends spent spent spending
      - spill spills spilled|spilt spilled|spilt spilling
      - spin spins spun spun spinning
      - split splits split split splitting
      - spread spreads spread spread spreading
      - stand stands stood stood standing
      - steal steals stole stolen stealing
      - stick sticks stuck stuck sticking
      - sting stings stung stung stinging
      - strike strikes struck struck striking
      - swear swears swore sworn swearing
      - sweep sweeps swept swept sweeping
      - swim swims swam swum swimming
      - swing swings swung swung swinging
      - take takes took taken taking
      - teach teaches taught taught teaching
      - tear tears tore torn tearing
      - tell tells told told telling
      - think thinks thought thought thinking
      - throw throws threw thrown throwing
      - travel travels travelled|traveled travelled|traveled travelling|traveling
      - understand understands understood understood understanding
      - upset upsets upset upset upsetting
      - wake wakes woke woken waking
      - wear wears wore worn wearing
      - weep weeps wept wept weeping
      - win wins won won winning
      - write writes wrote written writing
