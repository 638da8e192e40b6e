# Auxiliaries adjoin at VP, or at S to come before the subject. Each asks for the form of the next
# verb, which its entry gives at the node `next`. That alone orders "may have been being eaten".
ltag: 1

macros:
  - macros.yaml
  - Aux: V@[][mode=?m, agr=?a, aux=?x, next=nt]
    Aux-finite: V@[][mode=ind, agr=?a, next=nt, main=?r]
    Aux-stressed: V@[][mode=ind, agr=?a, next=nt, clitic=-]
    S-elided: S[][mode=ind, subject=overt, wh=-, inv=-, elided=+]
    remnant: NP![agr=?a, case=nom, wh=-, sort=$entity]
    pronoun: NP![agr=?a, case=nom, wh=-, head=pronoun]

families:
  auxiliary:
    # "John has eaten"
    auxiliary: (VP[][mode=?m, agr=?a, aux=?x, left=word] $Aux VP:next*)
    # "has John eaten"
    inverted-auxiliary: >-
      (S[][mode=ind, subject=overt, wh=-, inv=+, gap=?g, main=?r]
        $Aux-finite S:next*[subject=overt, agr=?a, wh=-, inv=-, gap=?g])

  # "John has", "has he": the rest of the clause is understood.
  ellipsis:
    ellipsis: ($S-elided $remnant (VP/na $Aux-stressed "too"|"either"|""))
    ellipsis-not: ($S-elided $remnant (VP/na $Aux-finite "not" "either"|""))
    # "so has John"
    ellipsis-so: ($S-elided "so"|"neither"|"nor" $Aux-stressed $remnant)
    inverted-ellipsis: (S[][mode=ind, subject=overt, wh=-, inv=+, elided=+] $Aux-stressed $pronoun)
    # "John sleeps, doesn't he"
    tag: >-
      (S[][mode=ind, subject=overt, wh=-, inv=+, gap=-, elided=+]
        S*[mode=ind, subject=overt, wh=-, inv=-, agr=?a] "," (S/na $Aux-stressed $pronoun))

  # "don't sleep", "do be quiet"
  imperative-do: (VP[][mode=imp, left=word] V@/na[mode=base] "n't"|"" VP*[mode=base])
  # "John got arrested"
  get-passive: (VP[][mode=?m, agr=?a, aux=none, left=word] V@/na[mode=?m, agr=?a] VP*[mode=pass])
  # "let's sleep"
  hortative: ($S-imperative V@ S*[mode=base, subject=pro, agr=pl, wh=-, gap=-])
  # "to sleep"
  infinitive: (VP[][mode=inf, aux=none, left=word] To@ VP*[mode=base])

  # "not" needs a verb before it, which is why a lexical verb needs "do".
  not: >-
    (VP[][$same-VP, left=not, negated=+]
      Neg@ VP*[$same-VP, mode=base|inf|ger|ppart|pass|pred, left=none|word])
  # "n't" joins the auxiliary and moves with it: "doesn't John sleep".
  contracted-not: (V[][next=none] V*[next=nt, nt=+, mode=ind] Neg@)
