# Noun phrases. The manifest explains the features.
ltag: 1

macros:
  - macros.yaml
  - noun: agr=?a, sort=?s, layer=noun, degree=none
    # Modifiers adjoin at N, between what the determiner sees (on top) and the noun itself (below).
    N: N@[number=?n, onset=?o, degree=?d, layer=?l][$noun]
    NP: NP[][agr=?a, sort=?s, wh=?w, degree=?d, head=noun, bare=-]
    Det: Det![number=?n, onset=?o, wh=?w, sort=?s, layer=?l]
    NP-bare: NP[][agr=?a, sort=?s, wh=-, degree=?d, head=noun, bare=+]
    # With a participle first, "is eating apples" would also be "is" and a noun phrase.
    N-bare: >-
      N@[number=?n & pl|mass, degree=?d, layer=noun|adjective|numeral|more][$noun, number=pl|mass]
    complement: (PP P:preposition+ NP![case=acc, wh=-])
    when: (NP/na "this"|"that"|"last"|"next"|"every"|"each"|"all"|"one" N@/na[number=sg])
    numeral: number=pl, onset=?o, degree=none, layer=numeral, over=noun|adjective|participle|more
    pronoun: agr=?a, case=?c, wh=?w, sort=?s, self=?r, head=?h
    whose: (NP/na "whose" N@[][agr=?a])
    whose-subject: S*[mode=ind, subject=gap, agr=?a, wh=-, inv=-, gap=+]
    whose-object: S*[mode=ind, subject=overt, wh=-, inv=-, gap=+]
    name: NP[][agr=3sg, wh=-, sort=?s, head=name, degree=none]
    whole: case=acc, wh=-, bare=-
