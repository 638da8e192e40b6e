# Pronouns that are not clitics. `func` lists the functions that a form may have.
ltag: 1
macros:
  ms: gen=m, num=sg
  fs: gen=f, num=sg
  mp: gen=m, num=pl
  fp: gen=f, num=pl
  third: pers=3, wh=-, def=+
  # A strong pronoun is no subject or object, unless it is coordinated or follows a copula.
  strong: wh=-, def=+, det=+, bar=3, func=iobj|gen|obl|cagent
  # Celui and ce are not complete until a relative clause or a phrase has adjoined.
  bare: $third, bar=0
  wh: pers=3, wh=+, bar=4
lemmas:
  # The equation keeps out Lefff's noun le moi.
  - cat: n
    families: pronoun n0vN pronounMod
    equations: {anc.bot: proper=pronoun}
    lemma: [moi, toi, lui, nous, vous, soi]
  - {cat: n, families: pronoun, equations: {anc.top: bar=2|3}, lemma: celui}
  - {cat: n, families: pronoun, equations: {anc.top: bar=3}, lemma: ce}
  - {cat: n, families: negativeQuantifier, lemma: [nul, personne ne, rien ne]}
  - cat: n
    families: pronoun
    lemma: [qui, que, quoi, dont, qui est-ce qui, qu'est-ce qui, quelque chose, n'importe qui,
            n'importe quoi, tout le monde, la plupart, l'un, l'autre, le mien, le tien, le sien,
            le nôtre, le vôtre, le leur, tout pronom, un pronom, quantité pronom]
forms:
  moi: n [pers=1, num=sg, $strong]
  toi: n [pers=2, num=sg, $strong]
  lui: n [pers=3, $ms, $strong]
  elle: lui n [pers=3, $fs, $strong]
  soi: n [pers=3, $strong]
  nous: n [pers=1, num=pl, $strong]
  vous: n [pers=2, num=pl, $strong]
  eux: lui n [pers=3, $mp, $strong]
  elles: lui n [pers=3, $fp, $strong]
  moi-même: moi n [pers=1, num=sg, $strong]
  toi-même: toi n [pers=2, num=sg, $strong]
  lui-même: lui n [pers=3, $ms, $strong]
  elle-même: lui n [pers=3, $fs, $strong]
  soi-même: soi n [pers=3, $strong]
  nous-mêmes: nous n [pers=1, num=pl, $strong]
  vous-même: vous n [pers=2, num=pl, $strong]
  vous-mêmes: vous n [pers=2, num=pl, $strong]
  eux-mêmes: lui n [pers=3, $mp, $strong]
  elles-mêmes: lui n [pers=3, $fp, $strong]

  ce: n [$ms, $bare]
  celui: n [$ms, $bare]
  celle: celui n [$fs, $bare]
  ceux: celui n [$mp, $bare]
  celles: celui n [$fp, $bare]

  # The lemmas of personne, rien, tout and un are apart from those of the nouns spelt alike.
  personne: personne ne n [$ms, pers=3, def=-]
  rien: rien ne n [$ms, pers=3, def=-]
  nul: n [$ms, pers=3, def=-]
  aucun: nul n [$ms, pers=3, def=-]
  aucune: nul n [$fs, pers=3, def=-]
  tout: tout pronom n [$ms, $third]
  tous: tout pronom n [$mp, $third]
  toutes: tout pronom n [$fp, $third]
  un: un pronom n [$ms, $third]
  une: un pronom n [$fs, $third]

  qui: n [$ms, $wh]
  que: n [$ms, $wh, func=wh-obj]
  quoi: n [$ms, $wh, func=iobj|gen|obl|cagent|rel]
  dont: n [$wh, func=rel]
  qui est-ce qui: n [$ms, $wh, func=suj]
  qu'est-ce qui: n [$ms, $wh, func=suj]
  # So that the tokeniser, which reads qu' as que, finds it.
  que est-ce qui: qu'est-ce qui n [$ms, $wh, func=suj]

  quelque chose: n [$ms, $third]
  n'importe qui: n [$ms, $third]
  n'importe quoi: n [$ms, $third]
  tout le monde: n [$ms, $third]
  la plupart: n [num=pl, $third]
  beaucoup: quantité pronom n [num=pl, $third]
  peu: quantité pronom n [num=pl, $third, func=suj]
  plusieurs: quantité pronom n [num=pl, $third]
  deux: quantité pronom n [num=pl, $third]
  trois: quantité pronom n [num=pl, $third]
  l'un: n [$ms, $third]
  l'une: l'un n [$fs, $third]
  les uns: l'un n [$mp, $third]
  les unes: l'un n [$fp, $third]
  l'autre: n [num=sg, $third]
  les autres: l'autre n [num=pl, $third]
  d'autres: l'autre n [num=pl, $third]
  le mien: n [$ms, $third]
  la mienne: le mien n [$fs, $third]
  les miens: le mien n [$mp, $third]
  les miennes: le mien n [$fp, $third]
  le tien: n [$ms, $third]
  la tienne: le tien n [$fs, $third]
  les tiens: le tien n [$mp, $third]
  les tiennes: le tien n [$fp, $third]
  le sien: n [$ms, $third]
  la sienne: le sien n [$fs, $third]
  les siens: le sien n [$mp, $third]
  les siennes: le sien n [$fp, $third]
  le nôtre: n [$ms, $third]
  la nôtre: le nôtre n [$fs, $third]
  les nôtres: le nôtre n [num=pl, $third]
  le vôtre: n [$ms, $third]
  la vôtre: le vôtre n [$fs, $third]
  les vôtres: le vôtre n [num=pl, $third]
  le leur: n [$ms, $third]
  la leur: le leur n [$fs, $third]
  les leurs: le leur n [num=pl, $third]
inflections:
  - cat: n
    families: pronoun
    columns: ["$ms, $third", "$fs, $third", "$mp, $third", "$fp, $third"]
    rows:
      - celui-ci celle-ci ceux-ci celles-ci
      - celui-là celle-là ceux-là celles-là
      - quelqu'un quelqu'une quelques-uns quelques-unes
      - chacun chacune - -
      - cela|ça - - -
      - ceci - - -
      - autrui - - -
      - quiconque - - -
      - grand-chose - - -
  - cat: n
    families: pronoun
    columns: ["$mp, $third", "$fp, $third"]
    rows: [certains certaines]
  - cat: n
    families: pronoun
    columns: ["$ms, $wh", "$fs, $wh", "$mp, $wh", "$fp, $wh"]
    rows: [lequel laquelle lesquels lesquelles]
