# The forms of lexical verbs. To add a verb, put it here and in verb-frames.yaml.
ltag: 1

forms:
  ought: V [mode=ind]

inflections:
  - cat: V
    columns: &columns
      - [mode=base, "mode=ind, tense=present, agr=1sg|2|pl"]
      - mode=ind, tense=present, agr=3sg
      - mode=ind, tense=past
      - mode=ppart
      - mode=ger
    endings:
      - {"": s, s: ses, sh: shes, ch: ches, x: xes, y: ies, ay: ays, ey: eys, oy: oys}
      - &past {"": ed, e: ed, y: ied, ay: ayed, ey: eyed, oy: oyed}
      - *past
      - {"": ing, e: ing, ee: eeing, ie: ying}
    rows: [accept, accuse, ache, achieve, act, add, admire, adopt, adore, advise, affect, afford,
      agree, aim, allow, analyse, analyze, announce, annoy, answer, apologise, apologize, appear,
      apply, appoint, approach, approve, argue, arrange, arrest, arrive, ask, assume, assure,
      attack, attempt, attend, attract, avoid, award, bake, bark, base, behave, believe, belong,
      benefit, blame, bloom, boil, book, borrow, bother, breathe, brush, bury, call, calm, camp,
      care, carry, cause, celebrate, change, charge, chase, cheat, check, cheer, claim, clean,
      climb, close, collapse, collect, compare, compete, complain, complete, concentrate, conclude,
      confirm, confuse, congratulate, connect, consider, consist, contain, continue, convince, cook,
      cope, copy, correct, cough, count, cover, crash, crawl, create, cross, cry, damage, dance,
      dare, decide, decrease, defeat, defend, define, delete, deliver, demand, deny, depart, depend,
      describe, deserve, design, destroy, develop, die, disagree, discover, discuss, disdive,
      dislike, disturb, divide, doubt, download, dress, dry, earn, edit, elect, employ, empty,
      enable, encourage, end, enjoy, enter, escape, examine, exercise, exist, expect, explain,
      explode, explore, express, face, fade, fail, fear, fetch, figure, fill, finish, fix, float,
      flow, focus, fold, follow, force, found, frighten, gain, generate, glance, glow, grant, greet,
      guess, hand, happen, hate, help, hesitate, hire, hope, hunt, hurry, identify, ignore, imagine,
      impress, improve, include, increase, influence, inform, insist, install, intend, interrupt,
      introduce, invent, investigate, invite, involve, iron, join, joke, jump, kick, kill, kiss,
      knock, lack, land, last, laugh, lean, lift, like, listen, live, lock, look, love, manage,
      marry, matter, measure, melt, mention, mind, miss, mix, move, name, need, notice, obey,
      object, observe, offer, open, order, organise, organize, owe, own, pack, paint, park, parse,
      participate, pass, pause, perform, persuade, phone, pick, place, plant, play, please, point,
      post, pour, practice, practise, pray, predict, prepare, present, press, pretend, prevent,
      print, produce, promise, pronounce, protect, provide, publish, pull, punish, push, queue,
      rain, raise, reach, react, realise, realize, receive, recognise, recognize, recommend, record,
      recover, reduce, refuse, reject, relax, release, rely, remain, remember, remind, remove, rent,
      repair, repeat, replace, reply, report, represent, require, rescue, respect, respond, rest,
      retire, return, review, roll, ruin, rush, sail, save, scare, score, scream, search, seem,
      select, serve, settle, share, shave, shock, shout, sigh, sign, ski, slow, smile, smoke,
      sneeze, snore, snow, solve, sort, sound, spoil, stare, start, stay, store, study, succeed,
      suffer, suggest, support, suppose, surprise, survive, suspect, switch, talk, taste, tend,
      test, thank, threaten, tidy, tie, touch, train, translate, treat, trust, try, turn, type,
      unlock, update, urge, use, vary, visit, vote, wait, walk, wander, want, warn, wash, waste,
      watch, water, wave, weigh, welcome, whisper, wipe, wish, wonder, work, worry, yawn]

  # The last consonant doubles.
  - cat: V
    columns: *columns
    endings:
      - {"": s}
      - &doubled {b: bbed, d: dded, g: gged, l: lled, n: nned, p: pped, r: rred, t: tted}
      - *doubled
      - {b: bbing, d: dding, g: gging, l: lling, n: nning, p: pping, r: rring, t: tting}
    rows: [admit, beg, chat, chop, control, drop, grab, hug, jog, knit, log, nod, plan, plug,
      prefer, refer, regret, rob, shop, slip, step, stop, wrap]

  - cat: V
    columns: *columns
    rows:
      - bear bears bore born|borne bearing
      - beat beats beat beaten beating
      - become becomes became become becoming
      - begin begins began begun beginning
      - bend bends bent bent bending
      - bet bets bet bet betting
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
      - fly flies flew flown flying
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
      - spread spreads spread spread spreading
      - stand stands stood stood standing
      - steal steals stole stolen stealing
      - swear swears swore sworn swearing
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
      - wake wakes woke woken waking
      - wear wears wore worn wearing
      - win wins won won winning
      - write writes wrote written writing
