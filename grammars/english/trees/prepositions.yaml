# Prepositions that no other word selects. For those that one does, see verbs-prepositions.yaml.
ltag: 1

macros:
  - macros.yaml
  - NP: NP![case=acc, wh=-, sort=$entity|act]
    pied: (PP P@ "which"|"whom")
    PP: (PP P@ $NP)

families:
  # "John sleeps in the garden", "the apple was eaten by John"
  verb-modifier:
    verb-modifier: ($VP-modified $VP-foot $PP)
    # "in which room does John sleep"
    wh-modifier: >-
      ($Question (PP P@ $wh) S*[mode=ind, subject=overt, wh=-, inv=?i, gap=-, elided=-])
    # "the room in which John sleeps"
    relative-modifier: ($Relative $head (S/na $pied $statement))
    relative-modifier-commas: ($Relative $head (S/na "," $pied $statement $comma))
    # "(the room John sleeps) in"
    stranded-preposition: (PP[][gap=+, wh=-] P@ $trace)
  # "In the garden(,) John sleeps"
  clause-modifier: ($S-modified $PP $comma $S-with-verb)
  # "the cat in the garden"
  noun-modifier: >-
    (NP[][$antecedent, head=modified, open=+] NP*[$antecedent, head=noun|modified, open=+] $PP)
  # "(the cat is) in the garden", "(put it) on the table"
  predicate: (PP[][wh=-, gap=-, place=?p] P@[place=?p] $NP)
  # "talk about how it works", "a book about what to eat"
  question-modifier:
    question-after-verb: ($VP-modified $VP-foot (PP P@ $question))
    question-after-noun: (NP[][$antecedent, head=modified] $plain-head (PP P@ $question))
  # "How about a walk?"
  suggestion: (S[][mode=ind, subject=overt, wh=+, inv=+] "how"|"what" $PP)
  # "from Paris to London"
  from-to: ($VP-modified $VP-foot (PP P@ $NP "to" $NP))
