# Auxiliaries, modals and negation. "have", "do" and "get" are lexical verbs too, in
# verb-frames.yaml. The tokeniser reads "can't" and "won't" as "can n't" and "will n't".
ltag: 1
macros: {clitic: "clitic=+, nt=-, main=-"}
lemmas:
  - {cat: V, lemma: be, families: copula specifying existential}
  - {cat: V, lemma: do, families: imperative-do}
  - cat: V
    lemma: [be, have, do, can, could, may, might, must, shall, should, will, would]
    families: ellipsis
  - cat: V
    lemma: [can, could, may, might, must, shall, should, will, would]
    families: auxiliary
    equations: {anc.bot: aux=modal, next.top: mode=base}
  # "do" supports a lexical verb only.
  - cat: V
    lemma: do
    families: auxiliary
    equations: {anc.bot: "aux=modal, mode=ind", next.top: "mode=base, aux=none"}
  # The perfect.
  - cat: V
    lemma: have
    families: auxiliary
    equations: {anc.bot: "aux=have, mode=ind|base|ger", next.top: "mode=ppart, aux=none|be"}
  # The progressive.
  - cat: V
    lemma: be
    families: auxiliary
    equations: {anc.bot: "aux=be, mode=ind|irrealis|base|ppart", next.top: "mode=ger, aux=none|be"}
  # The passive.
  - {cat: V, lemma: be, families: auxiliary, equations: {anc.bot: aux=be, next.top: mode=pass}}
  - {cat: V, lemma: [had better, need not], trees: auxiliary, equations: {next.top: mode=base}}
  # "has been to Japan"
  - cat: V
    lemma: be
    families: prepositional
    coanchors: {preposition: to}
    equations: {anc.bot: mode=ppart}
  - {cat: V, lemma: get, families: get-passive}
  - {cat: V, lemma: let's, families: hortative}
  - {cat: To, lemma: to, families: infinitive}
  - {cat: Neg, lemma: not, families: not}
  - {cat: Neg, lemma: n't, families: contracted-not}

forms:
  be: V [mode=base]
  am: be V [mode=ind, agr=1sg, tense=present, nt=-]
  are: be V [mode=ind, agr=2|pl, tense=present]
  is: be V [mode=ind, agr=3sg, tense=present]
  was: be V [mode=ind, agr=1sg|3sg, tense=past]
  were:
    - be V [mode=ind, agr=2|pl, tense=past]
    - be V [mode=irrealis, agr=1sg|3sg]
  been: be V [mode=ppart]
  being: be V [mode=ger]
  # A clitic opens no sentence, ends no clause and takes no "n't". That of "have" is an auxiliary.
  "'m": be V [mode=ind, agr=1sg, tense=present, $clitic]
  "'re": be V [mode=ind, agr=2|pl, tense=present, $clitic]
  "'s":
    - be V [mode=ind, agr=3sg, tense=present, $clitic]
    - have V [mode=ind, agr=3sg, tense=present, $clitic, next=nt]
  "'ve":
    - have V [mode=ind, agr=1sg|2|pl, tense=present, $clitic, next=nt]
    - have V [mode=base, $clitic, next=nt]
  "'d":
    - have V [mode=ind, tense=past, $clitic, next=nt]
    - would V [mode=ind, $clitic]
  "'ll": will V [mode=ind, $clitic]
  had better: V [mode=ind, aux=modal, nt=-]
  need not: V [mode=ind, aux=modal, nt=-]
  let's: V
  to: To
  not: Neg
  n't: Neg

inflections:
  - cat: V
    columns: [mode=ind]
    rows: [can, could, may, might, must, shall, should, will, would]
