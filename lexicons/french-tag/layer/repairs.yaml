# Repairs to FrenchTAG's own trees. The names are classes of its metagrammar.
ltag: 1
macros:
  agreement: gen=?g, num=?n, pers=?p
  noun: $agreement, det=?d, def=?e, wh=?w
  clause: mode=?m, inv=?i, wh=?w, tense=?t
amendments:
  # XMG-2 does not write the property `xcomp`, so every complement clause is an empty leaf.
  - classes:
      - CanonicalSententialXObjectWithComplementizerNonBounding
      - CanonicalSententialXObjectwithoutComplementizerNonBounding
      - RelPPMod
    substitute: s

  # Trees that French does not have, or that another tree of the family covers.
  - {classes: reflexiveAccusative abstractCleftPPMod, drop: true}
  - {classes: ImpersonalSubject, tree: "(vn cl![func=obj])", drop: true}
  - classes: UnboundedRelative UnboundedCleft
    tree: (s (vn[mode=?m & inf]))
    without:
      - NonInvertedNominalSubject
      - InvertedNominalSubject
      - InterrogInvSubject
      - CanonicalSententialSubjectFinite
    drop: true

  # Agreement of participles.
  - classes: activeVerbMorphology
    without: NonCanonicalObject
    tree: (vn[][pp-gen=m, pp-num=sg] v@)
  - {classes: RelativeObject, tree: "(n n*[gen=?g, num=?n] (s (c[gen=?g, num=?n])))"}
  - classes: reflexiveDative
    without: passiveVerbMorphology
    tree: (vn[pers=?p, num=?n] cl![refl=+, pers=?p, num=?n] v@[][aux=dative])
  - classes: DatReflexiveMorphology
    tree: (vn v@[pp-gen=m, pp-num=sg][aux=dative])
    replace: aux
  - {classes: reflexiveDative, tree: "(vn v! v@)", drop: true}
  - {classes: passiveVerbMorphology, tree: "(vn v![copula=etre] v@)"}

  # Subjects.
  - {classes: RelativeSubject, tree: "(n n*[$agreement] (s[inv=neg] (c[$agreement])))"}
  - {classes: CliticSubject ImpersonalSubject CleftSubject, tree: "(s (cl|c) (vn[inv=neg]))"}
  - {classes: whSubject, tree: "(s n![func=suj, det=+] (vn))"}
  - {classes: InvertedNominalSubject, tree: "(s (vn[mode=ind|subj]) n![func=suj, wh=-])"}
  - classes: CanonicalSententialSubjectFinite CanonicalSententialSubjectInFinitive
    tree: (s[][inv=neg, wh=-] (s) (vn[mode=ind|subj, inv=neg, pers=3, num=sg, gen=m]))
  - classes: CanonicalSubject CliticSubject ImpersonalSubject
    tree: (s[][tense=?t, num=?n, pers=?p] (vn[tense=?t, num=?n, pers=?p]))
  - classes: CanonicalSubject CliticSubject ImpersonalSubject
    tree: (vn[][tense=?t] (v[tense=?t]))
  - families: InvertedSubjClitic
    tree: |
      (v[][inv=pos, mode=ind, final=none]
        v*[mode=ind, $agreement, final=?f, je=?j, before-ce=?c]
        cl@[$agreement, final=?f, je=?j, before-ce=?c])
  - {classes: CliticSubject ImpersonalSubject, tree: "(s (cl) (vn[parenthetic=-]))"}
  # A clitic of the subject's own person is reflexive.
  - classes: CliticObjectII CliticIobjectII
    tree: (vn[pers=?p] cl![refl=-, pers=1|2, subject-pers=?p])
  # A clitic before an imperative needs ne.
  - {classes: ImperativeSubject, tree: "(vn[ne=+][ne=-] cl!)"}

  # Questions may be embedded, and need not invert.
  - classes: UnboundedQuestion
    tree: (s[princ=?a][princ=?b, mode=?m] (n|pp) (s[mode=?m]))
    replace: princ
  - {classes: whObject, tree: "(s n![wh=+, det=+, func=wh-obj] (s))"}
  - {classes: whPrep, tree: "(s (pp n![func=obl]) (s))"}
  - classes: CanonicalSententialObjectInterrogativeInFinitive
    tree: s![wh=+, mode=ind|inf, inv=neg|neu]
    replace: mode
  - {classes: CanonicalSententialObjectInterrogativeFinite, tree: '(s (c "si") s![mode=ind])'}
  - {families: estceque, tree: "(s[][inv=pos, mode=ind] (vn cl![func=question]) (s s*[mode=ind]))"}
  - {families: ExclamativeQue, tree: "(s[][mode=wish] c@)"}

  # Relatives and clefts.
  - {classes: RelativePP, tree: "(n (s (pp n![func=rel])))"}
  - {classes: RelativeLocative, tree: "(n (s pp![wh=+]))"}
  - {classes: UnboundedRelative, tree: "(n (s (s[inv=neg|neu])))"}
  - classes: RelPPMod
    tree: |
      (n[][bar=3, wh=?w]
        n*[bar=0|1|2|3, wh=?w]
        (s (pp n![func=rel]) s![mode=ind|subj, inv=neg|neu]))
  - classes: UnboundedCleft CleftSubject
    tree: (s[][mode=?m, inv=neg] (vn cl![func=suj, ce=+] v![copula=etre, mode=?m]))
  - {classes: UnboundedCleft, tree: "(s (c|pp) (s[inv=neg|neu]))"}
  - {classes: NominalCleft PrepCompCleft, tree: "(s (vn) (pp n![num=?n]))", replace: num}
  - {classes: NominalPrepCleft, tree: "(s (vn) n![det=+, wh=-] (s (pp n![func=rel, wh=+])))"}

  # Complements. De swallows a partitive article, and an object may control an infinitive.
  - {classes: CanonicalGenitive, tree: '(pp (p "de") n![func=gen, det=?d, def=+|-])', replace: det}
  - {classes: CanonicalObject, tree: "(s (vn) n![func=obj, wh=-])"}
  - families: n0Vn1cs2 n0Vn1des2 n0Vn1as2 n0Van1des2 n0Vdes1den2 s0Vn1as2 ilVcs1 n0vAdes1 n0vNdes1
    tree: s![mode=inf, control-gen=?g, control-num=?n, control-pers=?p]
    classes: Subject-Control
    replace: control-gen control-num control-pers
  - {classes: CanonicalLocative, tree: "(s (vn) pp![wh=-])"}

  # Predicates after a copula.
  - classes: adjectiveForm nominalForm
    tree: |
      (vn[neg-adv=-, neg-nom=?q][neg-nom=-, neg-adv=?a, inv=?i, gen=?g]
        v![cop=+, neg-adv=?a, neg-nom=?q, inv=?i, gen=?g])
  - {classes: adjectiveForm, tree: "(vn[][gen=?g, num=?n] adj@[gen=?g, num=?n])"}
  - {classes: nominalForm, tree: "(vn[][num=?n] n@[subject-num=?n])"}
  - {classes: TenseAux, tree: "(v[][tense=?t] v@[tense=?t])"}
  - {families: EtreAux, tree: "(v[][gen=?g] v@[gen=?g])"}
  - families: SemiAux
    tree: (vn[][tense=?t, gen=?g, neg-adv=?a] v@[tense=?t, gen=?g, neg-adv=?a] vn*[neg-adv=-])
    replace: neg-adv
  - {families: negPas advVPost TempNounVPost s0Pn1, tree: "(v[][final=none] v*)"}
  - {families: negLeft, tree: "(vn[][tense=?t] vn*[tense=?t])"}

  # Noun phrases: modifiers stay below the determiner, which sees the sound that follows it.
  - classes: determiner
    tree: (n[][def=?e] d@[def=?e, det=?d, bar=?b, onset=?o] n*[det=?d, bar=?b, onset=?o])
  - {classes: pureDeterminer detQuantifier complexDeterminer DetAdj, tree: "(n[][bar=4] (d|adv|n))"}
  - {families: stddeterminer, tree: "(n[][neg-adv=?a, func=?f] d@[neg-adv=?a, func=?f])"}
  - {families: complexAdvDeDeterminer, tree: "(n (pp n*[def=+|-]))"}
  - {classes: EpithAnte, tree: "(n[][onset=?o] adj@[onset=?o])"}
  - {classes: EpithPost, tree: "(n[][onset=?o] n*[onset=?o])"}
  - families: PrepositionalPhrase
    tree: (n[][bar=2, onset=?o] n*[bar=0|1|2, onset=?o] (pp n![wh=-, func=obl]))
  - {classes: nounWithCompl, tree: "(n[][$noun] n@[$noun, det=-, pers=3, wh=-])"}

  # Modifiers of a clause pass its features up.
  - {families: s0Cs1, tree: "(s[][$clause] s*[$clause])"}
  - {families: s0Pn1, classes: abstractModifier, tree: "(pp p@ n![wh=-, func=obl, def=+|-])"}
