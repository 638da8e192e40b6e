# "be" as a main verb. Unlike other verbs it comes before its subject in a question, with no "do".
# Its predicate stands in a verbless VP, so that "not" and adverbs adjoin there as they do anywhere.
ltag: 1

macros:
  - macros.yaml
  - VP-be: VP[$first-verb][mode=?v, agr=?va, aux=be, left=word]
    be: V@[][mode=?v, agr=?va, next=nt]
    be-last: V@[][mode=?v, agr=?va, next=nt, clitic=-]
    be-first: V@[][mode=ind, agr=?a, next=nt, main=?r]
    S-inverted: S[][mode=ind, subject=overt, wh=-, inv=+, main=?r]
    Question-inverted: S[][mode=ind, subject=overt, wh=+, inv=+]
    # `about` lets a predicate choose the subject: only "it" is "clear that John sleeps".
    topic: NP![agr=?a, case=nom, wh=?w, sort=?s]
    topic-second: NP![agr=?a, case=nom, wh=-, sort=?s]
    matter: NP![agr=?a, case=nom, wh=?w & -, sort=thing]
    verbless: VP[mode=pred][mode=pred, left=none, purpose=?p]
    predicate: >-
      ($verbless AP|NP|PP![wh=-, gap=-, case=acc, sort=$entity, about=?s, self=?a, purpose=?p])
    no-predicate: ($verbless ε)
    stranding: ($verbless AP|PP![wh=-, gap=+])
    wh-predicate: AP|NP|PP![wh=+, case=acc, sort=$entity]
    there: (NP/na[wh=?w & -] "there")
    existing: ($verbless NP![agr=?a, wh=-, $no-pronoun])

families:
  # "John is happy", "... a doctor", "... in Paris"
  copula:
    copula: ($S $topic ($VP-be $be $predicate))
    inverted-copula: ($S-inverted $be-first $topic-second $predicate)
    imperative-copula: >-
      ($S-imperative
        (VP[mode=base|imp, agr=?a & 2, left=word, negated=-][mode=?v & base, aux=be, left=word]
          $be $predicate))
    subjectless-copula: ($S-subjectless $pro ($VP-be $be $predicate))
    gerund-copula: ($NP-gerund ($VP-be $be $predicate))
    relative-subject-copula: ($Relative $head ($S-relative-gap $trace ($VP-be $be $predicate)))
    wh-subject-copula: ($Question $wh-subject ($S-asked-gap $trace ($VP-be $be $predicate)))
    # "where is John", "where will John be", "what does John want to be"
    wh-inverted-copula: ($Question-inverted $wh-predicate $be-first $topic-second $no-predicate)
    wh-predicate-copula: ($Question $wh-predicate ($S-asked $topic ($VP-be $be-last $no-predicate)))
    wh-predicate-subjectless-copula:
      ($Question $wh-predicate ($S-asked-pro $pro ($VP-be $be-last $no-predicate)))
    # "what is John afraid of", "the town that John is from"
    wh-stranded-inverted-copula: ($Question-inverted $wh-oblique $be-first $topic-second $stranding)
    wh-stranded-copula: ($Question $wh-oblique ($S-asked $topic ($VP-be $be $stranding)))
    relative-stranded-copula: ($Relative $head ($S-relative $topic ($VP-be $be $stranding)))

  # "the answer is that John sleeps", "that is why John sleeps", "the plan is to sleep"
  specifying:
    specifying: ($S $matter ($VP-be $be S![mode=that|whether|ind, subject=overt, wh=+, inv=-]))
    specifying-infinitive: ($S $matter ($VP-be $be $infinitive))

  # "there is a cat", "there are cats": the verb agrees with what follows it.
  existential:
    existential: ($S $there ($VP-be $be $existing))
    presentational: ($S (NP/na[wh=?w & -] "here") ($VP-be $be $existing))
    inverted-existential: ($S-inverted $be-first $there $existing)
    wh-inverted-existential: ($Question-inverted $wh-subject $be-first $there $no-predicate)
    wh-existential: ($Question $wh-subject ($S-asked $there ($VP-be $be-last $no-predicate)))
