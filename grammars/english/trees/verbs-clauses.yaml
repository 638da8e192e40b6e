# Verbs that take a clause. trees/verbs.yaml explains the trees' names.
#
# The complement is the foot: the verb adjoins to the clause below it. So "what do you think John
# eats" needs no tree of its own. "do you think" adjoins inside the tree of "what John eats", where
# "what" and its verb stand together. A tree has one foot, so relatives substitute the complement.
ltag: 1

macros:
  - macros.yaml
  - clause-foot: S*[$that-clause, subject=overt|gap, gap=?g]
    clause: S![$that-clause, subject=overt]
    # The other persons look like the indicative, which `sentential` covers.
    mandate: (S/na "that" S![mode=base, subject=overt, agr=3sg, wh=-, inv=-])
    speech: S![mode=ind|imp|done, subject=overt, main=+]
    quoted: (S/na "\""|"“" $speech "\""|"”")
    quoted-first: (S/na "\""|"“" $speech $comma "\""|"”" $comma)
    controlled-foot: S:complement*[subject=pro, agr=?a, wh=-, gap=?g]
    controlled: S:complement![subject=pro, agr=?a, wh=-]
    controller: NP![case=acc, wh=-, self=?a, sort=$entity, agr=?o]
    object-controlled-foot: S:complement*[subject=pro, agr=?o, wh=-, gap=?g]
    object-controlled: S:complement![subject=pro, agr=?o, wh=-]
    passive-controlled-foot: S:complement*[subject=pro, agr=?a, wh=-, gap=?g, mode=inf|ger]
    passive-controlled: S:complement![subject=pro, agr=?a, wh=-, mode=inf|ger]

