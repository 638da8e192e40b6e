# FrenchTAG's interface names only prepositions. These amendments name what else an entry has to
# choose among a family's trees. They add no tree and restrict none.
ltag: 1
amendments:
  # voice: active, passive or reflexive. aux: the tense auxiliary of the active.
  - classes: activeVerbMorphology
    without: reflexiveClitic
    tree: v@[][aux=?a]
    interface: voice=active, aux=?a
  - {classes: passiveVerbMorphology, interface: voice=passive}
  - classes: affixalVerbMorphology reflexiveClitic
    without: passiveVerbMorphology
    interface: voice=reflexive

  # subject: il (impersonal), inverted (a clitic after the verb), clause, or plain.
  - {classes: ImpersonalSubject, interface: subject=il}
  - {classes: InterrogInvSubject, interface: subject=inverted}
  - classes: CanonicalSententialSubjectFinite CanonicalSententialSubjectInFinitive
    interface: subject=clause
  - classes: VerbalArgument
    without:
      - ImpersonalSubject
      - InterrogInvSubject
      - CanonicalSententialSubjectFinite
      - CanonicalSententialSubjectInFinitive
    interface: subject=plain
  # ce: whether the subject may be the clitic `ce`.
  - classes: CliticSubject
    without: passiveVerbMorphology adjectiveForm nominalForm
    tree: (s cl![ce=?c])
    interface: ce=?c

  # mood: of the complement clause; inf stands for an infinitive, with à or de if the family has it.
  - classes: CanonicalSententialObjectFinite
    tree: (s (c "que") (s[mode=?m & ind|subj]))
    interface: mood=?m
  - {classes: Subject-Control, without: CanonicalSententialObjectFinite, interface: mood=inf}
  # light: the verb whose bare nouns are wanted, as in avoir faim.
  - {classes: CanonicalNBar, tree: "(s (vn) n![func=obj, det=-, def=?v])", interface: "light=?v"}

  # use: an adjective before or after its noun, a noun as an argument, or either as a predicate.
  - {classes: EpithAnte, interface: use=before}
  - {classes: EpithPost, interface: use=after}
  - {classes: nounWithCompl noun, interface: use=argument}
  - {classes: adjectiveForm nominalForm dummyAdjective, interface: use=predicate}

  # det: whether a preposition's noun has a determiner. clause: what a conjunction introduces.
  - {families: s0Pn1 PrepositionalPhrase prepLoc, tree: "(pp p@ n![det=?d])", interface: "det=?d"}
  - {families: s0Cs1, tree: "(s c@ s![mode=?m, tense=?t])", interface: "mood=?m, tense=?t"}
  - {families: s0Ps1, classes: s0PNullCOmplementizer, interface: mood=inf}
  - {families: s0Ps1, without: s0PNullCOmplementizer, interface: mood=other}
