# Complementisers, relative pronouns, subordination, coordination and punctuation.
ltag: 1

macros:
  - macros.yaml
  - finite: mode=ind, subject=overt, wh=-, inv=-
    subordinate: (PP Sub@ $statement)
    counterfactual: (PP Sub@ S![mode=irrealis, subject=overt, wh=-, inv=-])
    related-foot: S*[mode=ind, subject=?u & overt|gap, agr=?a, wh=-, inv=-, gap=+]
    purpose: (PP Sub@[purpose=?p] S![mode=base, subject=pro, wh=-])
    conjunct: head=noun|name|pronoun|quantifier|modified
    NP-and: NP[][agr=?a, case=?c, wh=-, sort=?s, head=coordination, degree=none]
    NP-first: NP*[case=?c, wh=-, sort=?s, $conjunct]
    second-verb: S![mode=?m, agr=?a, subject=pro, wh=-]
    closed: S[][mode=done]
    complete: mode=ind|imp, subject=overt, main=+

families:
  # "that" refuses a clause whose subject is extracted: "who do you think (*that) sleeps".
  complementiser:
    complementiser: (S[][mode=that, subject=overt, gap=?g] C@ S*[$finite, gap=?g])
    # "that John sleeps (is clear)"
    clause-subject: (NP[][agr=3sg, case=nom, wh=-, sort=clause, head=pronoun] C@ $statement)
  # "to sleep (is easy)"
  infinitive-subject: >-
    (NP[][agr=3sg, case=nom, wh=-, sort=clause, head=pronoun] To@ S![mode=base, subject=pro, wh=-])
  whether: (S[][mode=whether, wh=+] C@ S*[$finite, gap=-] "or not"|"")
  # "for John to sleep"
  for-to: (S[][mode=for] C@ NP![case=acc, wh=-, agr=?a] S![mode=inf, subject=pro, wh=-, agr=?a])

  relative-pronoun:
    relative-pronoun: (S[][mode=rel, sort=?s, agr=?a, gap=+, head=?h]
      Rel@[sort=?s, subject=?u, head=?h] $related-foot)
    # "John, who sleeps, ..."
    relative-pronoun-commas: >-
      (S[][mode=rel, sort=?s, agr=?a, gap=+]
        "," Rel@[sort=?s, subject=?u, commas=+] $related-foot $comma)

  # "John sleeps because he is tired", "Because he is tired, John sleeps"
  subordinator:
    subordinator: ($VP-modified $VP-foot $comma $subordinate)
    subordinator-first: ($S-modified $subordinate $comma $S-with-verb)
  # "if I were you"
  counterfactual:
    counterfactual: ($VP-modified $VP-foot $comma $counterfactual)
    counterfactual-first: ($S-modified $counterfactual $comma $S-with-verb)
  # "Smiling, John left", "John left, smiling"
  participial:
    participial-first: ($S-modified S![mode=ger, subject=pro, wh=-] Punct@ $S-with-verb)
    participial-last: ($VP-modified $VP-foot Punct@ S![mode=ger, subject=pro, wh=-])
  # "while eating"
  subordinator-participle: ($VP-modified $VP-foot (PP Sub@ S![mode=ger, subject=pro, wh=-]))
  # "John came (in order) to help"
  purpose:
    purpose: ($VP-modified VP*[$same-VP, left=none, purpose=?p] $purpose)
    purpose-first: ($S-modified $purpose "," $S-with-verb)

  # A conjunction adjoins to its left conjunct and takes the right one by substitution.
  coordination:
    coordinate-clauses: >-
      (S[][$same-S, gap=-]
        $S-foot $comma Conj@ S![mode=ind, subject=overt, inv=?i, main=+])
    # The second verb phrase is a subjectless clause that agrees with the first.
    coordinate-verbs: (VP[][$same-VP, left=word] VP*[$same-VP] $comma Conj@ $second-verb)
    coordinate-three-verbs:
      (VP[][$same-VP, left=word] VP*[$same-VP] "," $second-verb $comma Conj@ $second-verb)
    coordinate-adjectives: >-
      (AP[][wh=-, gap=-, about=?s, degree=?d, purpose=-, joined=+]
        AP*[wh=-, gap=-, about=?s, degree=?d, joined=-] $comma Conj@ AP![wh=-, gap=-])
    # "in Paris and in London"
    coordinate-prepositions: >-
      (PP[][wh=-, gap=-, place=?p] PP*[wh=-, gap=-, place=?p] Conj@ PP![wh=-, gap=-])
    # "But John sleeps."
    coordinate-first: >-
      (S[][mode=done, opened=+] Conj@ S*[mode=ind|imp|done, subject=overt, main=+, opened=-])
  # "John and Mary" is plural; "John or Mary" agrees as "Mary" does.
  noun-and: ($NP-and $NP-first $comma Conj@[agr=?a] NP![case=?c, wh=-])
  noun-or: ($NP-and $NP-first $comma Conj@ NP![case=?c, wh=-, agr=?a])
  # "both John and Mary", "either John or Mary"
  correlative:
    correlative-nouns: ($NP-and Conj@[agr=?a] $NP-first Conj:second+ NP![case=?c, wh=-])
    correlative-verbs: >-
      (VP[][$same-VP, left=word]
        Conj@ VP*[$same-VP] Conj:second+ $second-verb)
    correlative-adjectives: >-
      (AP[][wh=-, gap=-, about=?s, purpose=-, joined=+]
        Conj@ AP*[wh=-, gap=-, about=?s, joined=-] Conj:second+ AP![wh=-, gap=-])
  # "John, Bill and Mary"
  list:
    list-nouns: ($NP-and $NP-first Punct@ NP![case=?c, wh=-, agr=?a, head=coordination])
    list-adjectives: >-
      (AP[][wh=-, gap=-, about=?s, purpose=-, joined=+]
        AP*[wh=-, gap=-, about=?s, joined=-] Punct@ AP![wh=-, gap=-, joined=+])
  # "John, my friend, sleeps"
  apposed: >-
    (NP[][$antecedent, head=apposed]
      NP*[$antecedent, head=name] Punct@ NP![agr=?ha, sort=?hs, wh=-, head=noun|modified] $comma)
  # "John is tired, so he sleeps", "John sleeps; Mary reads"
  clause-link: ($S-modified $S-foot $comma Conj@ S![$complete])

  full-stop: ($closed S*[$complete, wh=-, inv=-] Punct@)
  exclamation-mark: ($closed S*[$complete] Punct@)
  question-mark: ($closed S*[$complete, mode=ind] Punct@)