families:
  # "John thinks (that) Mary sleeps"
  sentential:
    sentential: ($S $subject ($VP $V-loose $clause-foot))
    imperative-sentential: ($S-imperative ($VP-imperative $V-loose $clause-foot))
    subjectless-sentential: ($S-subjectless $pro ($VP $V-loose $clause-foot))
    gerund-sentential: ($NP-gerund ($VP-nonfinite $V-loose $clause))
    relative-subject-sentential: ($Relative $head ($S-relative-gap $trace ($VP $V-loose $clause)))
    # "it is said that Mary sleeps"
    passive-sentential: ($S $it ($VP-passive $V-passive $clause-foot))
    # "(older than) John thinks"
    compared-sentential: (Compared ($S-uninverted $subject ($VP $V)))

  # "John insists that Mary sleep"
  mandative:
    mandative: ($S $subject ($VP $V $mandate))
    subjectless-mandative: ($S-subjectless $pro ($VP $V $mandate))

  # "John finds out who sleeps", "John gives up smoking": the entry says what kind of clause.
  particle-clause:
    particle-clause: ($S $subject ($VP $V $particle S:complement!))
    imperative-particle-clause: ($S-imperative ($VP-imperative $V $particle S:complement!))
    subjectless-particle-clause: ($S-subjectless $pro ($VP $V $particle S:complement!))
    relative-subject-particle-clause:
      ($Relative $head ($S-relative-gap $trace ($VP $V $particle S:complement!)))

  # "John tells Bill (that) Mary sleeps"
  object-sentential:
    object-sentential: ($S $subject ($VP $V $recipient $clause-foot))
    imperative-object-sentential: ($S-imperative ($VP-imperative $V $recipient $clause-foot))
    subjectless-object-sentential: ($S-subjectless $pro ($VP $V $recipient $clause-foot))
    gerund-object-sentential: ($NP-gerund ($VP-nonfinite $V $recipient $clause))
    relative-subject-object-sentential:
      ($Relative $head ($S-relative-gap $trace ($VP $V $recipient $clause)))
    wh-object-object-sentential: ($Question $wh ($S-asked $subject ($VP $V $trace $clause)))
    relative-object-object-sentential:
      ($Relative $head ($S-relative $subject ($VP $V $trace $clause)))
    passive-object-sentential: ($S $subject ($VP-passive $V-passive $clause-foot))
    passive-subjectless-object-sentential:
      ($S-subjectless $pro ($VP-passive $V-passive $clause-foot))
    passive-relative-subject-object-sentential:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive $clause)))

  # "John wonders whether Mary sleeps", "... what Mary eats", "... what to eat". The question is
  # substituted, so nothing can be extracted from it: it is an island.
  interrogative:
    interrogative: ($S $subject ($VP $V $question))
    imperative-interrogative: ($S-imperative ($VP-imperative $V $question))
    subjectless-interrogative: ($S-subjectless $pro ($VP $V $question))
    gerund-interrogative: ($NP-gerund ($VP-nonfinite $V $question))
    relative-subject-interrogative: ($Relative $head ($S-relative-gap $trace ($VP $V $question)))

  # "John asks Bill whether Mary sleeps"
  object-interrogative:
    object-interrogative: ($S $subject ($VP $V $recipient $question))
    imperative-object-interrogative: ($S-imperative ($VP-imperative $V $recipient $question))
    subjectless-object-interrogative: ($S-subjectless $pro ($VP $V $recipient $question))
    gerund-object-interrogative: ($NP-gerund ($VP-nonfinite $V $recipient $question))
    relative-subject-object-interrogative:
      ($Relative $head ($S-relative-gap $trace ($VP $V $recipient $question)))
    passive-object-interrogative: ($S $subject ($VP-passive $V-passive $question))
    passive-subjectless-object-interrogative:
      ($S-subjectless $pro ($VP-passive $V-passive $question))
    passive-relative-subject-object-interrogative:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive $question)))

  # "John tries to sleep", "John enjoys sleeping": the subject is also that of the complement. The
  # entry sets the complement's mode.
  control:
    control: ($S $subject ($VP $V $controlled-foot))
    imperative-control: ($S-imperative ($VP-imperative $V $controlled-foot))
    subjectless-control: ($S-subjectless $pro ($VP $V $controlled-foot))
    gerund-control: ($NP-gerund ($VP-nonfinite $V $controlled))
    relative-subject-control: ($Relative $head ($S-relative-gap $trace ($VP $V $controlled)))

  # "John persuades Mary to sleep", "John makes Mary sleep", "John sees Mary sleeping": the object
  # is the subject of the complement.
  object-control:
    object-control: ($S $subject ($VP $V $controller $object-controlled-foot))
    imperative-object-control:
      ($S-imperative ($VP-imperative $V $controller $object-controlled-foot))
    subjectless-object-control: ($S-subjectless $pro ($VP $V $controller $object-controlled-foot))
    gerund-object-control: ($NP-gerund ($VP-nonfinite $V $controller $object-controlled))
    relative-subject-object-control:
      ($Relative $head ($S-relative-gap $trace ($VP $V $controller $object-controlled)))
    wh-object-object-control: ($Question $wh ($S-asked $subject ($VP $V $trace $object-controlled)))
    relative-object-object-control:
      ($Relative $head ($S-relative $subject ($VP $V $trace $object-controlled)))
    # "Mary is persuaded to sleep", but not "Mary is made sleep"
    passive-object-control: ($S $subject ($VP-passive $V-passive $passive-controlled-foot))
    passive-subjectless-object-control:
      ($S-subjectless $pro ($VP-passive $V-passive $passive-controlled-foot))
    passive-relative-subject-object-control:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive $passive-controlled)))

  # "John promises Mary to sleep": there is an object, but John is the one to sleep.
  subject-control:
    subject-control: ($S $subject ($VP $V $recipient $controlled-foot))
    imperative-subject-control: ($S-imperative ($VP-imperative $V $recipient $controlled-foot))
    subjectless-subject-control: ($S-subjectless $pro ($VP $V $recipient $controlled-foot))
    relative-subject-subject-control:
      ($Relative $head ($S-relative-gap $trace ($VP $V $recipient $controlled)))

  # Direct speech, after its verb or before it.
  quotation:
    quotation: ($S $subject ($VP $V $comma $quoted))
    quotation-first: ($S $quoted-first $subject ($VP $V))

  # "John seems to sleep". The verb has no subject of its own and adjoins like an auxiliary. So
  # "there seems to be a cat" is a sentence, and "there tries to be a cat" is not.
  raising:
    raising:
      (VP[][mode=?m, agr=?a, aux=none, left=word] V@[][mode=?m, agr=?a, next=none] VP*[mode=inf])

  # "it seems that Mary sleeps"
  impersonal:
    impersonal: ($S $it ($VP $V $clause-foot))
