# Clitics. The person `polite` is vous said to one person, whose adjectives are singular.
ltag: 1
macros:
  subject: func=suj, ce=-
  object: func=obj, refl=-, pers=3
  either: func=obj|iobj
  # Only a clitic that is not reflexive is asked for `subject-pers`.
  first: $either, pers=1, subject-pers=2|3|polite
  second: $either, subject-pers=1|3
lemmas:
  - cat: cl
    families: CliticT
    lemma: [je, tu, il, 'on', ce, nous, vous, me, te, se, le, lui, y, en]
  - {cat: cl, families: InvertedSubjClitic, lemma: [-je, -tu, -il, -on, -ce, -nous, -vous]}
  - {cat: cl, families: CliticT, lemma: est-ce}
  - {cat: cl, families: negLeft, lemma: ne}
forms:
  je: cl [$subject, pers=1, num=sg]
  tu: cl [$subject, pers=2, num=sg]
  il: cl [$subject, pers=3, num=sg, gen=m]
  elle: il cl [$subject, pers=3, num=sg, gen=f]
  on: cl [$subject, pers=3, num=sg]
  l'on: on cl [$subject, pers=3, num=sg]
  ils: il cl [$subject, pers=3, num=pl, gen=m]
  elles: il cl [$subject, pers=3, num=pl, gen=f]
  ce: cl [func=suj, ce=+, pers=3, gen=m]
  nous:
    - cl [$subject, pers=1, num=pl]
    - cl [$first, num=pl]
  vous:
    - cl [$subject, pers=2, num=pl]
    - cl [$subject, pers=polite, num=sg]
    - cl [$second, pers=2, num=pl]
    - cl [$second, pers=2|polite, num=sg]

  me: cl [$first, num=sg]
  te: cl [$second, pers=2, num=sg]
  se: cl [$either, pers=3, refl=+]
  le: cl [$object, num=sg, gen=m]
  la: le cl [$object, num=sg, gen=f]
  l': le cl [$object, num=sg, gen=m|f]
  les: le cl [$object, num=pl, gen=m|f]
  lui: cl [func=iobj, refl=-, pers=3, num=sg]
  leur: lui cl [func=iobj, refl=-, pers=3, num=pl]
  y: cl [func=loc, refl=-]
  en: cl [func=gen, refl=-]
  # FrenchTAG orders en before y.
  y en: en cl [func=gen, refl=-]
  ne: cl

  # `final` is the last letter of the verb, or `none` where something stands between them.
  -je: cl [pers=1, num=sg, final=t|other, je=+]
  -tu: cl [pers=2, num=sg, final=t|other]
  -il: cl [pers=3, num=sg, gen=m, final=t]
  -elle: -il cl [pers=3, num=sg, gen=f, final=t]
  -on: cl [pers=3, num=sg, final=t]
  -t-il: -il cl [pers=3, num=sg, gen=m, final=other]
  -t-elle: -il cl [pers=3, num=sg, gen=f, final=other]
  -t-on: -on cl [pers=3, num=sg, final=other]
  -ce: ["cl [pers=3, gen=m, final=t, before-ce=+]", "est-ce cl [func=question]"]
  -nous: cl [pers=1, num=pl, final=t|other]
  -vous: ["cl [pers=2, num=pl, final=t|other]", "cl [pers=polite, num=sg, final=t|other]"]
  -ils: -il cl [pers=3, num=pl, gen=m, final=t]
  -elles: -il cl [pers=3, num=pl, gen=f, final=t]