families:
  name:
    name: ($name PropN@[][sort=?s])
    # "Mary, come here", "come here, Mary"
    vocative-first: ($S-modified (NP/na PropN@[][sort=person]) "," $S-foot)
    vocative-last: ($S-modified $S-foot "," (NP/na PropN@[][sort=person]))
  # "John Smith", "Mr Smith"
  surname: (PropN[][sort=person, full=+] PropN*[sort=person, full=-, titled=-] PropN@/na)
  title: (PropN[][sort=person, titled=+] Title@ PropN*[sort=person, titled=-])

  pronoun: (NP[][$pronoun, degree=none] Pron@[$pronoun])
  # "something new"
  indefinite:
    indefinite-adjective: >-
      (NP[][agr=3sg, wh=-, sort=?s, head=noun, degree=?d]
        Pron@[sort=?s] AP![wh=-, gap=-, degree=?d & pos|comp|none, about=$entity])
    indefinite-else: (NP[][agr=3sg, wh=?w, sort=?s, head=?h] Pron@[wh=?w, sort=?s, head=?h] "else")
  # "some of the apples". With "some", the agreement is that of the whole.
  partitive: >-
    (NP[][agr=?a, wh=?w, sort=?s, head=modified, degree=none]
      Pron@[agr=?a, wh=?w, whole=?g] (PP "of" NP![$whole, sort=?s & $entity, agr=?g]))

  noun:
    noun: ($NP $Det $N)
    bare-noun: ($NP-bare $N-bare)
    # "What a day!"
    exclamative: (S[][mode=done] (NP/na "what" Det![article=a, wh=-, number=?n, onset=?o] $N) "!")
    # "apple juice"
    compound: >-
      (N[][number=?n, onset=?o, layer=noun, degree=none]
        N@/na[number=sg|mass, onset=?o] N*[number=?n, layer=noun])
    # "my mother and father": one determiner for two nouns
    noun-conjunct: >-
      (NP[][agr=pl, wh=?w, sort=?s, head=coordination]
        NP*[agr=3sg, wh=?w, sort=?s, head=noun, bare=-] "and" N@/na[number=sg, sort=?s, mass=-])
    # "the man whose dog barks", a relative pronoun with a noun in it
    whose-noun: (S[][mode=rel, gap=+] $whose $whose-subject)
    whose-object-noun: (S[][mode=rel, gap=+] $whose $whose-object)
    whose-noun-commas: (S[][mode=rel, gap=+] "," $whose $whose-subject $comma)
    whose-object-noun-commas: (S[][mode=rel, gap=+] "," $whose $whose-object $comma)
  # "my friend John"
  apposition: >-
    (NP[][agr=?a & 3sg, sort=?s, wh=?w & -, head=name, degree=none]
      $Det $N NP![head=name, sort=person])
  # "the way to the station"
  noun-preposition:
    noun-preposition: ($NP $Det $N $complement)
    bare-noun-preposition: ($NP-bare $N-bare $complement)
  # "the fact that John sleeps"
  noun-clause: ($NP $Det $N S![mode=that, subject=overt])
  # "a chance to sleep", "time to sleep"
  noun-infinitive:
    noun-infinitive: ($NP $Det $N $infinitive)
    bare-noun-infinitive: ($NP-bare $N-bare $infinitive)
  # "John left last week", "Every day John sleeps"
  time-noun:
    time-noun: ($VP-modified $VP-foot $when)
    time-noun-first: ($S-modified $when $comma $S-with-verb)
  # "at school", "by bus": no determiner, but only after a preposition, which alone takes both
  # case=acc and sort=act.
  institution: (NP[][agr=3sg, wh=-, case=acc, sort=act, head=quantifier] N@/na[number=sg])
  # "twice a week", "eight hours a day"
  rate:
    rate: ($VP-modified $VP-foot (NP/na "once"|"twice"|"three times" "a" N@/na[number=sg]))
    rate-of-amount: >-
      (NP[][$antecedent, head=modified]
        NP*[$antecedent, head=noun, sort=time|measure] "a" N@/na[number=sg])

  determiner: (Det@)
  # "all the apples", "such a day"
  predeterminer: >-
    (Det[][number=?n, onset=?o, wh=-, article=none]
      Predet@[number=?n, article=?t] Det*[number=?n, onset=?o, wh=-, article=?t])
  possessive:
    # "John's apple"
    possessive: (Det[][wh=-, article=the] NP![wh=-, head=noun|name, agr=?a] Poss@[agr=?a])
    # "it is John's"
    possessive-alone: >-
      (NP[][agr=3sg|pl, wh=-, sort=thing, head=quantifier, degree=none]
        NP![wh=-, head=noun|name, agr=?a, sort=person] Poss@[agr=?a])

  # "two apples", "the two apples", "more water": a numeral modifies a noun, as an adjective does.
  quantity: >-
    (N[][number=?n, onset=?o, degree=?d, layer=?l]
      Num@[number=?n, onset=?o, degree=?d, layer=?l, over=?k] N*[number=?n, layer=?k])
  numeral:
    numeral-alone: (NP[][agr=3sg|pl, wh=-, sort=thing, head=quantifier, degree=none] Num@)
    numeral-partitive: >-
      (NP[][agr=pl, wh=-, sort=?s, head=modified, degree=none]
        Num@ (PP "of" NP![$whole, sort=?s, agr=pl|2]))
    # "three times", "May 5", "five o'clock"
    times: ($VP-modified $VP-foot (NP/na Num@ "times"))
    date: (PropN[][sort=time] PropN*[sort=time] Num@/na)
    clock: (NP[][agr=3sg, wh=-, sort=time, head=quantifier, degree=none] Num@/na "o'clock")
  # "two hundred", "twenty five"
  multiplier: (Num[][$numeral] Num*[$numeral] Num@/na)
  tens: (Num[][$numeral, unit=-] Num@/na[onset=?o] Num*[unit=+])
  # "about ten"
  approximator: (Num[][$numeral, unit=-, exact=-] Deg@[onset=?o] Num*[layer=numeral, exact=+])
