# Verbs with a prepositional complement, a group for each construction.
# A verb is in every group that it belongs to. interface.yaml explains the filters.
ltag: 1
macros: auxiliaries.yaml
lemmas:
  # Jean parle à Marie.
  - cat: v
    families: n0Van1
    filter: $avoir
    lemma: [aboutir, apparaître, appartenir, assister, céder, conduire, consentir, contribuer,
            convenir, correspondre, croire, demander, déplaire, désobéir, donner, échapper,
            écrire, goûter, jouer, manquer, mentir, nuire, obéir, pardonner, parler, participer,
            penser, plaire, procéder, profiter, réagir, réfléchir, renoncer, répondre, résister,
            ressembler, réussir, rêver, servir, songer, sourire, succéder, suffire, survivre,
            téléphoner, tenir, toucher, travailler, veiller, viser]
  - cat: v
    families: n0Van1
    filter: $etre
    lemma: [aller, arriver, parvenir]
  # Jean parle de ses vacances.
  - cat: v
    families: n0Vden1
    filter: $avoir
    lemma: [abuser, approcher, augmenter, baisser, bénéficier, changer, convenir, décider,
            dépendre, différer, diminuer, discuter, disparaître, disposer, douter, guérir,
            hériter, jouer, manquer, parler, profiter, provenir, relever, résulter, rêver, rire,
            servir, souffrir, témoigner, traiter, user, vivre, vouloir]
  - cat: v
    families: n0Vden1
    filter: $etre
    lemma: [descendre, mourir, partir, rentrer, revenir, sortir, tomber, venir]
  # Jean habite à Paris.
  - cat: v
    families: n0Vloc1
    filter: $avoir
    lemma: [courir, demeurer, grimper, habiter, loger, mener, pénétrer, plonger, vivre]
  - cat: v
    families: n0Vloc1
    filter: $etre
    lemma: [aller, arriver, descendre, entrer, monter, partir, passer, rentrer, repartir, rester,
            retourner, revenir, sortir, tomber, venir]
  # Jean parle à Marie de ses vacances.
  - cat: v
    families: n0Van1den2
    filter: $avoir
    lemma: [parler]
  # Jean donne un livre à Marie.
  - cat: v
    families: n0Vn1an2
    filter: $avoir
    lemma: [accorder, acheter, adapter, adresser, ajouter, amener, annoncer, appliquer, apporter,
            apprendre, arracher, associer, attacher, attribuer, avouer, brosser, cacher, casser,
            causer, céder, chanter, commander, communiquer, comparer, condamner, confier,
            consacrer, conseiller, contraindre, couper, déclarer, décrire, demander, destiner,
            devoir, dire, distribuer, donner, écrire, emprunter, enlever, enseigner, envoyer,
            éviter, expliquer, exposer, faire, fixer, fournir, garantir, habituer, imposer,
            indiquer, inscrire, inspirer, interdire, inviter, jeter, joindre, laisser, lancer,
            laver, lier, limiter, lire, livrer, louer, mélanger, montrer, obliger, offrir,
            opposer, ordonner, ôter, ouvrir, pardonner, passer, payer, permettre, porter, poser,
            préférer, prendre, préparer, présenter, prêter, promettre, proposer, prouver,
            raconter, ramener, rappeler, rapporter, réclamer, recommander, réduire, refuser,
            rembourser, remettre, rendre, renvoyer, répéter, répondre, reprocher, réserver,
            retirer, révéler, serrer, servir, signaler, souhaiter, soumettre, suggérer, tendre,
            transmettre, unir, vendre, verser, voler]
  # Jean remercie Marie de son aide.
  - cat: v
    families: n0Vn1den2
    filter: $avoir
    lemma: [accuser, assurer, attendre, avertir, charger, chasser, convaincre, couvrir,
            débarrasser, dire, dissocier, distinguer, éloigner, enlever, entourer, excuser,
            exiger, faire, féliciter, informer, libérer, menacer, nourrir, obtenir, penser,
            persuader, prévenir, priver, protéger, punir, recevoir, remercier, remplir, retirer,
            sauver, savoir, séparer, sortir, soupçonner, tirer]
  # Jean pose le livre sur la table.
  - cat: v
    families: n0Vn1loc2
    filter: $avoir
    lemma: [accompagner, accrocher, amener, apporter, asseoir, cacher, coller, conduire, déposer,
            emmener, envoyer, glisser, installer, introduire, jeter, laisser, mener, mettre,
            placer, plonger, porter, poser, ramener, ranger, remettre, situer, transporter,
            trouver, verser]
  # Jean se souvient de Marie.
  - cat: v
    families: n0ClVden1
    filter: $avoir
    lemma: [agir, apercevoir, approcher, composer, contenter, douter, échapper, enfuir, étonner,
            inquiéter, méfier, moquer, occuper, passer, plaindre, réjouir, servir, soucier,
            souvenir, tromper]
  - cat: v
    families: n0ClVden1
    filter: $etre
    lemma: [aller]
  # Jean s'intéresse à Marie.
  - cat: v
    families: n0ClVpn1
    filter: $avoir, prep1=à
    lemma: [adapter, adresser, attendre, fier, intéresser, plaindre]
  # Jean se rend à Paris.
  - cat: v
    families: n0Vn1loc2
    filter: $avoir, voice=reflexive
    lemma: [rendre]
  - cat: v
    families: n0Vpn1
    filter: $avoir, prep1=avec
    lemma: [bavarder, communiquer, correspondre, discuter, jouer, parler, rompre]
  - cat: v
    families: n0Vpn1
    filter: $avoir, prep1=contre
    lemma: [combattre, lutter, protester, voter]
  - cat: v
    families: n0Vpn1
    filter: $avoir, prep1=en
    lemma: [consister, croire]
  - cat: v
    families: n0Vpn1
    filter: $avoir, prep1=par
    lemma: [commencer]
  - cat: v
    families: n0Vpn1
    filter: $avoir, prep1=pour
    lemma: [lutter, passer, voter]
  - cat: v
    families: n0Vpn1
    filter: $avoir, prep1=sur
    lemma: [agir, appuyer, compter, insister, peser, porter, réfléchir, reposer, taper, tirer,
            veiller]
  - cat: v
    families: n0Vpn1
    filter: $etre, prep1=pour
    lemma: [partir]
  - cat: v
    families: n0Vn1pn2
    filter: $avoir, prep2=avec
    lemma: [comparer, confondre, discuter, échanger, mélanger, négocier, partager]
  - cat: v
    families: n0Vn1pn2
    filter: $avoir, prep2=comme
    lemma: [considérer]
  - cat: v
    families: n0Vn1pn2
    filter: $avoir, prep2=contre
    lemma: [changer, défendre, échanger, protéger]
  - cat: v
    families: n0Vn1pn2
    filter: $avoir, prep2=en
    lemma: [changer, diviser, traduire, transformer]
  - cat: v
    families: n0Vn1pn2
    filter: $avoir, prep2=par
    lemma: [remplacer]
  - cat: v
    families: n0Vn1pn2
    filter: $avoir, prep2=pour
    lemma: [prendre, remercier]
  - cat: v
    families: n0Vn1pn2
    filter: $avoir, prep2=sur
    lemma: [appuyer, fonder, interroger, renseigner]
  - cat: v
    families: n0ClVpn1
    filter: $avoir, prep1=avec
    lemma: [battre, disputer, marier]
  - cat: v
    families: n0ClVpn1
    filter: $avoir, prep1=contre
    lemma: [battre, fâcher]
  - cat: v
    families: n0ClVpn1
    filter: $avoir, prep1=pour
    lemma: [battre, intéresser]
  - cat: v
    families: n0ClVpn1
    filter: $avoir, prep1=vers
    lemma: [diriger]
  - cat: v
    families: n0Vden1pn2
    filter: $avoir, prep2=avec
    lemma: [discuter, parler]
