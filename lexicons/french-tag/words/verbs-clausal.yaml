# Verbs with a clause or an infinitive, a group for each construction.
# A verb is in every group that it belongs to. interface.yaml explains the filters.
ltag: 1
macros: auxiliaries.yaml
lemmas:
  # Jean pense que Marie dort.
  - cat: v
    families: n0Vcs1
    filter: $avoir, mood=ind
    lemma: [admettre, affirmer, ajouter, annoncer, apprendre, assurer, avouer, comprendre,
            conclure, confirmer, considérer, constater, crier, croire, décider, déclarer,
            découvrir, démontrer, deviner, dire, écrire, entendre, espérer, estimer, établir,
            expliquer, garantir, ignorer, imaginer, indiquer, juger, jurer, lire, maintenir,
            montrer, noter, observer, oublier, penser, préciser, prétendre, prévoir, promettre,
            prouver, raconter, rappeler, réaliser, reconnaître, remarquer, répéter, répondre,
            révéler, rêver, savoir, sentir, signaler, signifier, souligner, soutenir, suggérer,
            supposer, trouver, vérifier, voir]
  # Jean veut que Marie dorme.
  - cat: v
    families: n0Vcs1
    filter: $avoir, mood=subj
    lemma: [accepter, admettre, adorer, aimer, apprécier, attendre, comprendre, craindre, croire,
            demander, désirer, détester, douter, empêcher, éviter, exiger, mériter, nier, obtenir,
            ordonner, permettre, préférer, proposer, redouter, refuser, regretter, souhaiter,
            supporter, vouloir]
  # Jean veut dormir.
  - cat: v
    families: n0Vcs1
    filter: $avoir, mood=inf
    lemma: [admettre, adorer, affirmer, aimer, avouer, compter, courir, croire, déclarer, désirer,
            détester, dire, entendre, espérer, estimer, imaginer, laisser, nier, penser, préférer,
            prétendre, reconnaître, souhaiter]
  - cat: v
    families: n0Vcs1
    filter: $etre, mood=inf
    lemma: [descendre, monter, partir, passer, rentrer, retourner, revenir, sortir, venir]
  # Jean décide de partir.
  - cat: v
    families: n0Vdes1
    filter: $avoir, mood=inf, voice=active
    lemma: [accepter, achever, apprécier, arrêter, attendre, cesser, choisir, commencer,
            conseiller, continuer, convenir, craindre, décider, demander, entreprendre, envisager,
            essayer, éviter, exiger, finir, interdire, jurer, menacer, mériter, négliger, obtenir,
            oublier, parler, permettre, prévoir, promettre, proposer, redouter, refuser,
            regretter, rêver, risquer, supporter, tenter, terminer]
  - cat: v
    families: n0Vdes1
    filter: $etre, mood=inf, voice=active
    lemma: [venir]
  # Jean commence à lire.
  - cat: v
    families: n0Vas1
    filter: $avoir, mood=inf
    lemma: [aider, apprendre, chercher, commencer, consentir, consister, continuer, contribuer,
            demander, hésiter, penser, recommencer, renoncer, réussir, servir, songer, tendre,
            tenir, veiller, viser]
  - cat: v
    families: n0Vas1
    filter: $etre, mood=inf
    lemma: [arriver, parvenir]
  # Jean demande si Marie dort; Jean sait où aller.
  - cat: v
    families: n0Vs1int
    filter: $avoir
    lemma: [comprendre, demander, déterminer, deviner, dire, expliquer, ignorer, indiquer,
            montrer, oublier, regarder, savoir, vérifier, voir]
  # Il a été décidé de partir; qu'il parte est regretté.
  - cat: v
    families: n0Vdes1
    filter: $avoir, voice=passive, subject=clause|il
    lemma: [accepter, annoncer, décider, demander, dire, interdire, permettre, prévoir, proposer,
            regretter]
  # Jean dit à Marie qu'il pleut.
  - cat: v
    families: n0Vcs1an2
    filter: $avoir, mood=ind
    lemma: [affirmer, annoncer, apprendre, assurer, avouer, confier, confirmer, crier, déclarer,
            démontrer, dire, écrire, expliquer, garantir, indiquer, jurer, montrer, préciser,
            promettre, prouver, raconter, rappeler, répéter, répondre, révéler, signaler]
  # Jean demande à Marie qu'elle vienne.
  - cat: v
    families: n0Vcs1an2
    filter: $avoir, mood=subj
    lemma: [demander]
  # Jean permet à Marie de partir.
  - cat: v
    families: n0Van1des2
    filter: $avoir, mood=inf, voice=active|reflexive
    lemma: [conseiller, crier, défendre, demander, dire, écrire, imposer, interdire, jurer,
            offrir, ordonner, pardonner, permettre, promettre, proposer, rappeler, recommander,
            reprocher, souhaiter, suggérer]
  # Il est permis à Marie de partir.
  - cat: v
    families: n0Van1des2
    filter: $avoir, voice=passive, subject=clause|il
    lemma: [annoncer, demander, dire, interdire, permettre]
  # Jean demande à Marie si elle dort.
  - cat: v
    families: n0Vs1intan2
    filter: $avoir
    lemma: [demander, dire, expliquer, montrer]
  # Jean obtient de Marie de partir.
  - cat: v
    families: n0Vdes1den2
    filter: $avoir, mood=inf|subj
    lemma: [obtenir]
  # Jean prévient Marie qu'il pleut.
  - cat: v
    families: n0Vn1cs2
    filter: $avoir, mood=ind
    lemma: [avertir, convaincre, informer, persuader, prévenir]
  # Jean voit Marie partir.
  - cat: v
    families: n0Vn1cs2
    filter: $avoir, mood=inf
    lemma: [écouter, entendre, envoyer, laisser, regarder, sentir, voir]
  # Jean empêche Marie de partir.
  - cat: v
    families: n0Vn1des2
    filter: $avoir, mood=inf
    lemma: [accuser, charger, convaincre, empêcher, excuser, féliciter, menacer, persuader, prier,
            remercier, soupçonner]
  # Jean aide Marie à partir.
  - cat: v
    families: n0Vn1as2
    filter: $avoir, mood=inf
    lemma: [aider, amener, apprendre, autoriser, condamner, conduire, contraindre, décider,
            encourager, forcer, habituer, inciter, inviter, obliger, pousser, préparer]
  # Jean avertit Marie s'il pleut.
  - cat: v
    families: n0Vn1sint2
    filter: $avoir
    lemma: [avertir]
  # Jean s'aperçoit qu'il pleut.
  - cat: v
    families: n0Vn1cs2
    filter: $avoir, mood=ind, voice=reflexive
    lemma: [apercevoir, douter, plaindre, rappeler, souvenir]
  # Jean s'étonne qu'il pleuve.
  - cat: v
    families: n0Vn1cs2
    filter: $avoir, mood=subj, voice=reflexive
    lemma: [étonner, réjouir]
  # Jean se dépêche de partir.
  - cat: v
    families: n0Vn1des2
    filter: $avoir, mood=inf, voice=reflexive
    lemma: [agir, arrêter, contenter, dépêcher, efforcer, occuper, réjouir, souvenir]
  # Jean se met à lire.
  - cat: v
    families: n0Vn1as2
    filter: $avoir, mood=inf, voice=reflexive
    lemma: [amuser, attendre, engager, entraîner, mettre]
  # Voyager fatigue.
  - cat: v
    families: s0V
    filter: $avoir, subject=clause
    lemma: [compter, fatiguer, suffire]
  # Qu'il pleuve oblige Jean à rester.
  - cat: v
    families: s0Vn1as2
    filter: $avoir, subject=clause, mood=inf
    lemma: [aider, forcer, habituer, obliger]
  # Que Jean parte étonne Marie.
  - cat: v
    families: s0Vn1
    filter: $avoir, subject=clause
    lemma: [amuser, décevoir, effrayer, ennuyer, étonner, fatiguer, gêner, inquiéter, intéresser,
            rassurer, réjouir, surprendre]
  # Voyager plaît à Marie.
  - cat: v
    families: s0Van1
    filter: $avoir, subject=clause
    lemma: [déplaire, importer, nuire, plaire]
  # Qu'il neige prouve qu'il fait froid.
  - cat: v
    families: s0Vcs1
    filter: $avoir, subject=clause, mood=ind
    lemma: [prouver, signifier]
