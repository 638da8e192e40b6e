# Adverbs. Their forms are Lefff's, but for those at the end.
ltag: 1
lemmas:
  # Any other adverb of Lefff's that ends in -ment or has several words.
  - cat: adv
    lemma: "%s"
    families: advVPost advSPost advSAnte advAdjAnte advPPAnte adverbMod
    equations: {anc.bot: listed=-}
  # Of time, and those that link sentences.
  - cat: adv
    families: advVPost advSPost advPPAnte adverbMod advSAnte
    lemma: [ainsi, alors, après, après-demain, aujourd'hui, auparavant, aussitôt, autrefois,
            avant, avant-hier, bientôt, cependant, certes, d'abord, d'ailleurs, d'avance,
            d'emblée, debout, demain, depuis, désormais, dimanche, donc, dorénavant, enfin,
            ensemble, ensuite, entre-temps, exprès, hier, jadis, jeudi, jusqu'ici, longtemps,
            lundi, maintenant, mardi, mercredi, naguère, néanmoins, pourtant, samedi, soudain,
            sur-le-champ, tantôt, tard, tôt, toutefois, vendredi, volontiers]
  # Of frequency and modality.
  - cat: adv
    families: advVPost advSPost advPPAnte adverbMod advSAnte advAdjAnte
    lemma: [apparemment, certainement, déjà, également, encore, évidemment, finalement,
            fréquemment, généralement, habituellement, heureusement, malheureusement,
            naturellement, parfois, peut-être, probablement, quelquefois, rarement, récemment,
            seulement, simplement, souvent, sûrement, surtout, toujours]
  # Of manner.
  - cat: adv
    families: advVPost advSPost advPPAnte adverbMod advSAnte
    lemma: [attentivement, brusquement, calmement, clairement, correctement, couramment,
            difficilement, directement, doucement, facilement, franchement, gentiment,
            gratuitement, immédiatement, lentement, longuement, patiemment, poliment, prudemment,
            rapidement, régulièrement, sérieusement, soigneusement, tranquillement, violemment]
  - cat: adv
    families: advVPost advSPost adverbMod advBeforeInfinitive advAdjAnte
    lemma: [bien, mal, mieux]
  - cat: adv
    families: advVPost advSPost adverbMod
    lemma: [bas, bon, cher, davantage, droit, dur, faux, fort, haut, juste, vite]
  # Of degree.
  - cat: adv
    families: advAdjAnte advAdvAnte
    lemma: [bien, fort, la moins, la plus, le moins, le plus, les moins, les plus, si, tout, très]
  - cat: adv
    families: advAdjAnte advAdvAnte advVPost advPPAnte
    lemma: [absolument, complètement, entièrement, environ, extrêmement, même, parfaitement,
            particulièrement, plutôt, presque, quasi, relativement, totalement, tout à fait,
            vraiment]
  - cat: adv
    families: advAdjAnte advAdvAnte advVPost advBeforeInfinitive complexAdvDeDeterminer
    lemma: [assez, moins, peu, plus, suffisamment, tellement, trop, un peu]
  - cat: adv
    families: advVPost advBeforeInfinitive complexAdvDeDeterminer
    lemma: [autant, beaucoup, davantage, énormément, tant]
  - cat: adv
    families: advAdvAnte
    lemma: [beaucoup]
  - cat: adv
    families: advAdjAnte advAdvAnte advVPost advSPost
    lemma: [aussi]
  # Avoir très faim.
  - cat: adv
    families: degreeOfState
    lemma: [assez, moins, plus, si, très, trop]
  # Ils sont tous partis.
  - cat: adv
    families: advVPost
    lemma: [chacun, chacune, tous, toutes]
  - cat: adv
    families: demonstrativeSuffix
    lemma: [-ci, -là]
  - cat: adv
    families: namedDay
    lemma: [demain, dimanche, hier, jeudi, lundi, mardi, mercredi, samedi, vendredi]
  - cat: adv
    families: comparative
    lemma: [aussi, autant, mieux, moins, plus]
  # Of place.
  - cat: adv
    families: advVPost advSPost advPPAnte adverbMod advSAnte advLoc
    equations: {anc.top: wh=-}
    lemma: [à droite, à gauche, ailleurs, alentour, autour, dedans, dehors, derrière, dessous,
            dessus, devant, en bas, en haut, ici, là, là-bas, là-dedans, là-dessus, là-haut, loin,
            partout, près, quelque part]
  # Negation.
  - cat: adv
    families: negPas negativeAfterAuxiliary
    lemma: [aucunement, nullement, pas, pas du tout, pas encore, point]
  - cat: adv
    families: negativeAdverb negativeAfterAuxiliary
    lemma: [guère, jamais, jamais plus, plus, plus jamais]
  - cat: adv
    families: advSPost
    lemma: [non plus, nulle part, ou non, ou pas]
  # Questions.
  - cat: adv
    families: whAdverb
    equations: {anc.bot: inv=neg|neu|pos}
    lemma: [combien, comment, d'où, depuis quand, où, quand]
  - cat: adv
    families: whAdverb
    equations: {anc.bot: inv=neg|pos}
    lemma: [pourquoi]
  - cat: adv
    families: advLoc
    equations: {anc.top: wh=+}
    lemma: [d'où, où, par où]
  - cat: adv
    families: adverbMod sententialAdv
    lemma: [non, oui]
forms:
  la moins: adv
  la plus: adv
  les moins: adv
  les plus: adv
  si: adv
  chacun: adv
  chacune: adv
  tous: adv
  toutes: adv
  -ci: adv
  -là: adv
  pas: adv
  guère: adv
  ou non: adv
  ou pas: adv
  combien: adv
  comment: adv
  d'où: adv
  depuis quand: adv
  où: adv
  quand: adv
  pourquoi: adv
  par où: adv
