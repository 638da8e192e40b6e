ltag: 1
name: english
axiom: S
start: mode=ind|imp
tokeniser: {language: en}

families:
  intransitive:
    intransitive: (S[][mode=?m] NP![agr=?a, case=nom] (VP V@[mode=?m & ind, agr=?a]))
  transitive:
    transitive: (S[][mode=?m] NP![agr=?a, case=nom] (VP V@[mode=?m & ind, agr=?a] NP![case=acc]))
  to:
    imperative-to: (S[][mode=imp] (VP V@[mode=base] NP![case=acc] (PP "to" NP![case=acc])))
  name: (NP[][agr=3sg] PropN@)
  pronoun: (NP[][agr=?a, case=?c] Pron@[agr=?a, case=?c])
  noun: (NP[det=+][agr=?a, det=-] N@[agr=?a])
  determiner: (NP[][agr=?a, det=+] Det@[agr=?a] NP*[agr=?a, det=-])
  adverb: (VP VP* Adv@)

lemmas:
  eat: V intransitive transitive
  sleep: V intransitive
  say: V transitive to
  John: PropN name
  Mary: PropN name
  it: Pron pronoun
  apple: N noun
  a: Det determiner
  the: Det determiner
  deeply: Adv adverb

forms:
  eats: eat V [mode=ind, agr=3sg]
  sleeps: sleep V [mode=ind, agr=3sg]
  say: ["V [mode=base]", "V [mode=ind, agr=1sg|2|pl]"]
  said: say V [mode=ind]
  John: PropN
  Mary: PropN
  it: Pron [agr=3sg]
  apple: N [agr=3sg]
  an: a Det [agr=3sg]
  a: Det [agr=3sg]
  the: Det
  deeply: Adv
