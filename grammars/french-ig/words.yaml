ltag: 1

lemmas:
  - {cat: np, families: Name, lemma: [Jean, Pierre, Marie, Anne, Paris, il, lui]}
  - {cat: np, families: NegativePronoun, lemma: [personne]}
  - {cat: np, families: PiedPiping, lemma: [lequel, qui]}
  - {cat: pro, families: SubjectRelative, lemma: [qui]}
  - {cat: pro, families: ObjectRelative, lemma: [que]}
  - {cat: pro, families: GenitiveRelative, lemma: [dont]}
  - {cat: det, families: Determiner, lemma: [le, un, ce, son]}
  - {cat: det, families: NegativeDeterminer, lemma: [aucun]}
  - {cat: cl, families: Accusative, lemma: [le, me]}
  - {cat: cl, families: Dative, lemma: [lui, me]}
  - {cat: ne, families: Ne, lemma: [ne]}
  - {cat: adv, families: NegativeAdverb, lemma: [pas, jamais, plus]}
  - {cat: adv, families: Adverb, lemma: [souvent, toujours, bien, déjà]}
  - {cat: c, families: Complementizer, lemma: [que, si]}
  - {cat: c, families: Subordinator, lemma: [quand, si]}
  - {cat: conj, families: Conjunction, lemma: [et, ou]}
  - {cat: prep, families: [PrepositionalComplement, NounComplement, Complementizer], lemma: [de]}
  - {cat: prep, families: [PrepositionalComplement, Circumstance], lemma: [à]}
  - cat: prep
    families: [PrepositionalComplement, NounComplement, Circumstance]
    lemma: [avec, dans, pour, sur]
  - cat: v
    families: Intransitive
    lemma: [dormir, travailler, parler, manger, fermer, chanter, marcher, lire]
  - cat: v
    families: Transitive
    lemma: [aimer, avoir, chanter, connaître, demander, détester, donner, fermer, lire, manger,
            montrer, porter, regarder, rencontrer, voir, vouloir]
  - {cat: v, families: Ditransitive, lemma: [demander, donner, lire, montrer, porter]}
  - {cat: v, families: Prepositional, filter: prep=a|de, lemma: [parler]}
  - {cat: v, families: TwoPrepositions, lemma: [parler]}
  - {cat: v, families: Prepositional, filter: prep=de, lemma: [rêver]}
  - {cat: v, families: Sentential, filter: kind=que, lemma: [penser, montrer, voir]}
  - {cat: v, families: Sentential, filter: kind=si, lemma: [demander]}
  - {cat: v, families: Sentential, filter: kind=de, lemma: [essayer, rêver]}
  - {cat: v, families: Modal, lemma: [vouloir, aimer, détester, penser]}
  - {cat: v, families: Copula, lemma: [être]}
  - {cat: v, families: Auxiliary, lemma: [avoir]}

forms:
  Jean: np [gen=m, num=sg, pers=3]
  Pierre: np [gen=m, num=sg, pers=3]
  Marie: np [gen=f, num=sg, pers=3]
  Anne: np [gen=f, num=sg, pers=3]
  Paris: np [gen=m, num=sg, pers=3]
  je: il np [funct=subj, num=sg, pers=1]
  il: np [funct=subj, gen=m, num=sg, pers=3]
  ils: il np [funct=subj, gen=m, num=pl, pers=3]
  elle: il np [funct=subj|pobj|conjunct, gen=f, num=sg, pers=3]
  moi: lui np [funct=pobj|conjunct]
  personne: np [gen=m, num=sg, pers=3]
  lequel: np [gen=m, num=sg]
  laquelle: lequel np [gen=f, num=sg]
  qui: [np, pro]
  que: [pro, "c [kind=que]"]
  dont: pro
  le: ["det [gen=m, num=sg]", cl]
  la: ["le det [gen=f, num=sg]", le cl]
  les: ["le det [num=pl]", le cl]
  un: det [gen=m, num=sg]
  une: un det [gen=f, num=sg]
  des: un det [num=pl]
  ce: det [gen=m, num=sg]
  cette: ce det [gen=f, num=sg]
  ces: ce det [num=pl]
  son: det [gen=m, num=sg]
  sa: son det [gen=f, num=sg]
  ses: son det [num=pl]
  aucun: det [gen=m, num=sg]
  aucune: aucun det [gen=f, num=sg]
  me: cl [pers=1]
  te: me cl [pers=2]
  lui: ["cl [pers=3]", "np [funct=pobj|conjunct]"]
  leur: ["lui cl [pers=3]", "son det [num=sg]"]
  ne: ne
  pas: adv
  jamais: adv
  plus: adv
  souvent: adv
  toujours: adv
  bien: adv
  déjà: adv
  si: c [kind=si]
  quand: c
  et: conj
  ou: conj
  à: prep [prep=a]
  de: prep [prep=de]
  avec: prep [prep=avec]
  dans: prep [prep=dans]
  pour: prep [prep=pour]
  sur: prep [prep=sur]

inflections:
  - cat: v
    columns:
      - mode=inf
      - mode=ind, num=sg, pers=1|3
      - mode=ind, num=pl, pers=3
      - mode=ppart
    endings: [{er: e, yer: ie}, {er: ent, yer: ient}, {er: é}]
    rows: [aimer, chanter, demander, détester, donner, essayer, fermer, manger, marcher, montrer,
           parler, penser, porter, regarder, rencontrer, rêver, travailler]
  - cat: v
    columns:
      - mode=inf
      - mode=ind, num=sg, pers=1
      - mode=ind, num=sg, pers=3
      - mode=ind, num=pl, pers=3
      - mode=ppart
    rows:
      - avoir ai a ont eu
      - connaître connais connaît connaissent connu
      - dormir dors dort dorment dormi
      - être suis est sont été
      - lire lis lit lisent lu
      - voir vois voit voient vu
      - vouloir veux veut veulent voulu
  - cat: n
    families: Noun
    columns: ["gen=m, num=sg", "gen=m, num=pl"]
    endings: [{"": s, s: s}]
    rows: [ami, bien, chat, collègue, enfant, frère, garçon, homme, jardin, la, lit, livre, pas,
           professeur, son, village, voisin]
  - cat: n
    families: Noun
    columns: ["gen=f, num=sg", "gen=f, num=pl"]
    endings: [{"": s}]
    rows: [belle, demande, femme, ferme, fille, lettre, maison, marche, montre, personne, pomme,
           porte, rencontre, sœur, table, ville]
  - cat: adj
    families: [LeftAdjective, RightAdjective, Attribute]
    columns: ["gen=m, num=sg", "gen=f, num=sg", "gen=m, num=pl", "gen=f, num=pl"]
    rows:
      - beau belle beaux belles
      - grand grande grands grandes
      - petit petite petits petites
      - vieux vieille vieux vieilles
  - cat: adj
    families: [LeftAdjective, RightAdjective, Attribute]
    columns: [num=sg, num=pl]
    rows: [jeune jeunes, ferme fermes]
  - cat: adj
    families: [RightAdjective, Attribute]
    columns: ["gen=m, num=sg", "gen=f, num=sg", "gen=m, num=pl", "gen=f, num=pl"]
    rows:
      - content contente contents contentes
      - vert verte verts vertes
