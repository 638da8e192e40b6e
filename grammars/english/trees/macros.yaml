# What the other files of trees share. The manifest explains the features.
# Each macro is one node, or one small phrase. The verbs' trees are built from them.
ltag: 1

macros:
  # The sorts of an ordinary noun phrase.
  entity: person|agent|thing|time|measure
  no-pronoun: head=noun|name|quantifier|modified|coordination|apposed

  # The spine of a clause. Auxiliaries adjoin at VP, between the features of the clause (on top) and
  # those of the lexical verb (below). With no auxiliary, the two must be the same.
  first-verb: mode=?m, agr=?a, aux=?x
  VP: VP:phrase[$first-verb][mode=?v, agr=?va, aux=none, left=none]
  VP-nonfinite: VP:phrase[$first-verb][mode=?v & base|ger|ppart, agr=?va, aux=none, left=none]
  V: V@[][mode=?v, agr=?va, next=none]
  V-loose: V@[][mode=?v, agr=?va, next=adverb]   # "talk quietly to Mary"
  VP-passive: VP:phrase[$first-verb][mode=pass, aux=none, left=none]
  V-passive: V@[][mode=ppart, next=none]
  VP-imperative: VP:phrase[mode=base|imp, agr=?a & 2, left=none|word,
    negated=-][mode=?v & base, aux=none, left=none]

  # Clauses. A non-finite $S needs an inverted auxiliary, as in "does John sleep".
  S: S[][$first-verb, mode=ind|irrealis|base|ppart|ger|pass, subject=overt, wh=?w, inv=-, gap=?g]
  S-imperative: S[][mode=imp, subject=overt, wh=-, inv=-, gap=?g]
  S-subjectless: S[][$first-verb, subject=pro, wh=-, inv=-, gap=?g]
  exclamation: S[][mode=imp, subject=overt, wh=-, inv=-, verbless=+]   # as a command, mostly
  NP-gerund: NP[][agr=3sg, wh=-, sort=act, head=modified, mode=?m & ger]

  # Questions. "do you think" and "do you want" adjoin at the inner S, to any depth. Where that has
  # subject=pro or subject=gap below, against subject=overt on top, the adjunction is obligatory.
  Question: S[][mode=ind, subject=overt, wh=+, inv=?i, main=?i]
  asked: mode=ind, subject=overt, wh=-, inv=?i, gap=+
  with-subject: $first-verb, mode=ind|base|ppart|ger|pass, subject=overt, wh=?w & -, inv=-, gap=+
  with-pro: $first-verb, mode=base|inf|ger, subject=pro, wh=-, inv=-, gap=+
  with-gap: $first-verb, mode=ind|ger|pass, subject=gap, wh=-, inv=-, gap=+
  S-asked: S[$asked][$with-subject]
  S-uninverted: S[$asked, inv=-][$with-subject]
  S-asked-pro: S[$asked][$with-pro]
  S-asked-gap: S[$asked][$with-gap]
  Question-infinitive: S[][mode=inf, wh=+, inv=-, main=-]
  S-infinitive: S[mode=inf, subject=pro, gap=+][$with-pro]
  wh: NP![wh=+, case=acc, sort=$entity]
  wh-oblique: NP![wh=+, case=acc]
  wh-subject: NP![wh=+, case=nom, agr=?a]

  # Relatives. The pronoun adjoins at S and makes it mode=rel. It is optional for an object, and for
  # a subject before a participle: "the man John saw", "the man sleeping there".
  antecedent: agr=?ha, case=?hc, wh=?hw, sort=?hs, bare=?hb
  Relative: NP[][$antecedent, head=modified, open=-]
  head: NP*[$antecedent, head=?hh & noun|name|modified]
  plain-head: NP*[$antecedent, head=noun]
  shared: gap=+, sort=?hs, head=?hh   # a name needs the pronoun: "John, who sleeps"
  related: mode=rel|ind, subject=overt, wh=-, inv=-, $shared
  S-relative: S[$related][$with-subject, head=noun|modified]
  S-relative-pro: S[$related][$with-pro]
  S-relative-gap: >-
    S[mode=rel|ger|pass, subject=gap, agr=?ha, $shared][$with-gap, head=noun|modified]

  # Arguments.
  subject: NP![agr=?a, case=nom, wh=?w, sort=?s & $entity|act|dummy]
  object: NP:object![case=acc, wh=-, self=?a, sort=?os & $entity|dummy]
  oblique: NP![case=acc, wh=-, self=?a, sort=$entity|act]
  recipient: NP![case=acc, wh=-, self=?a, sort=person|agent]
  it: (NP/na[agr=?a & 3sg, wh=?w & -] "it")
  particle: Prt:particle+
  pro: (NP/na ε)
  trace: (NP/na ε)
  PP-selected: (PP P:preposition+ $oblique)
  PP-stranded: (PP P:preposition+ $trace)
  PP-asked: (PP P:preposition+ $wh)
  stranded: PP![gap=+, wh=-]
  that-clause: mode=ind|that, wh=-, inv=-
  question: S![mode=ind|inf|whether, wh=+, inv=-]
  infinitive: S![mode=inf, subject=pro, wh=-]

  # What a modifier hands up unchanged.
  same-VP: mode=?m, agr=?a, aux=?x
  same-S: mode=?m, subject=?u, wh=?w, inv=?i, main=?r, verbless=?vl
  VP-modified: VP[][$same-VP, left=none]
  VP-foot: VP*[$same-VP, left=none]
  S-modified: S[][$same-S, gap=-]
  S-foot: S*[$same-S, mode=ind|imp, subject=overt, main=+, gap=-]
  S-with-verb: S*[$same-S, mode=ind|imp, subject=overt, main=+, gap=-, verbless=-]
  statement: S![mode=ind, subject=overt, wh=-, inv=-]
  comma: '","|""'
