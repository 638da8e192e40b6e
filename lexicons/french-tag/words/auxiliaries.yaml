# Auxiliaries, copulas, modals, and impersonal and light verbs.
ltag: 1
macros:
  avoir: aux=avoir, ce=-
  etre: aux=etre, ce=-
  polite: pers=polite, num=sg
  first: mode=ind, tense=pres, pers=1, num=sg, final=other, je=+
lemmas:
  - {cat: v, lemma: avoir, families: AvoirAux, equations: {anc.bot: "mode=ind|subj|imp|inf|ppres"}}
  - cat: v
    lemma: être
    families: EtreAux dativeAuxiliary
    equations: {anc.bot: mode=ind|subj|imp|inf|ppres}
  - {cat: v, lemma: est-ce, families: estceque}

  - {cat: v, lemma: être, families: Copule, equations: {anc.top: copula=etre, anc.bot: aux=avoir}}
  - cat: v
    families: Copule
    equations: {anc.top: copula=other, anc.bot: aux=etre}
    lemma: [demeurer, devenir, redevenir, rester, tomber]
  - cat: v
    families: Copule
    equations: {anc.top: copula=other, anc.bot: aux=avoir}
    lemma: [paraître, sembler]
  - {cat: v, lemma: avoir, families: avoirLAir, equations: {anc.bot: aux=avoir}}
  # C'est un ami; il est à Paris; c'est pour toi.
  - {cat: v, lemma: être, families: n0Vn1 n0Vloc1 n0Vden1, filter: "aux=avoir, voice=active"}
  - {cat: v, lemma: être, families: n0Vpn1, filter: "aux=avoir, prep1=avec|pour|sans|comme"}
  - {cat: v, lemma: avoir, families: n0Vn1, filter: "$avoir, voice=active"}
  - {cat: v, lemma: avoir, families: n0Vas1, filter: "$avoir, mood=inf"}

  - cat: v
    families: SemiAux
    equations: {anc.bot: aux=avoir}
    lemma: [devoir, faillir, oser, paraître, pouvoir, savoir, sembler, vouloir]
  - {cat: v, lemma: aller, families: SemiAux, equations: {anc.bot: aux=etre}}

  # Il fait démarrer le moteur; il l'a fait venir, where the participle never agrees.
  - {cat: v, lemma: faire, families: n0Vcs1, filter: "$avoir, mood=inf"}
  - cat: v
    lemma: faire
    families: n0Vn1cs2
    filter: $avoir, mood=inf, voice=active|reflexive
    equations: {anc.bot: mode=ind|subj|imp|inf|ppres}
  - cat: v
    lemma: fait causatif
    families: n0Vn1cs2
    filter: $avoir, mood=inf, voice=active|reflexive

  - {cat: v, lemma: avoir, families: n0Vnbar1, filter: "$avoir, light=avoir"}
  - {cat: v, lemma: être, families: n0Vnbar1, filter: "aux=avoir, light=être"}
  - {cat: v, lemma: faire, families: n0Vnbar1, filter: "$avoir, light=faire"}
  - {cat: v, lemma: mettre, families: n0Vnbar1, filter: "$avoir, light=mettre"}
  - {cat: v, lemma: parler, families: n0Vnbar1, filter: "$avoir, light=parler"}
  - {cat: v, lemma: prendre, families: n0Vnbar1, filter: "$avoir, light=prendre"}
  - {cat: v, lemma: rendre, families: n0Vnbar1, filter: "$avoir, light=rendre"}

  # FrenchTAG's impersonal families have no inversion, so pleut-il takes it from a personal one.
  - cat: v
    lemma: [bruiner, grêler, neiger, pleuvoir, tonner, venter]
    families: ilV
    filter: $avoir
  - cat: v
    lemma: [bruiner, grêler, neiger, pleuvoir, tonner, venter]
    families: n0V
    filter: $avoir, subject=inverted
    equations: {anc.top: "gen=m, num=sg, pers=3"}
  - {cat: v, lemma: [falloir, valoir mieux], families: ilVcs1, filter: "$avoir, mood=inf|subj"}
  - {cat: v, lemma: [paraître, sembler], families: ilVcs1, filter: "$avoir, mood=ind|subj"}
  - {cat: v, lemma: falloir, families: n0V, filter: "$avoir, subject=il"}
  - cat: v
    lemma: falloir
    families: n0Vcs1 n0Vn1
    filter: $avoir, voice=active, subject=inverted, mood=inf|subj
    equations: {anc.top: gen=m}
forms:
  # Only these infinitives may stand before pas.
  avoir: v [mode=inf, auxiliary=+, final=other]
  être: v [mode=inf, auxiliary=+, final=other]
  vas -y: aller v [mode=imp, pers=2, num=sg]
  va -t'en: aller v [mode=imp, pers=2, num=sg]
  est: est-ce v
  fait: fait causatif v [mode=ppart]
  vaut mieux: valoir mieux v [mode=ind, tense=pres, pers=3, num=sg]
  vaudrait mieux: valoir mieux v [mode=ind, tense=cond, pers=3, num=sg]

  êtes: être v [mode=ind, tense=pres, $polite]
  étiez: être v [mode=ind, tense=impf, $polite]
  serez: être v [mode=ind, tense=fut, $polite]
  seriez: être v [mode=ind, tense=cond, $polite]
  soyez: ["être v [mode=subj, $polite]", "être v [mode=imp, pers=2, num=sg]"]
  avez: avoir v [mode=ind, tense=pres, $polite]
  aviez: avoir v [mode=ind, tense=impf, $polite]
  aurez: avoir v [mode=ind, tense=fut, $polite]
  auriez: avoir v [mode=ind, tense=cond, $polite]
  ayez: avoir v [mode=subj, $polite]

  # With ai, suis, vais and puis, the present tenses that may stand before -je.
  dis: dire v [$first]
  dois: devoir v [$first]
  fais: faire v [$first]
  sais: savoir v [$first]
  veux: vouloir v [$first]
  vois: voir v [$first]
  # The spelling of 1990.
  connait: connaître v [mode=ind, tense=pres, pers=3, num=sg, final=t]
  parait: paraître v [mode=ind, tense=pres, pers=3, num=sg, final=t]
  plait: plaire v [mode=ind, tense=pres, pers=3, num=sg, final=t]
