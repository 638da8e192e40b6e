# Clauses that FrenchTAG lacks, derived from trees that it has.
ltag: 1
amendments:
  # En chantant: a present participle has the trees of an infinitive.
  - classes: InfinitiveSubject
    without: UnboundedExtraction
    tree: (s[][mode=?m] (vn[mode=?m & inf|ppres]))
    replace: mode

  # Jean vient et repart: a conjunct with no subject.
  - classes: InterrogInvSubject
    without: UnboundedExtraction
    tree: (s[][inv=gap, num=?n, pers=?p] (vn[inv=neg, num=?n, pers=?p]))
    replace: inv
    copy: conjunct

  # Donne-le: the clitic's place stays empty, and one of its function has to adjoin to the verb.
  - classes: ImperativeSubject
    without: passiveVerbMorphology adjectiveForm nominalForm
    tree: (vn[ne=-] cl![func=?f] v@[inv=?f, mode=imp])
    replace: ne
    empty: cl
    copy: enclitic
  # Donne-le-moi: two clitics are one form.
  - {classes: enclitic, tree: "(vn cl! v@[inv=two])", replace: inv, empty: cl}

  # Il n'a rien vu: likewise for a quantifier before a participle or an infinitive.
  - classes: CliticObject3
    without: affixalVerbMorphology reflexiveDative ImperativeSubject
    tree: (vn cl![func=obj, pers=3, gen=floating] v@[][mode=ppart|inf, pp-gen=m, pp-num=sg])
    empty: cl
    copy: floating
