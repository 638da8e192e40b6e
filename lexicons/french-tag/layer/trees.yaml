# Trees that FrenchTAG lacks. A family here hides FrenchTAG's of the same name.
ltag: 1
macros:
  clause: mode=?m, inv=?i, wh=?w, tense=?t, num=?n, pers=?p
  verb: mode=?m, num=?n, gen=?g, pers=?p, pp-num=?pn, pp-gen=?pg, aux=?x, aux-pass=?y, tense=?t
  negation: neg-adv=?na, neg-nom=?nn
  through: $verb, $negation, inv=?i
  noun: det=?d, def=?e, num=?n, gen=?g, pers=?p, wh=?w, $negation
  place: loc=?l, wh=?w
  closed: s/na[mode=closed, inv=closed, wh=closed]
  closable: mode=?m, inv=?i, wh=?w, pers=?p
  conjunct: det=+, wh=-, func=obl
  first: det=+, wh=-
  both: det=+, wh=-, def=+, bar=5, num=?n
  second: s![mode=?m, inv=?i & neg|pos, wh=?w, princ=neg]
  embedded: inv=neg, wh=-, princ=neg
families:
  # The mark's own features say which clauses it may close.
  finalMark: ($closed s*[$closable, princ=pos] ponct@/na[$closable])

  # A `mod` is a modifier that a comma or a conjunction introduces.
  adverbMod: (mod adv@)
  nounMod: (mod n@[det=+][det=-])
  prepositionMod:
    prepositionMod:
      tree: (mod[][phrase=pp] p@ n![det=?d, wh=-, func=obl, def=+|-])
      interface: det=?d
  clauseMod:
    clauseMod:
      tree: (mod c|p@ s![mode=?m, tense=?t, $embedded])
      interface: mood=?m, tense=?t
  comma:
    commaInitial: (s[][$clause] mod! ponct@ s*[$clause])
    commaFinal: (s[][$clause] s*[$clause] ponct@ mod!)
    commasBeforeVerb: (vn[][$through, parenthetic=+] ponct@ mod! "," vn*[$through, mode=ind|subj])
    commasAfterVerb: (v[][$through, final=none] v*[$through] ponct@ mod! ",")
    commasBeforePhrase: (pp[][$place] ponct@ mod! "," pp*[$place])
    commaBeforeRelative: (n[bar=3][$noun, bar=2] n*[$noun, det=+, bar=2|4] ponct@)
    commaAfterRelative: (n[][$noun, bar=3] n*[$noun, bar=3, pers=3] ponct@)
    commasAroundApposition: (n[][$noun, bar=4] n*[$noun, det=+] ponct@ n![$conjunct, num=?n] ",")
    commaInList: (n[][$noun, bar=5] n![$conjunct] ponct@ n*[$noun, bar=5])

  # FrenchTAG's trees of these names have two anchors.
  sententialAdv: (s[][mode=ind, inv=neg, wh=-, princ=pos] adv@)
  toughDe: |
    (vn[][$through]
      v![cop=+, $through]
      adj@[num=?n, gen=?g]
      (pp (p "de") vn*[mode=inf, num=?n, gen=?g]))

  advPPAnte: (pp[][$place] adv@ pp*[$place])
  gerund: (s[][$clause] s*[$clause] (pp p@ s![mode=ppres, $embedded]))
  infinitiveAfter:
    infinitiveAfterNoun: (n[][$noun, bar=2] n*[$noun, bar=0|1|2] (pp p@ s![mode=inf, $embedded]))
    infinitiveAfterAdjective: |
      (adj[][num=?n, gen=?g] adj*[num=?n, gen=?g] (pp p@ s![mode=inf, $embedded]))
  comparative:
    comparativeAdjective: (adj[][num=?n, gen=?g] adv@ adj*[num=?n, gen=?g] (c "que") n![$conjunct])
    comparativeAdverb: (adv adv@ adv* (c "que") n![$conjunct])
    comparativeVerb: (s[][$clause] s*[$clause] adv@ (c "que") n![$conjunct])
  title: (n[][det=+, wh=-, bar=4, pers=3, gen=?g, num=?n] n@/na[gen=?g, num=?n] n*[proper=+])

  pronounMod: (mod n@[det=+])
  roleAttribute: (adj n@/na)
  demonstrativeSuffix: (n[][$noun, bar=2] n*[$noun, bar=0|1, def=+] adv@/na)
  degreeOfState: (n[][$noun, bar=1] adv@ n*[$noun, def=avoir|faire])
  namedDay:
    namedDay: (s[][$clause] s*[$clause] adv@/na "dernier"|"prochain"|"matin"|"soir")
    namedDayMod: (mod adv@/na "dernier"|"prochain"|"matin"|"soir")
  avoirLAir: (v[][$through, cop=+, copula=other] v@[$through][inv=neg] "l'" "air")
  neitherNor: |
    (n[][det=+, wh=-, bar=4, pers=3, neg-nom=+] coord@ n![wh=-, def=+|-] "ni" n![wh=-, def=+|-])

  # Questions and relatives on a modifier.
  whAdverb: (s[][wh=+, mode=?m, inv=?i] adv@[inv=?i] s*[wh=-, mode=?m, inv=?i])
  whPreposition: |
    (s[][wh=+, mode=?m, inv=?i]
      (pp p@ n![det=+, wh=+, func=obl])
      s*[wh=-, mode=?m, inv=?i & neg|neu|pos])
  whAttribute:
    whAttribute: |
      (s[][wh=+, mode=ind, inv=neu]
        adj@[num=?n, gen=?g]
        (vn v![cop=+, mode=ind, inv=neg, num=?n, pers=3])
        n![det=+, wh=-, num=?n, gen=?g])
    whAttributeClitic: |
      (s[][wh=+, mode=ind, inv=pos] adj@[num=?n, gen=?g] (vn v![cop=+, inv=pos, num=?n, gen=?g]))
  relativeAdverb: |
    (n[][$noun, bar=3]
      n*[$noun, bar=0|1|2|3]
      (s/na adv@ s![mode=ind|subj, inv=neg|neu, wh=-, princ=neg]))

  # Jamais and plus call for ne through `neg-nom`, so that rien may follow them and pas may not.
  negativeAdverb:
    negativeAdverb: |
      (v[][$verb, inv=?i, neg-nom=+, final=none]
        v*[$verb, inv=?i, mode=ind|subj|imp|ppres, neg-adv=-]
        adv@)
    negativeAdverbInfinitive: |
      (vn[neg-nom=+][$verb, neg-adv=+, neg-nom=-] adv@ vn*[$verb, mode=inf, neg-adv=-])
  # N'avoir pas vu.
  negativeAfterAuxiliary: |
    (v[][$verb, neg-adv=+, final=none] v*[$verb, mode=inf, auxiliary=+, final=other] adv@)
  restrictiveQue: (n[][det=+, wh=-, bar=4, neg-nom=+, func=obj] adv@ n*[det=+, wh=-])
  floatingObject: |
    (v[][mode=?m, aux=?x, pp-gen=floating, neg-nom=?nn]
      adv@[neg-nom=?nn]
      v*[mode=?m, aux=?x, pp-gen=m])
  advBeforeInfinitive: (v[][$through] adv@ v*[$through, mode=inf])

  # Elle s'est offert un livre: the participle agrees as it does after avoir.
  dativeAuxiliary: |
    (v/na[][$through]
      v@[mode=?m, num=?n, pers=?p, tense=?t, inv=?i, $negation][inv=neg]
      v*[mode=ppart, aux=dative, pp-gen=?pg, pp-num=?pn])

  # `inv` holds the function of the clitic that an imperative awaits.
  enclitic: |
    (v[][$verb, $negation, inv=?f]
      v*[$verb, $negation, mode=imp, inv=neg, final=t|other]
      cl@[func=?f])
  locativeClitic: (v[][$through, y=+] cl@ v*[$through, mode=ind|subj|inf, final=t|other, y=-])

  # `bar` is 4 above a determiner and 5 above a conjunction.
  # The first person wins over the second and that over the third; the masculine over the feminine.
  Coordination:
    nounsFirstLeft: (n[][$both, pers=1] n*[$first, pers=1] coord@[number=?n] n![$conjunct])
    nounsFirstRight: |
      (n[][$both, pers=1] n*[$first, pers=2|3] coord@[number=?n] n![$conjunct, pers=1])
    nounsSecondLeft: |
      (n[][$both, pers=2] n*[$first, pers=2] coord@[number=?n] n![$conjunct, pers=2|3])
    nounsSecondRight: (n[][$both, pers=2] n*[$first, pers=3] coord@[number=?n] n![$conjunct, pers=2])
    nounsMasculineLeft: |
      (n[][$both, pers=3, gen=m]
        n*[$first, pers=3, gen=m]
        coord@[number=?n]
        n![$conjunct, pers=3])
    nounsFeminineLeft: |
      (n[][$both, pers=3, gen=?g]
        n*[$first, pers=3, gen=f]
        coord@[number=?n]
        n![$conjunct, pers=3, gen=?g])
    adjectives: (adj[][num=?n, gen=?g] adj*[num=?n, gen=?g] coord@ adj![num=?n, gen=?g])
    adverbs: (adv adv* coord@ mod!)
    phrases: (pp[][$place] pp*[$place] coord@ mod![phrase=pp])
  clauseCoordination:
    clauses: (s[][$clause] s*[$clause] coord@[mode=?m] $second)
    clausesWithComma: (s[][$clause] s*[$clause] "," coord@[mode=?m] $second)
    predicates: |
      (s[][$clause] s*[$clause] coord@[clausal=-, mode=?m] s![mode=?m, inv=gap, num=?n, pers=?p])
    complements: |
      (s[][$clause, princ=neg]
        s*[$clause, mode=ind|subj]
        coord@[clausal=-]
        (c "que")
        s![mode=?m, $embedded])
    infinitives: |
      (s[][$clause, princ=neg]
        s*[$clause, mode=inf]
        coord@[clausal=-]
        (c "de"|"à"|"pour")
        s![mode=inf, $embedded])
    initial: (s[][$clause, princ=pos, opened=+]
      coord@[initial=+] s*[$clause, princ=pos, opened=-])
