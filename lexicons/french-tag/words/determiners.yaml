# Determiners. `onset` is the first sound of the next word, `det` whether that has a determiner.
ltag: 1
macros:
  ms: gen=m, num=sg
  fs: gen=f, num=sg
  mp: gen=m, num=pl
  fp: gen=f, num=pl
lemmas:
  - {cat: d, families: stddeterminer, lemma: [le, un, ce, du, de, chaque, plusieurs, n'importe quel]}
  - {cat: d, families: stddeterminer, lemma: [mon, ton, son, notre, votre, leur]}
  - {cat: d, families: whdeterminer, lemma: [quel, combien de]}
  - {cat: d, families: detQuantifier, lemma: tout}
forms:
  le: d [$ms, def=+, onset=consonant]
  la: le d [$fs, def=+, onset=consonant]
  l': le d [num=sg, def=+, onset=vowel]
  les: le d [num=pl, def=+]
  un: d [$ms, def=-]
  une: un d [$fs, def=-]
  des: un d [num=pl, def=-]
  du: d [$ms, def=-, onset=consonant]
  de la: du d [$fs, def=-, onset=consonant]
  de l': du d [num=sg, def=-, onset=vowel]
  de:
    - d [def=-, neg-adv=+, func=obj]  # pas de vin
    - d [def=-, num=pl, bar=1]  # de belles fleurs
  ce: d [$ms, def=+, onset=consonant]
  cet: ce d [$ms, def=+, onset=vowel]
  cette: ce d [$fs, def=+]
  ces: ce d [num=pl, def=+]
  chaque: d [num=sg, def=-]
  plusieurs: d [num=pl, def=-]
  combien de: d [def=-]
  tout: ["d [$ms, det=+, def=+]", "d [$ms, det=-, def=-]"]
  toute: ["tout d [$fs, det=+, def=+]", "tout d [$fs, det=-, def=-]"]
  tous: tout d [$mp, det=+, def=+]
  toutes: tout d [$fp, det=+, def=+]
  quel: d [$ms, def=-]
  quelle: quel d [$fs, def=-]
  quels: quel d [$mp, def=-]
  quelles: quel d [$fp, def=-]
  n'importe quel: d [$ms, def=-]
  n'importe quelle: n'importe quel d [$fs, def=-]
  n'importe quels: n'importe quel d [$mp, def=-]
  n'importe quelles: n'importe quel d [$fp, def=-]
inflections:
  - cat: d
    columns:
      - ["$ms, def=+", "$fs, def=+, onset=vowel"]
      - $fs, def=+, onset=consonant
      - num=pl, def=+
    rows: [mon ma mes, ton ta tes, son sa ses]
  - cat: d
    columns: ["num=sg, def=+", "num=pl, def=+"]
    rows: [notre nos, votre vos, leur leurs]
  - cat: d
    families: detNegQuantifier
    columns: ["$ms, def=-", "$fs, def=-"]
    rows: [aucun aucune, nul nulle]
  - cat: d
    families: stddeterminer
    columns: ["$mp, def=-", "$fp, def=-"]
    rows: [certains certaines, divers diverses, différents différentes, maints maintes]
  - cat: d
    families: stddeterminer
    columns: ["num=sg, def=-"]
    rows: [quelque, zéro]
  # These stand alone or after an article: trois enfants, les trois enfants.
  - cat: d
    families: DetAdj
    columns: ["num=pl, def=+|-"]
    rows: [quelques, deux, trois, quatre, cinq, six, sept, huit, neuf, dix, onze, douze, treize,
           quatorze, quinze, seize, dix-sept, dix-huit, dix-neuf, vingt, vingt-deux, vingt-trois,
           vingt-quatre, vingt-cinq, trente, quarante, cinquante, soixante, soixante-dix,
           quatre-vingts, quatre-vingt-dix, cent, cents, mille]
