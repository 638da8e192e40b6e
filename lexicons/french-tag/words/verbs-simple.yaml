# Verbs with no complement or a direct object, a group for each construction.
# A verb is in every group that it belongs to. interface.yaml explains the filters.
ltag: 1
macros: auxiliaries.yaml
lemmas:
  # Any other verb of Lefff's is taken to allow both of the commonest constructions.
  - {cat: v, lemma: "%s", families: n0V, filter: "$avoir, subject=plain|inverted"}
  - {cat: v, lemma: "%s", families: n0Vn1, filter: $avoir}
  # Jean dort.
  - cat: v
    families: n0V
    filter: $avoir, subject=plain|inverted
    lemma: [abandonner, aboutir, aboyer, abuser, accélérer, accepter, acheter, agir, appeler,
            applaudir, apprendre, approcher, arrêter, attaquer, attendre, augmenter, avancer,
            avouer, baisser, battre, bavarder, boire, bouger, bouillir, briller, brûler, casser,
            céder, cesser, changer, chanter, chasser, chauffer, chercher, choisir, coller,
            combattre, commander, commencer, communiquer, comprendre, compter, conclure, conduire,
            consommer, continuer, convaincre, convenir, coucher, coudre, couler, courir, coûter,
            crier, cuire, cuisiner, danser, décider, déjeuner, démarrer, déménager, demeurer,
            désobéir, dessiner, diminuer, dîner, discuter, dormir, douter, durer, échouer,
            éclater, écouter, écrire, enseigner, entendre, espérer, essayer, étudier, évoluer,
            exploser, fatiguer, fermer, finir, fleurir, fonctionner, fondre, frapper, fuir, fumer,
            gagner, geindre, geler, glisser, goûter, grandir, grimper, gronder, grossir, guérir,
            hésiter, hurler, insister, jouer, jurer, lire, lutter, maigrir, manger, manifester,
            marcher, mentir, mordre, nager, négocier, obéir, oser, oublier, ouvrir, parler,
            participer, passer, payer, pêcher, peindre, pencher, pendre, penser, perdre, plaire,
            plaisanter, pleurer, plier, plonger, pousser, prier, progresser, protester, provoquer,
            ralentir, réagir, recevoir, recommencer, reculer, réfléchir, refuser, regarder,
            remuer, renoncer, répéter, répondre, reposer, reprendre, résister, respirer, réussir,
            rêver, rire, rompre, rougir, rouler, sauter, savoir, sécher, sentir, servir, signer,
            sonner, souffler, souffrir, sourire, suivre, survivre, taper, téléphoner, témoigner,
            tenir, terminer, tirer, tourner, tousser, traîner, travailler, traverser, trembler,
            tricher, trouver, vaincre, varier, veiller, vieillir, vivre, voir, voler, voter,
            voyager]
  - cat: v
    families: n0V
    filter: $etre, subject=plain|inverted
    lemma: [aller, descendre, monter, repartir, retourner]
  # Un train arrive; il arrive un train.
  - cat: v
    families: n0V
    filter: $avoir
    lemma: [apparaître, disparaître, exister, manquer, paraître, suffire]
  - cat: v
    families: n0V
    filter: $etre
    lemma: [apparaître, arriver, entrer, intervenir, mourir, naître, partir, passer, rentrer,
            rester, revenir, sortir, survenir, tomber, venir]
  # Jean regarde Marie. The family has the passive and the reflexive.
  - cat: v
    families: n0Vn1
    filter: $avoir
    lemma: [abandonner, abattre, abîmer, accélérer, accepter, accompagner, accomplir, accorder,
            accrocher, accueillir, accuser, acheter, achever, acquérir, adapter, admettre,
            admirer, adopter, adorer, affirmer, agiter, aider, aimer, ajouter, allumer, améliorer,
            amener, amuser, analyser, annoncer, annuler, apercevoir, appeler, applaudir,
            appliquer, apporter, apprécier, apprendre, approcher, approuver, appuyer, arracher,
            arranger, arrêter, arroser, asseoir, assister, associer, assurer, attacher, attaquer,
            atteindre, attendre, attirer, attraper, augmenter, autoriser, avaler, avancer,
            avertir, avouer, baigner, baisser, balayer, bâtir, battre, blesser, bloquer, boire,
            bouger, briser, brosser, brûler, cacher, calculer, calmer, casser, causer, céder,
            changer, chanter, charger, chasser, chauffer, chercher, choisir, citer, classer,
            coller, combattre, commander, commencer, commettre, communiquer, comparer, compléter,
            composer, comprendre, compter, concerner, concevoir, conclure, condamner, conduire,
            confirmer, confondre, connaître, conseiller, conserver, considérer, consommer,
            constater, construire, consulter, contenter, continuer, contrôler, convaincre, copier,
            corriger, coucher, coudre, couper, couvrir, craindre, créer, creuser, crier,
            critiquer, croire, croiser, cueillir, cuire, cuisiner, cultiver, danser, débarrasser,
            décevoir, déchirer, décider, déclarer, décorer, découvrir, décrire, défendre, définir,
            demander, démarrer, démontrer, dépasser, dépenser, déplacer, déposer, déranger,
            dérouler, descendre, désigner, désirer, dessiner, déterminer, détester, détruire,
            développer, deviner, différer, diffuser, diminuer, dire, diriger, discuter, disposer,
            disputer, dissocier, distinguer, distribuer, diviser, donner, échanger, éclairer,
            écouter, écraser, écrire, effacer, effectuer, effrayer, élever, élire, éloigner,
            embrasser, emmener, empêcher, employer, emporter, emprunter, encourager, endormir,
            engager, enlever, ennuyer, enregistrer, enseigner, entendre, entourer, entraîner,
            entreprendre, envisager, envoyer, épouser, éprouver, espérer, essayer, essuyer,
            estimer, établir, éteindre, étendre, étonner, étudier, évaluer, éviter, évoquer,
            examiner, excuser, exercer, exiger, expliquer, exposer, exprimer, fabriquer, fâcher,
            faciliter, faire, fatiguer, favoriser, féliciter, fermer, fêter, financer, finir,
            fixer, fonder, fondre, forcer, former, fournir, franchir, frapper, fréquenter, fuir,
            fumer, gagner, garantir, garder, garer, geler, gêner, gérer, goûter, gronder, guérir,
            guider, habiller, habiter, hériter, heurter, identifier, ignorer, imaginer, imiter,
            importer, imposer, imprimer, indiquer, informer, inquiéter, inscrire, inspirer,
            installer, interdire, intéresser, interroger, interrompre, introduire, inventer,
            inviter, jeter, joindre, jouer, juger, justifier, lâcher, laisser, lancer, laver,
            lever, libérer, lier, limiter, lire, livrer, loger, louer, maintenir, manger,
            manifester, manquer, marier, marquer, mélanger, menacer, mener, mesurer, mettre,
            modifier, monter, montrer, mordre, multiplier, négliger, négocier, nettoyer, nier,
            nommer, noter, nourrir, noyer, observer, obtenir, occuper, offrir, opposer, ordonner,
            organiser, oser, ôter, oublier, ouvrir, parcourir, pardonner, parler, partager,
            passer, payer, pêcher, peindre, pencher, pendre, pénétrer, perdre, permettre,
            persuader, photographier, placer, plaindre, planter, plier, porter, poser, poursuivre,
            pousser, pratiquer, précéder, préciser, préférer, prendre, préparer, présenter,
            presser, prêter, prévenir, prévoir, prier, produire, promener, promettre, prononcer,
            proposer, protéger, prouver, provoquer, publier, punir, quitter, raconter, ralentir,
            ramasser, ramener, ranger, rappeler, rapporter, raser, rassembler, rassurer, rater,
            réaliser, recevoir, rechercher, réclamer, recommander, recommencer, reconnaître,
            reculer, rédiger, redouter, réduire, refaire, refuser, regarder, régler, regretter,
            rejeter, rejoindre, réjouir, relever, relire, remarquer, rembourser, remercier,
            remettre, remplacer, remplir, remuer, rencontrer, rendre, renseigner, rentrer,
            renverser, renvoyer, réparer, répéter, reposer, reprendre, représenter, réserver,
            résoudre, respecter, respirer, ressentir, retenir, retirer, retourner, retrouver,
            réunir, réussir, réveiller, révéler, revoir, risquer, rompre, rouler, saisir, salir,
            saluer, satisfaire, sauter, sauver, savoir, sécher, secouer, séduire, sentir, séparer,
            serrer, servir, signaler, signer, situer, soigner, sonner, sortir, souffler,
            souhaiter, soulever, souligner, soumettre, soupçonner, soutenir, subir, suggérer,
            suivre, supporter, supposer, supprimer, surprendre, surveiller, taire, taper, tendre,
            tenir, tenter, terminer, tirer, toucher, tourner, tracer, traduire, trahir, traîner,
            traiter, transformer, transmettre, transporter, travailler, traverser, tromper,
            trouver, tuer, unir, user, utiliser, vaincre, varier, vendre, vérifier, verser, vider,
            viser, visiter, vivre, voir, voler, voter]
  # Ce livre coûte dix euros: no passive.
  - cat: v
    families: n0Vn1
    filter: $avoir, voice=active
    lemma: [cesser, comporter, constituer, contenir, coûter, durer, mériter, peser, posséder,
            signifier, valoir, vouloir]
  - cat: v
    families: n0Vn1
    filter: $etre, voice=active
    lemma: [devenir]
  # Jean s'évanouit.
  - cat: v
    families: n0ClV
    filter: $avoir
    lemma: [absenter, approcher, comporter, débrouiller, dépêcher, échapper, enfuir, envoler,
            évanouir, méfier, souvenir]
  # Jean se rappelle cette histoire.
  - cat: v
    families: n0ClVn1
    filter: $avoir
    lemma: [appeler, nommer, rappeler]
  # Jean trouve Marie jolie.
  - cat: v
    families: n0Vn1Adj2
    filter: $avoir
    lemma: [croire, déclarer, élire, estimer, juger, laisser, nommer, rendre, sentir, trouver]
