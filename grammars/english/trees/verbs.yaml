# Verbs whose complements are noun phrases, adjectives and particles.
#
# A family has one tree for each way to realise the same arguments:
#   transitive                    John eats it; who eats it; does John eat it
#   imperative-...                eat it
#   subjectless-...               (John wants) to eat it; (John sits and) eats it
#   gerund-...                    eating it (is fun)
#   relative-subject-...          (the man) who eats it; (the man) eating it
#   wh-subject-...                who (do you think) eats it
#   wh-object-...                 what (does) John eat
#   wh-object-subjectless-...     what (does John want) to eat
#   relative-object-...           (the apple) that John eats
#   passive-...                   it (is) eaten
ltag: 1

macros:
  - macros.yaml
  - heavy: NP![case=acc, wh=-, sort=$entity, $no-pronoun]
    Free: NP[][agr=3sg, wh=-, sort=thing, head=pronoun]
    what: (NP/na "what"|"whatever")
    participle: N[][number=?n, degree=none, layer=participle]
    noun: N*[number=?n, layer=noun|adjective]
    # `is` repeats the category, for an entry to restrict.
    predicate: ?c & AP|NP:predicate![is=?c, case=acc, wh=-, gap=-, sort=$entity, about=?s]
    result: ?c & AP|NP:predicate![is=?c, case=acc, wh=-, gap=-, sort=$entity, about=?os]

