# Adverbs. Each family is a place in the clause, and a lemma lists the places where it can stand.
ltag: 1

macros:
  - macros.yaml
  - wh-root: S[][mode=ind, subject=overt, wh=+, inv=?i, main=?i]
    wh-foot: S*[mode=ind, subject=overt, wh=-, inv=?i, gap=-, elided=-, fronted=-]
    ago: (AdvP NP![sort=time, wh=-, head=noun] Adv@/na)

families:
  # "John sleeps deeply"
  adverb: ($VP-modified $VP-foot Adv@)
  # "slowly and carefully"
  adverb-conjunct: (Adv[][degree=none] Adv*[degree=pos|comp] "and"|"but"|"or" Adv@/na)
  # "John often sleeps", "John is often late"
  adverb-before: (VP[][$same-VP, left=word, negated=?n] Adv@ VP*[$same-VP, negated=?n])
  # "John walks slowly to the door"
  adverb-inside: (V[][next=none] V*[next=adverb] Adv@)
  # "Yesterday(,) John slept"
  adverb-first: (S[][$same-S, gap=-, fronted=+] Adv@ $comma $S-foot)
  # "John slept, however", "sit down, please"
  adverb-last: ($VP-modified $VP-foot "," Adv@)
  # "John is here", "put it there"
  place: (PP[][place=+, wh=-, gap=-] Adv@)
  # "Here I am"
  place-first: ($S-modified Adv@/na S*[$same-S, mode=ind, subject=overt, wh=-, inv=-, gap=-])
  # "the people here"
  place-after-noun: (NP[][$antecedent, head=modified] NP*[$antecedent, head=noun] Adv@)
  # "today is Monday", "today's news", "the party is tomorrow"
  day:
    day: (NP[][agr=3sg, wh=-, case=nom, sort=time, head=quantifier, degree=none] Adv@/na)
    day-possessive: (Det[][wh=-, article=the] Adv@/na "'s")
    day-predicate: (PP[][place=-, wh=-, gap=-] Adv@/na)
  # "from here", "until now": only after a preposition, like "school" in "at school"
  point: (NP[][agr=3sg, wh=-, case=acc, sort=act, head=quantifier] Adv@/na)
  # "they all sleep"
  floating: >-
    (VP[][$same-VP, left=word, negated=?n, floated=+]
      Adv@/na[agr=?a] VP*[$same-VP, negated=?n, floated=-])
  # "only John sleeps"
  focus: >-
    (NP[][$antecedent, head=modified, open=-]
      Adv@/na NP*[$antecedent, case=nom, wh=-, head=noun|name|pronoun])
  # "two days ago"
  ago:
    ago: ($VP-modified $VP-foot $ago)
    ago-first: ($S-modified $ago $comma $S-with-verb)

  wh-adverb:
    # "why does John sleep", "(I wonder) why John sleeps"
    wh-adverb: ($wh-root Adv@/na $wh-foot)
    # "(I know) how to swim"
    wh-adverb-infinitive: ($Question-infinitive Adv@/na S*[mode=inf, subject=pro, wh=-, gap=-])
  # "how often does John sleep"
  how-adverb: ($wh-root (AdvP "how" Adv@/na[degree=pos]) $wh-foot)
  # "where (is John)", "how (is John)"
  wh-predicate: (PP[][wh=+, gap=-, place=?p] Adv@/na[place=?p])
  # "the town where John lives"
  relative-adverb: >-
    ($Relative NP*[$antecedent, head=noun|name|modified]
      $comma (S/na Adv@/na[sort=?hs] S![mode=ind, subject=overt, wh=-, inv=-, elided=-]))

  # "Hello", "Yes, John sleeps"
  interjection:
    interjection: ($exclamation Intj@)
    interjection-first: ($S-modified Intj@ "," $S-foot)
  # "Hello John", "Good morning, everyone", "Thanks for the apple"
  salutation:
    salutation: ($exclamation Intj@ NP![head=name, sort=person])
    salutation-all: ($exclamation Intj@ $comma (NP/na "everyone"|"everybody"|"world"))
  thanks: ($exclamation Intj@ (PP "for" NP![case=acc, wh=-]))
  # "I'm fine, thanks"
  interjection-last: ($S-modified $S-foot "," Intj@)
