# Prepositions. One that ends in à or de also serves for au, aux, du, des and d'.
ltag: 1
lemmas:
  # Of place, with or without a determiner.
  - cat: p
    families: s0Pn1 PrepositionalPhrase prepositionMod whPreposition prepLoc
    lemma: [à, en, entre, par, sous, sur]
  # Of place.
  - cat: p
    families: s0Pn1 PrepositionalPhrase prepositionMod whPreposition prepLoc
    filter: det=+
    lemma: [à côté de, à droite de, à gauche de, à l'extérieur de, à l'intérieur de, à travers,
            au bord de, au bout de, au centre de, au fond de, au milieu de, au pied de,
            au sein de, au-delà de, au-dessous de, au-dessus de, auprès de, autour de, chez,
            contre, dans, derrière, devant, en bas de, en dehors de, en dessous de, en face de,
            en haut de, face à, hors de, jusque à, jusque chez, jusque dans, jusque en,
            le long de, loin de, par-dessous, par-dessus, parmi, près de, vers, via]
  # With or without a determiner.
  - cat: p
    families: s0Pn1 PrepositionalPhrase prepositionMod whPreposition
    lemma: [à force de, après, avant, avec, comme, en cas de, en matière de, en tant que,
            faute de, pour, sans]
  - cat: p
    families: s0Pn1 PrepositionalPhrase prepositionMod whPreposition
    filter: det=+
    lemma: [à cause de, à l'aide de, à l'égard de, à l'occasion de, à la fin de, à la place de,
            à la suite de, à partir de, à propos de, au cours de, au début de, au lieu de,
            au moyen de, au nom de, au sujet de, concernant, conformément à, contrairement à,
            d'après, depuis, dès, durant, en dépit de, en faveur de, en fonction de, en plus de,
            en raison de, en vue de, envers, excepté, grâce à, hormis, il y a, lors de, malgré,
            moyennant, outre, par rapport à, pendant, quant à, sauf, selon, suivant, vis-à-vis de]
  # A verb names its own de-phrases, so this one modifies nouns only.
  - cat: p
    families: PrepositionalPhrase prepositionMod
    lemma: [de]
  - cat: p
    families: PrepositionalPhrase
    filter: det=+
    lemma: [d'entre]
  - cat: p
    families: s0PLoc1
    lemma: [jusque]
  # Before an infinitive.
  - cat: p
    families: s0Ps1 clauseMod
    filter: mood=inf
    lemma: [à condition de, à force de, à moins de, afin de, après, au lieu de, avant de,
            de façon à, de manière à, de peur de, en vue de, faute de, plutôt que de, pour, sans]
  - cat: p
    families: gerund clauseMod
    filter: mood=ppres
    lemma: [en, tout en]
  - cat: p
    families: infinitiveAfter
    lemma: [à]
forms:
  à: p
  en: p
  entre: p
  par: p
  sous: p
  sur: p
  à côté de: p
  à droite de: p
  à gauche de: p
  à l'extérieur de: p
  à l'intérieur de: p
  à travers: p
  au bord de: p
  au bout de: p
  au centre de: p
  au fond de: p
  au milieu de: p
  au pied de: p
  au sein de: p
  au-delà de: p
  au-dessous de: p
  au-dessus de: p
  auprès de: p
  autour de: p
  chez: p
  contre: p
  dans: p
  derrière: p
  devant: p
  en bas de: p
  en dehors de: p
  en dessous de: p
  en face de: p
  en haut de: p
  face à: p
  hors de: p
  jusque à: p
  jusque chez: p
  jusque dans: p
  jusque en: p
  le long de: p
  loin de: p
  par-dessous: p
  par-dessus: p
  parmi: p
  près de: p
  vers: p
  via: p
  à force de: p
  après: p
  avant: p
  avec: p
  comme: p
  en cas de: p
  en matière de: p
  en tant que: p
  faute de: p
  pour: p
  sans: p
  à cause de: p
  à l'aide de: p
  à l'égard de: p
  à l'occasion de: p
  à la fin de: p
  à la place de: p
  à la suite de: p
  à partir de: p
  à propos de: p
  au cours de: p
  au début de: p
  au lieu de: p
  au moyen de: p
  au nom de: p
  au sujet de: p
  concernant: p
  conformément à: p
  contrairement à: p
  d'après: p
  depuis: p
  dès: p
  durant: p
  en dépit de: p
  en faveur de: p
  en fonction de: p
  en plus de: p
  en raison de: p
  en vue de: p
  envers: p
  excepté: p
  grâce à: p
  hormis: p
  il y a: p
  lors de: p
  malgré: p
  moyennant: p
  outre: p
  par rapport à: p
  pendant: p
  quant à: p
  sauf: p
  selon: p
  suivant: p
  vis-à-vis de: p
  de: p
  d'entre: p
  jusque: p
  à condition de: p
  à moins de: p
  afin de: p
  avant de: p
  de façon à: p
  de manière à: p
  de peur de: p
  plutôt que de: p
  tout en: p
