# Atoms: s sentence, np noun phrase, n noun, cp that-clause, pp phrase with "to",
# inf bare infinitive, ap predicate of "be". A formula with no term means its lemma.
ltag: 1

macros:
  vp: (np\s)
  subject: (s/(np\s))
  object: ((s/np)\s)
  both: λP Q x. Q(x) ∧ P(x)
  either: λP Q x. Q(x) ∨ P(x)
  restrict: λP x. P(x) ∧ LEMMA(x)
  relate: λy P x. P(x) ∧ LEMMA(y)(x)
  every: λP Q. ∀x. P(x) → Q(x)
  some: λP Q. ∃x. P(x) ∧ Q(x)
  none: λP Q. ¬∃x. P(x) ∧ Q(x)

formulas:
  name: np
  noun: n
  determiner: {formula: np/n, term: λP. ℩x. P(x)}

  # A quantifier takes the rest of its clause, so the order of taking gives the scope.
  universal:
    - {formula: $subject/n, term: $every}
    - {formula: $object/n, term: $every}
  existential:
    - {formula: $subject/n, term: $some}
    - {formula: $object/n, term: $some}
  negative:
    - {formula: $subject/n, term: $none}
    - {formula: $object/n, term: $none}
  everyone:
    - {formula: $subject, term: ($every)(person)}
    - {formula: $object, term: ($every)(person)}
  someone:
    - {formula: $subject, term: ($some)(person)}
    - {formula: $object, term: ($some)(person)}

  # `features` are asked of the word's form.
  intransitive:
    - {formula: $vp, features: form=finite}
    - {formula: inf, features: form=base}
  transitive:
    - {formula: $vp/np, features: form=finite}
    - {formula: inf/np, features: form=base}
    - {formula: ap, features: form=participle, term: λy. ∃x. LEMMA(y)(x)}
  ditransitive:
    - {formula: $vp/(np*np), features: form=finite, term: λp. LEMMA(π1 p)(π2 p)}
    - {formula: inf/(np*np), features: form=base, term: λp. LEMMA(π1 p)(π2 p)}
  dative:
    - {formula: ($vp/pp)/np, features: form=finite, term: λy z. LEMMA(z)(y)}
    - {formula: (inf/pp)/np, features: form=base, term: λy z. LEMMA(z)(y)}
  clausal:
    - {formula: $vp/cp, features: form=finite}
    - {formula: inf/cp, features: form=base}
  copula: {formula: $vp/ap, term: λP. P}
  modal: {formula: $vp/inf, term: λP x. LEMMA(P(x))}

  attributive: {formula: n/n, term: $restrict}
  postposed: {formula: n\n, term: $restrict}
  predicative: ap
  degree: (n/n)/(n/n)
  adverb: $vp\$vp
  preposition:
    - {formula: (n\n)/np, term: $relate}
    - {formula: (ap\ap)/np}
    - {formula: ($vp\$vp)/np}
    - {formula: (s/s)/np}
  marker: {formula: pp/np, term: λx. x}
  complementizer: {formula: cp/s, term: λp. p}

  # The gap is a hypothesis at one edge of the clause: the calculus has none in the middle.
  relative:
    - {formula: (n\n)/$vp, term: $both}
    - {formula: (n\n)/(s/np), term: $both}

  and:
    - {formula: (s\s)/s, term: λp q. q ∧ p}
    - {formula: (n\n)/n, term: $both}
    - {formula: (ap\ap)/ap, term: $both}
    - {formula: (inf\inf)/inf, term: $both}
    - {formula: ($vp\$vp)/$vp, term: $both}
    - {formula: ((s/np)\(s/np))/(s/np), term: $both}
    - {formula: ($subject\$subject)/$subject, term: $both}
    - {formula: ($object\$object)/$object, term: $both}
    - {formula: (($vp/np)\($vp/np))/($vp/np), term: λP Q y x. Q(y)(x) ∧ P(y)(x)}
  or:
    - {formula: (s\s)/s, term: λp q. q ∨ p}
    - {formula: (n\n)/n, term: $either}
    - {formula: (ap\ap)/ap, term: $either}
    - {formula: (inf\inf)/inf, term: $either}
    - {formula: ($vp\$vp)/$vp, term: $either}
    - {formula: ((s/np)\(s/np))/(s/np), term: $either}
    - {formula: ($subject\$subject)/$subject, term: $either}
    - {formula: ($object\$object)/$object, term: $either}
    - {formula: (($vp/np)\($vp/np))/($vp/np), term: λP Q y x. Q(y)(x) ∨ P(y)(x)}