families:
  # "John sleeps"
  intransitive:
    intransitive: ($S $subject ($VP $V))
    imperative-intransitive: ($S-imperative ($VP-imperative $V))
    subjectless-intransitive: ($S-subjectless $pro ($VP $V))
    gerund-intransitive: ($NP-gerund ($VP-nonfinite $V))
    relative-subject-intransitive: ($Relative $head ($S-relative-gap $trace ($VP $V)))
    wh-subject-intransitive: ($Question $wh-subject ($S-asked-gap $trace ($VP $V)))
    # "the sleeping cat"
    participle-intransitive: ($participle V@/na[mode=ger] $noun)
    # The preposition of a modifier stays behind: "the house John lives in".
    wh-stranded-intransitive: ($Question $wh-oblique ($S-asked $subject ($VP $V $stranded)))
    wh-stranded-subjectless-intransitive:
      ($Question $wh-oblique ($S-asked-pro $pro ($VP-nonfinite $V $stranded)))
    wh-stranded-infinitive-intransitive:
      ($Question-infinitive $wh-oblique ($S-infinitive $pro ($VP-nonfinite $V $stranded)))
    relative-stranded-intransitive: ($Relative $head ($S-relative $subject ($VP $V $stranded)))
    relative-stranded-subjectless-intransitive:
      ($Relative $head ($S-relative-pro $pro ($VP-nonfinite $V $stranded)))
    relative-stranded-infinitive-intransitive:
      ($Relative $plain-head ($S-infinitive $pro ($VP-nonfinite $V $stranded)))

  # "John eats an apple"
  transitive:
    transitive: ($S $subject ($VP $V $object))
    imperative-transitive: ($S-imperative ($VP-imperative $V $object))
    subjectless-transitive: ($S-subjectless $pro ($VP $V $object))
    gerund-transitive: ($NP-gerund ($VP-nonfinite $V $object))
    relative-subject-transitive: ($Relative $head ($S-relative-gap $trace ($VP $V $object)))
    wh-subject-transitive: ($Question $wh-subject ($S-asked-gap $trace ($VP $V $object)))
    # "what does John eat", "what does John want to eat", "what to eat", and the like relatives
    wh-object-transitive: ($Question $wh ($S-asked $subject ($VP $V $trace)))
    wh-object-subjectless-transitive: ($Question $wh ($S-asked-pro $pro ($VP-nonfinite $V $trace)))
    wh-object-infinitive-transitive:
      ($Question-infinitive $wh ($S-infinitive $pro ($VP-nonfinite $V $trace)))
    relative-object-transitive: ($Relative $head ($S-relative $subject ($VP $V $trace)))
    relative-object-subjectless-transitive:
      ($Relative $head ($S-relative-pro $pro ($VP-nonfinite $V $trace)))
    relative-object-infinitive-transitive:
      ($Relative $plain-head ($S-infinitive $pro ($VP-nonfinite $V $trace)))
    # "(it is easy) to eat", "what John eats (is fresh)"
    tough-transitive: (Tough ($S-infinitive $pro ($VP-nonfinite $V $trace)))
    free-relative-transitive:
      ($Free $what ($S-uninverted $subject ($VP $V $trace)))
    free-relative-subjectless-transitive:
      ($Free $what (S[$asked, inv=-][$with-pro] $pro ($VP-nonfinite $V $trace)))
    # "Apples, John eats", "(more apples than) John eats"
    topicalised-transitive: >-
      (S[][mode=ind, subject=overt, wh=-, inv=-]
        NP![case=acc, wh=-, sort=$entity] "," ($S-uninverted $subject ($VP $V $trace)))
    compared-transitive: (Compared ($S-uninverted $subject ($VP $V $trace)))
    # "the broken window"
    participle-transitive: ($participle V@/na[mode=ppart] $noun)
    # "the apple was eaten". The agent is a modifier: see "by" among the prepositions.
    passive-transitive: ($S $subject ($VP-passive $V-passive))
    passive-subjectless-transitive: ($S-subjectless $pro ($VP-passive $V-passive))
    passive-gerund-transitive: ($NP-gerund ($VP-passive $V-passive))
    passive-relative-subject-transitive:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive)))
    # "the saw that John cut it with", "the saw that it was cut with"
    wh-stranded-transitive: ($Question $wh-oblique ($S-asked $subject ($VP $V $object $stranded)))
    relative-stranded-transitive:
      ($Relative $head ($S-relative $subject ($VP $V $object $stranded)))
    passive-wh-stranded-transitive:
      ($Question $wh-oblique ($S-asked $subject ($VP-passive $V-passive $stranded)))
    passive-relative-stranded-transitive:
      ($Relative $head ($S-relative $subject ($VP-passive $V-passive $stranded)))

  # "John gives Mary an apple"
  ditransitive:
    ditransitive: ($S $subject ($VP $V $recipient $heavy))
    imperative-ditransitive: ($S-imperative ($VP-imperative $V $recipient $heavy))
    subjectless-ditransitive: ($S-subjectless $pro ($VP $V $recipient $heavy))
    gerund-ditransitive: ($NP-gerund ($VP-nonfinite $V $recipient $heavy))
    relative-subject-ditransitive:
      ($Relative $head ($S-relative-gap $trace ($VP $V $recipient $heavy)))
    wh-object-ditransitive: ($Question $wh ($S-asked $subject ($VP $V $recipient $trace)))
    wh-object-subjectless-ditransitive:
      ($Question $wh ($S-asked-pro $pro ($VP-nonfinite $V $recipient $trace)))
    relative-object-ditransitive:
      ($Relative $head ($S-relative $subject ($VP $V $recipient $trace)))
    relative-object-subjectless-ditransitive:
      ($Relative $head ($S-relative-pro $pro ($VP-nonfinite $V $recipient $trace)))
    passive-ditransitive: ($S $subject ($VP-passive $V-passive $heavy))
    passive-subjectless-ditransitive: ($S-subjectless $pro ($VP-passive $V-passive $heavy))
    passive-relative-subject-ditransitive:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive $heavy)))

  # "John seems happy". An entry may allow a noun phrase too: "John became a doctor".
  linking:
    linking: ($S $subject ($VP $V $predicate))
    imperative-linking: ($S-imperative ($VP-imperative $V $predicate))
    subjectless-linking: ($S-subjectless $pro ($VP $V $predicate))
    gerund-linking: ($NP-gerund ($VP-nonfinite $V $predicate))
    relative-subject-linking: ($Relative $head ($S-relative-gap $trace ($VP $V $predicate)))
    wh-predicate-linking: ($Question (AP:predicate/na "how") ($S-asked $subject ($VP $V (AP/na ε))))

  # "John makes Mary happy", "they call him John"
  object-predicate:
    object-predicate: ($S $subject ($VP $V $object $result))
    imperative-object-predicate: ($S-imperative ($VP-imperative $V $object $result))
    subjectless-object-predicate: ($S-subjectless $pro ($VP $V $object $result))
    gerund-object-predicate: ($NP-gerund ($VP-nonfinite $V $object $result))
    relative-subject-object-predicate:
      ($Relative $head ($S-relative-gap $trace ($VP $V $object $result)))
    wh-object-object-predicate: ($Question $wh ($S-asked $subject ($VP $V $trace $predicate)))
    relative-object-object-predicate:
      ($Relative $head ($S-relative $subject ($VP $V $trace $predicate)))
    passive-object-predicate: ($S $subject ($VP-passive $V-passive $predicate))
    passive-subjectless-object-predicate: ($S-subjectless $pro ($VP-passive $V-passive $predicate))
    passive-relative-subject-object-predicate:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive $predicate)))

  # "John wakes up"
  particle:
    particle: ($S $subject ($VP $V $particle))
    imperative-particle: ($S-imperative ($VP-imperative $V $particle))
    subjectless-particle: ($S-subjectless $pro ($VP $V $particle))
    gerund-particle: ($NP-gerund ($VP-nonfinite $V $particle))
    relative-subject-particle: ($Relative $head ($S-relative-gap $trace ($VP $V $particle)))

  # "John picks the apple up", "John picks up the apple", but never "John picks up it"
  transitive-particle:
    transitive-particle: ($S $subject ($VP $V $object $particle))
    imperative-transitive-particle: ($S-imperative ($VP-imperative $V $object $particle))
    subjectless-transitive-particle: ($S-subjectless $pro ($VP $V $object $particle))
    gerund-transitive-particle: ($NP-gerund ($VP-nonfinite $V $object $particle))
    relative-subject-transitive-particle:
      ($Relative $head ($S-relative-gap $trace ($VP $V $object $particle)))
    transitive-particle-first: ($S $subject ($VP $V $particle $heavy))
    imperative-transitive-particle-first: ($S-imperative ($VP-imperative $V $particle $heavy))
    subjectless-transitive-particle-first: ($S-subjectless $pro ($VP $V $particle $heavy))
    gerund-transitive-particle-first: ($NP-gerund ($VP-nonfinite $V $particle $heavy))
    relative-subject-transitive-particle-first:
      ($Relative $head ($S-relative-gap $trace ($VP $V $particle $heavy)))
    wh-object-transitive-particle: ($Question $wh ($S-asked $subject ($VP $V $particle $trace)))
    wh-object-subjectless-transitive-particle:
      ($Question $wh ($S-asked-pro $pro ($VP-nonfinite $V $particle $trace)))
    relative-object-transitive-particle:
      ($Relative $head ($S-relative $subject ($VP $V $particle $trace)))
    relative-object-subjectless-transitive-particle:
      ($Relative $head ($S-relative-pro $pro ($VP-nonfinite $V $particle $trace)))
    passive-transitive-particle: ($S $subject ($VP-passive $V-passive $particle))
    passive-subjectless-transitive-particle:
      ($S-subjectless $pro ($VP-passive $V-passive $particle))
    passive-relative-subject-transitive-particle:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive $particle)))

  # "it rains"
  weather:
    weather: ($S $it ($VP $V))
