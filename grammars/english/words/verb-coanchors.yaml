# Verbs with a preposition or a particle of their own. The entry gives the tree that second word.
ltag: 1

lemmas:
  # "John relies on Mary"
  - {cat: V, families: prepositional, coanchors: {preposition: to},
     lemma: [adapt, agree, apologise, apologize, belong, climb, come, complain, contribute, crawl,
      drive, escape, explain, fall, fly, get, go, happen, hurry, jump, lead, lie, listen, move,
      object, point, race, react, refer, reply, respond, return, ride, rise, run, rush, sail, sing,
      speak, stick, swim, switch, talk, travel, turn, walk, wave, whisper, write]}
  - {cat: V, families: prepositional, coanchors: {preposition: about},
     lemma: [agree, argue, ask, boast, care, chat, complain, dream, forget, hear, joke, know,
      laugh, learn, lie, read, sing, speak, talk, think, wonder, worry, write]}
  - {cat: V, families: prepositional, coanchors: {preposition: at},
     lemma: [aim, bark, glance, laugh, look, point, shout, smile, stare, wave, yell]}
  - {cat: V, families: prepositional, coanchors: {preposition: for},
     lemma: [account, apply, ask, care, fight, hope, leave, look, pay, prepare, provide, search,
      vote, wait]}
  - {cat: V, families: prepositional, coanchors: {preposition: of},
     lemma: [approve, consist, die, dream, hear, think]}
  - {cat: V, families: prepositional, coanchors: {preposition: [on, upon]},
     lemma: [concentrate, count, decide, depend, focus, insist, rely]}
  - {cat: V, families: prepositional, coanchors: {preposition: with},
     lemma: [agree, cope, deal, disagree]}
  - {cat: V, families: prepositional, coanchors: {preposition: in},
     lemma: [believe, participate, succeed]}
  - {cat: V, families: prepositional, coanchors: {preposition: from},
     lemma: [benefit, recover, suffer]}
  - {cat: V, families: prepositional, coanchors: {preposition: after}, lemma: [look]}
  - {cat: V, families: prepositional, coanchors: {preposition: like},
     lemma: [feel, look, seem, smell, sound, taste]}
  - {cat: V, families: prepositional, coanchors: {preposition: into}, lemma: [get]}
  - {cat: V, families: prepositional, coanchors: {preposition: [on, off]}, lemma: [get]}
  # "John reminds Mary of Bill"
  - {cat: V, families: transitive-prepositional, coanchors: {preposition: of},
     lemma: [accuse, convince, inform, remind, rob]}
  - {cat: V, families: transitive-prepositional, coanchors: {preposition: about},
     lemma: [ask, tell, warn]}
  - {cat: V, families: transitive-prepositional, coanchors: {preposition: for},
     lemma: [ask, blame, forgive, thank]}
  - {cat: V, families: transitive-prepositional, coanchors: {preposition: from},
     lemma: [prevent, protect, stop]}
  - {cat: V, families: transitive-prepositional, coanchors: {preposition: with},
     lemma: [compare, help, provide]}
  - {cat: V, families: transitive-prepositional, coanchors: {preposition: on},
     lemma: [base, congratulate, spend]}
  - {cat: V, families: transitive-prepositional, coanchors: {preposition: into},
     lemma: [divide, translate, turn]}
  # "John wakes up"
  - {cat: V, families: particle, coanchors: {particle: up},
     lemma: [add, break, catch, clean, come, dress, end, get, give, go, grow, hang, hurry, line,
      look, show, shut, sign, sit, speak, stand, stay, turn, wake, warm, wash]}
  - {cat: V, families: particle, coanchors: {particle: down},
     lemma: [break, calm, come, fall, go, lie, look, settle, sit, slow]}
  - {cat: V, families: particle, coanchors: {particle: out},
     lemma: [check, come, eat, find, get, go, hang, look, move, run, stay, walk, watch, work]}
  - {cat: V, families: particle, coanchors: {particle: back},
     lemma: [call, come, drive, fly, get, go, look, run, walk, write]}
  - {cat: V, families: particle, coanchors: {particle: away},
     lemma: [drive, fly, go, look, move, pass, run, stay, walk]}
  - {cat: V, families: particle, coanchors: {particle: in},
     lemma: [break, check, come, fly, get, give, go, jump, log, move, run, stay, walk]}
  - {cat: V, families: particle, coanchors: {particle: on},
     lemma: [carry, come, go, hang, hold, move]}
  - {cat: V, families: particle, coanchors: {particle: off}, lemma: [fall, get, go, set, take]}
  - {cat: V, families: particle, coanchors: {particle: over}, lemma: [come, fall]}
  - {cat: V, families: particle, coanchors: {particle: around}, lemma: [look, turn, walk]}
  - {cat: V, families: particle, coanchors: {particle: [left, right]}, lemma: [go, look, turn]}
  - {cat: V, families: particle, coanchors: {particle: so},
     lemma: [guess, hope, say, suppose, think]}
  # "John picks it up"
  - {cat: V, families: transitive-particle, coanchors: {particle: up},
     lemma: [blow, break, bring, build, call, cheer, clean, cut, dig, drink, eat, fill, give, hang,
      hold, lift, look, make, open, pick, pull, put, ring, set, sweep, take, tear, throw, tidy,
      turn, use, wake, wash]}
  - {cat: V, families: transitive-particle, coanchors: {particle: down},
     lemma: [break, bring, burn, calm, cut, knock, let, pull, put, shut, slow, take, turn, write]}
  - {cat: V, families: transitive-particle, coanchors: {particle: out},
     lemma: [blow, carry, check, clean, cut, figure, fill, find, hand, help, kick, leave, let,
      pick, point, print, pull, put, send, sort, take, throw, try, work]}
  - {cat: V, families: transitive-particle, coanchors: {particle: back},
     lemma: [bring, call, get, give, pay, put, send, take]}
  - {cat: V, families: transitive-particle, coanchors: {particle: away},
     lemma: [blow, carry, drive, give, pull, push, put, send, take, throw, wash]}
  - {cat: V, families: transitive-particle, coanchors: {particle: in},
     lemma: [bring, fill, hand, let, plug, take, turn]}
  - {cat: V, families: transitive-particle, coanchors: {particle: on},
     lemma: [put, switch, try, turn]}
  - {cat: V, families: transitive-particle, coanchors: {particle: off},
     lemma: [call, cut, drop, pay, put, show, switch, take, turn, wash]}
  - {cat: V, families: transitive-particle, coanchors: {particle: over},
     lemma: [hand, knock, run, take, think, turn]}
  # "John looks forward to it"
  - {cat: V, families: particle-prepositional, coanchors: {particle: up, preposition: to},
     lemma: [look]}
  - {cat: V, families: particle-prepositional, coanchors: {particle: forward, preposition: to},
     lemma: [look]}
  - {cat: V, families: particle-prepositional, coanchors: {particle: [back, down, out, over, up],
      preposition: to},
     lemma: [come, drive, fly, get, go, move, run, walk]}
  - {cat: V, families: particle-prepositional, coanchors: {particle: up, preposition: with},
     lemma: [catch, come, keep, put]}
  - {cat: V, families: particle-prepositional, coanchors: {particle: [along, on],
      preposition: with},
     lemma: [get]}
  - {cat: V, families: particle-prepositional, coanchors: {particle: out, preposition: of},
     lemma: [run]}
  - {cat: V, families: particle-prepositional, coanchors: {particle: rid, preposition: of},
     lemma: [get]}
  # "John finds out who sleeps", "it turns out that Mary sleeps", "John gives up smoking"
  - cat: V
    families: particle-clause
    coanchors: {particle: out}
    equations: {complement.top: "mode=ind|inf|whether|that, wh=+, inv=-"}
    lemma: [figure, find, point, turn, work]
  - cat: V
    families: particle-clause
    coanchors: {particle: up}
    equations: &gerund {complement.top: "mode=ger, subject=pro"}
    lemma: [end, give]
  - cat: V
    families: particle-clause
    coanchors: {particle: on}
    equations: *gerund
    lemma: [carry, go, keep]
