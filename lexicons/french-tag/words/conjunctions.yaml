# Conjunctions. One that ends in que also serves for qu'.
ltag: 1
lemmas:
  - cat: c
    families: s0Cs1 clauseMod
    filter: mood=ind
    lemma: [à mesure que, ainsi que, alors que, après que, au cas où, au moment où, aussitôt que,
            chaque fois que, comme, dans la mesure où, de sorte que, depuis que, dès que,
            étant donné que, lorsque, maintenant que, parce que, pendant que, puisque, quand,
            sauf que, si bien que, tandis que, tant que, une fois que, vu que]
  # A condition is neither in the future nor in the conditional.
  - cat: c
    families: s0Cs1 clauseMod
    filter: mood=ind, tense=pres|impf|past
    lemma: [comme si, même si, sauf si, si]
  - cat: c
    families: s0Cs1 clauseMod
    filter: mood=subj
    lemma: [à condition que, à moins que, à supposer que, afin que, avant que, bien que,
            de crainte que, de façon que, de peur que, de sorte que, en attendant que, encore que,
            jusque à ce que, pour que, pourvu que, quoique, sans que]
  - cat: c
    families: clauseMod ExclamativeQue
    filter: mood=subj
    lemma: [que]
  - cat: coord
    families: Coordination clauseCoordination
    lemma: [ainsi que, et, et puis, mais, ni, ou, ou bien, puis]
  - cat: coord
    families: clauseCoordination
    lemma: [car, donc, or, sinon]
  - cat: coord
    families: neitherNor
    lemma: [ni]
forms:
  à mesure que: c
  alors que: c
  après que: c
  au cas où: c
  au moment où: c
  aussitôt que: c
  chaque fois que: c
  comme: c
  dans la mesure où: c
  de sorte que: c
  depuis que: c
  dès que: c
  étant donné que: c
  lorsque: c
  maintenant que: c
  parce que: c
  pendant que: c
  puisque: c
  quand: c
  sauf que: c
  si bien que: c
  tandis que: c
  tant que: c
  une fois que: c
  vu que: c
  comme si: c
  même si: c
  sauf si: c
  si: c
  à condition que: c
  à moins que: c
  à supposer que: c
  afin que: c
  avant que: c
  bien que: c
  de crainte que: c
  de façon que: c
  de peur que: c
  en attendant que: c
  encore que: c
  jusque à ce que: c
  pour que: c
  pourvu que: c
  quoique: c
  sans que: c
  que: c
  ainsi que: [c, "coord [number=pl, initial=-, mode=ind|subj|inf|ppres]"]
  et: coord [number=pl]
  et puis: coord [number=pl]
  puis: coord [number=pl]
  ou: coord
  ou bien: coord
  ni: coord [initial=-]
  mais: coord [number=none]
  # These join whole clauses only.
  car: coord [clausal=+]
  donc: coord
  or: coord [clausal=+]
  sinon: coord
