# Adjectives, degrees and comparisons.
ltag: 1

macros:
  - macros.yaml
  - A: A@[degree=?d]
    AP: AP[][degree=?d, wh=-, gap=-, purpose=-, joined=-, about=$entity|act|clause]
    AP-dummy: AP[][degree=?d, wh=-, gap=-, purpose=-, about=dummy]
    AP-closed: AP[][degree=none, wh=-, gap=-, purpose=-, about=?s]
    AP-foot: AP*[degree=pos, wh=-, gap=-, about=?s]
    for-infinitive: S![mode=inf|for, subject=pro, wh=-]
    Deg: Deg@[][onset=?o, degree=?d, of=?e, long=?l]
    graded: onset=?o, degree=?d, long=-
    gradable: degree=?e, long=?l
    # "than Mary", "than Mary is", "than Mary thinks"
    standard: NP|S|Compared![wh=-, mode=ind, subject=overt, inv=-]

families:
  # "a red apple". `layer` keeps numerals outside adjectives, and those outside compounds.
  attributive:
    attributive: >-
      (N[][number=?n, onset=?o, degree=?d, layer=adjective]
        A@[onset=?o, degree=?d] N*[number=?n, layer=noun|adjective|participle])
    # "a big, red apple", "a black and white cat"
    attributive-conjunct: >-
      (N[][number=?n, onset=?o, degree=?d, layer=adjective]
        A@[onset=?o, degree=?d] ","|"and"|"but" N*[number=?n, layer=adjective])
    # "the biggest"
    superlative-alone: >-
      (NP[][agr=3sg|pl, wh=-, sort=thing, head=noun, degree=none] "the" A@[degree=sup])
  # "the first two apples"
  ordinal:
    ordinal: (N[][number=?n, onset=?o, degree=none, layer=numeral] A@/na[onset=?o] N*[number=?n])
    ordinal-alone: (NP[][agr=3sg, wh=-, sort=thing, head=noun, degree=none] "the" A@/na)

  predicative:
    # "(John is) happy"
    predicative: ($AP $A)
    # "how old (is John)"
    how-adjective: (AP[][wh=+, gap=-] "how" A@/na[degree=pos])
  # "afraid of dogs"
  adjective-preposition:
    adjective-preposition: ($AP $A (PP P:preposition+ NP![case=acc, wh=-]))
    adjective-stranded: (AP[][wh=-, gap=+] A@ $PP-stranded)
  # "sure that John sleeps"
  adjective-clause: ($AP $A S![$that-clause, subject=overt])
  # "sure whether John sleeps"
  adjective-question: ($AP $A $question)
  # "happy to help"
  adjective-infinitive: ($AP $A $infinitive)
  # "(it is) clear that John sleeps", "(it is) easy (for John) to sleep"
  extraposed-clause: ($AP-dummy $A S![$that-clause, subject=overt])
  extraposed-infinitive: ($AP-dummy $A $for-infinitive)
  # "(this book is) easy to read": the verb is a transitive one without its object.
  tough: ($AP $A Tough!)
  # "Nice to meet you"
  greeting: ($exclamation A@/na[degree=pos] $infinitive)
  # "ten years old", "two years older"
  measured: ($AP NP![sort=time|measure, wh=-, head=noun] A@/na[degree=?d & pos|comp])

  # "very old", "very slowly", "much older", "more slowly". The form says which degree it takes
  # (`of`) and which it gives. "more" and "most" want a word with no -er form (`long=+`).
  degree:
    degree-adjective: (A[][$graded] $Deg A*[$gradable])
    degree-adverb: (Adv[][$graded] $Deg Adv*[$gradable])
  # "old enough", "old enough to drive"
  enough:
    enough-adjective: ($AP-closed $AP-foot Deg@)
    enough-infinitive: ($AP-closed $AP-foot Deg@ $for-infinitive)
    enough-adverb: (Adv[][degree=none] Adv*[degree=pos] Deg@)
  # These wrap around the adjective: "too old to run", "so old that it broke", "as old as Mary".
  too-to: ($AP-closed Deg@ $AP-foot $for-infinitive)
  so-that: ($AP-closed Deg@ $AP-foot S![mode=that, subject=overt])
  as-as:
    as-adjective: ($AP-closed Deg@ $AP-foot (PP "as" $standard))
    as-adverb: (Adv[][degree=none] Deg@ Adv*[degree=pos] (PP "as" $standard))
    as-possible: (Adv[][degree=none] Deg@ Adv*[degree=pos] "as possible")
  # "older than Mary", "faster than Mary", "more apples than Mary"
  than:
    than-adjective: ($AP-closed AP*[degree=comp, wh=-, gap=-, about=?s] (PP P@ $standard))
    than-adverb: (Adv[][degree=none] Adv*[degree=comp] (PP P@ $standard))
    than-amount: >-
      (NP[][agr=3sg, wh=-, sort=thing, head=modified] "more"|"less" (PP P@ $standard))
    than-noun: >-
      (NP[][$antecedent, head=modified, degree=none]
        NP*[$antecedent, head=noun|quantifier, degree=comp] (PP P@ $standard))
