# Verbs that select a preposition. trees/verbs.yaml explains the trees' names.
ltag: 1

macros:
  - macros.yaml
  - place: PP![place=+, wh=-, gap=-]

families:
  # "John relies on Mary". The entry gives the preposition, a co-anchor.
  prepositional:
    prepositional: ($S $subject ($VP $V-loose $PP-selected))
    imperative-prepositional: ($S-imperative ($VP-imperative $V-loose $PP-selected))
    subjectless-prepositional: ($S-subjectless $pro ($VP $V-loose $PP-selected))
    gerund-prepositional: ($NP-gerund ($VP-nonfinite $V-loose $PP-selected))
    relative-subject-prepositional:
      ($Relative $head ($S-relative-gap $trace ($VP $V-loose $PP-selected)))
    wh-oblique-prepositional:
      ($Question $wh-oblique ($S-asked $subject ($VP $V-loose $PP-stranded)))
    wh-oblique-subjectless-prepositional:
      ($Question $wh-oblique ($S-asked-pro $pro ($VP-nonfinite $V-loose $PP-stranded)))
    wh-oblique-infinitive-prepositional:
      ($Question-infinitive $wh-oblique ($S-infinitive $pro ($VP-nonfinite $V-loose $PP-stranded)))
    relative-oblique-prepositional:
      ($Relative $head ($S-relative $subject ($VP $V-loose $PP-stranded)))
    relative-oblique-subjectless-prepositional:
      ($Relative $head ($S-relative-pro $pro ($VP-nonfinite $V-loose $PP-stranded)))
    relative-oblique-infinitive-prepositional:
      ($Relative $plain-head ($S-infinitive $pro ($VP-nonfinite $V-loose $PP-stranded)))
    wh-pp-prepositional: ($Question $PP-asked ($S-asked $subject ($VP $V (PP/na ε))))
    relative-pp-prepositional: >-
      ($Relative $head (PP P:preposition+ "which"|"whom")
        ($S-uninverted $subject ($VP $V (PP/na ε))))
    # "Mary is relied on"
    passive-prepositional: ($S $subject ($VP-passive $V-passive (PP P:preposition+)))
    passive-subjectless-prepositional:
      ($S-subjectless $pro ($VP-passive $V-passive (PP P:preposition+)))
    passive-relative-subject-prepositional:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive (PP P:preposition+))))

  # "John says it to Mary". Here the preposition is a fixed word of the tree.
  to:
    to: ($S $subject ($VP $V $object (PP "to" $oblique)))
    imperative-to: ($S-imperative ($VP-imperative $V $object (PP "to" $oblique)))
    subjectless-to: ($S-subjectless $pro ($VP $V $object (PP "to" $oblique)))
    gerund-to: ($NP-gerund ($VP-nonfinite $V $object (PP "to" $oblique)))
    relative-subject-to:
      ($Relative $head ($S-relative-gap $trace ($VP $V $object (PP "to" $oblique))))
    wh-object-to: ($Question $wh ($S-asked $subject ($VP $V $trace (PP "to" $oblique))))
    wh-object-subjectless-to:
      ($Question $wh ($S-asked-pro $pro ($VP-nonfinite $V $trace (PP "to" $oblique))))
    relative-object-to: ($Relative $head ($S-relative $subject ($VP $V $trace (PP "to" $oblique))))
    relative-object-subjectless-to:
      ($Relative $head ($S-relative-pro $pro ($VP-nonfinite $V $trace (PP "to" $oblique))))
    wh-oblique-to: ($Question $wh-oblique ($S-asked $subject ($VP $V $object (PP "to" $trace))))
    wh-oblique-subjectless-to:
      ($Question $wh-oblique ($S-asked-pro $pro ($VP-nonfinite $V $object (PP "to" $trace))))
    relative-oblique-to: ($Relative $head ($S-relative $subject ($VP $V $object (PP "to" $trace))))
    relative-oblique-subjectless-to:
      ($Relative $head ($S-relative-pro $pro ($VP-nonfinite $V $object (PP "to" $trace))))
    wh-pp-to: ($Question (PP "to" $wh) ($S-asked $subject ($VP $V $object (PP/na ε))))
    passive-to: ($S $subject ($VP-passive $V-passive (PP "to" $oblique)))
    passive-subjectless-to: ($S-subjectless $pro ($VP-passive $V-passive (PP "to" $oblique)))
    passive-relative-subject-to:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive (PP "to" $oblique))))
    passive-wh-oblique-to:
      ($Question $wh-oblique ($S-asked $subject ($VP-passive $V-passive (PP "to" $trace))))
    passive-relative-oblique-to:
      ($Relative $head ($S-relative $subject ($VP-passive $V-passive (PP "to" $trace))))

  # "John reminds Mary of Bill"
  transitive-prepositional:
    transitive-prepositional: ($S $subject ($VP $V $object $PP-selected))
    imperative-transitive-prepositional: ($S-imperative ($VP-imperative $V $object $PP-selected))
    subjectless-transitive-prepositional: ($S-subjectless $pro ($VP $V $object $PP-selected))
    gerund-transitive-prepositional: ($NP-gerund ($VP-nonfinite $V $object $PP-selected))
    relative-subject-transitive-prepositional:
      ($Relative $head ($S-relative-gap $trace ($VP $V $object $PP-selected)))
    wh-object-transitive-prepositional:
      ($Question $wh ($S-asked $subject ($VP $V $trace $PP-selected)))
    relative-object-transitive-prepositional:
      ($Relative $head ($S-relative $subject ($VP $V $trace $PP-selected)))
    wh-oblique-transitive-prepositional:
      ($Question $wh-oblique ($S-asked $subject ($VP $V $object $PP-stranded)))
    relative-oblique-transitive-prepositional:
      ($Relative $head ($S-relative $subject ($VP $V $object $PP-stranded)))
    passive-transitive-prepositional: ($S $subject ($VP-passive $V-passive $PP-selected))
    passive-subjectless-transitive-prepositional:
      ($S-subjectless $pro ($VP-passive $V-passive $PP-selected))
    passive-relative-subject-transitive-prepositional:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive $PP-selected)))
    passive-wh-oblique-transitive-prepositional:
      ($Question $wh-oblique ($S-asked $subject ($VP-passive $V-passive $PP-stranded)))
    passive-relative-oblique-transitive-prepositional:
      ($Relative $head ($S-relative $subject ($VP-passive $V-passive $PP-stranded)))

  # "John looks forward to it": two co-anchors
  particle-prepositional:
    particle-prepositional: ($S $subject ($VP $V $particle $PP-selected))
    imperative-particle-prepositional: ($S-imperative ($VP-imperative $V $particle $PP-selected))
    subjectless-particle-prepositional: ($S-subjectless $pro ($VP $V $particle $PP-selected))
    gerund-particle-prepositional: ($NP-gerund ($VP-nonfinite $V $particle $PP-selected))
    relative-subject-particle-prepositional:
      ($Relative $head ($S-relative-gap $trace ($VP $V $particle $PP-selected)))
    wh-oblique-particle-prepositional:
      ($Question $wh-oblique ($S-asked $subject ($VP $V $particle $PP-stranded)))
    relative-oblique-particle-prepositional:
      ($Relative $head ($S-relative $subject ($VP $V $particle $PP-stranded)))

  # "John puts it on the table", "John puts it there": any place will do, but one is needed
  locative:
    locative: ($S $subject ($VP $V $object $place))
    imperative-locative: ($S-imperative ($VP-imperative $V $object $place))
    subjectless-locative: ($S-subjectless $pro ($VP $V $object $place))
    gerund-locative: ($NP-gerund ($VP-nonfinite $V $object $place))
    relative-subject-locative: ($Relative $head ($S-relative-gap $trace ($VP $V $object $place)))
    wh-object-locative: ($Question $wh ($S-asked $subject ($VP $V $trace $place)))
    relative-object-locative: ($Relative $head ($S-relative $subject ($VP $V $trace $place)))
    wh-place-locative: ($Question PP![wh=+, place=+] ($S-asked $subject ($VP $V $object (PP/na ε))))
    wh-place-subjectless-locative:
      ($Question PP![wh=+, place=+] ($S-asked-pro $pro ($VP-nonfinite $V $object (PP/na ε))))
    wh-place-infinitive-locative:
      ($Question-infinitive PP![wh=+, place=+] ($S-infinitive $pro ($VP-nonfinite $V $object (PP/na
        ε))))
    wh-stranded-locative: ($Question $wh-oblique ($S-asked $subject ($VP $V $object $stranded)))
    relative-stranded-locative: ($Relative $head ($S-relative $subject ($VP $V $object $stranded)))
    passive-locative: ($S $subject ($VP-passive $V-passive $place))
    passive-subjectless-locative: ($S-subjectless $pro ($VP-passive $V-passive $place))
    passive-relative-subject-locative:
      ($Relative $head ($S-relative-gap $trace ($VP-passive $V-passive $place)))
