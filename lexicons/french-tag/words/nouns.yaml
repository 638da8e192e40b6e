# Nouns. Their forms and genders are Lefff's. `noun` is the tree of a noun with no complement.
ltag: 1
macros:
  bare: gen=m, num=sg, proper=-
lemmas:
  # Any other noun of Lefff's. A name may have an article, as that of a country does.
  - {cat: n, lemma: "%s", families: noun, equations: {anc.bot: proper=-}}
  - {cat: n, lemma: "%s", families: propername, equations: {anc.bot: proper=+}}
  - cat: n
    families: noun
    equations: {anc.bot: proper=-}
    lemma: [Monsieur, accès, accident, accord, acteur, affaire, âge, agriculteur, air, allemand,
            allusion, ami, an, anglais, animal, année, appartement, appel, après-midi, arabe,
            arbre, architecte, argent, armée, art, article, artiste, attention, auteur, automne,
            avenir, avion, avis, avocat, banque, bateau, beau, bébé, besoin, bière, billet, bois,
            boîte, bord, boulanger, bouquet, bout, bouteille, bras, bruit, bureau, cadeau, café,
            campagne, capacité, carte, cause, centaine, centre, certitude, chaise, chambre,
            champion, chance, chanson, chanteur, chapeau, chat, chaud, chef, chemin, chemise,
            chercheur, cheval, cheveu, chien, chinois, chose, ciel, cinéma, classe, clé, client,
            coeur, collègue, compte, confiance, congé, conscience, conseil, consultation, contrat,
            contribution, corps, couleur, courage, cours, cousin, crainte, cuisine, cuisinier,
            début, décision, député, désir, détermination, diable, dieu, dimanche, dimension,
            directeur, discours, dizaine, docteur, douzaine, droit, eau, échec, école, écrivain,
            église, élève, employé, enfant, entreprise, envie, équipe, erreur, espagnol, espoir,
            état, été, étude, étudiant, examen, façon, facteur, faim, fait, famille, farine,
            femme, fenêtre, fête, feu, feuille, fille, film, fils, fin, fleur, fois, forêt, foule,
            français, frère, froid, fromage, fruit, garçon, garde, gare, gâteau, gens,
            gouvernement, gramme, groupe, guerre, habitude, heure, histoire, hiver, hommage,
            homme, honte, hôpital, hôtel, idée, image, impression, infirmier, informaticien,
            ingénieur, instituteur, intention, invitation, italien, japonais, jardin, jeu, jeudi,
            jour, journal, journaliste, journée, juge, kilo, lait, langue, leçon, lettre, lieu,
            lit, litre, livre, loi, lumière, lundi, machine, magasin, main, maire, maison, maître,
            majorité, mal, manière, marché, mardi, mari, matin, matinée, mauvais, médecin, membre,
            mer, mercredi, mère, message, métier, mètre, millier, million, ministre, mois, moitié,
            monde, montagne, morceau, mot, moteur, moyen, mur, musée, musicien, musique,
            négociation, neige, nom, nombre, nouvelle, nuit, obligation, occasion, oeil, oiseau,
            oncle, ordinateur, ordre, origine, ouvrier, page, pain, papier, paquet, parent, part,
            participation, partie, pays, peintre, père, permission, personne, peur, photo, pied,
            pilote, place, plage, plaisir, plan, pluie, poète, poisson, policier, pomme, pont,
            porte, possibilité, président, preuve, printemps, prix, problème, professeur, projet,
            promesse, proposition, propriétaire, question, raison, rapport, recours, refus,
            regret, repas, réponse, résistance, restaurant, résultat, réunion, risque, rivière,
            robe, roman, route, rue, rupture, russe, sac, salle, samedi, secrétaire, semaine,
            semblant, sentiment, service, siècle, société, soeur, soif, soin, soir, soirée,
            soldat, soleil, sommeil, souhait, soutien, spécialiste, sucre, système, table,
            tableau, taille, tante, tard, tas, tasse, téléphone, témoin, temps, tentative, terre,
            tête, texte, thé, titre, tonne, tort, tôt, traducteur, train, travail, université,
            vacance, vélo, vendeur, vendredi, vent, verre, viande, vie, village, ville, vin,
            visage, visite, voisin, voiture, voix, volonté, voyage, week-end]
  # Il est professeur: a role needs no determiner after a copula.
  - cat: n
    families: n0vN
    filter: use=predicate
    equations: {anc.top: "subject-num=?n, det=-", anc.bot: "num=?n, det=-, bar=0, proper=-"}
    lemma: [acteur, agriculteur, architecte, artiste, auteur, avocat, boulanger, champion,
            chanteur, chef, chercheur, client, cuisinier, député, directeur, écrivain, élève,
            employé, étudiant, facteur, infirmier, informaticien, ingénieur, instituteur,
            journaliste, juge, maire, médecin, membre, ministre, musicien, ouvrier, peintre,
            pilote, poète, policier, président, professeur, secrétaire, soldat, spécialiste,
            témoin, traducteur, vendeur]
  # Le père de Jean.
  - cat: n
    families: n0vNden1
    filter: use=argument
    lemma: [ami, auteur, avenir, bord, bout, cause, centre, chef, collègue, couleur, cousin,
            début, détermination, directeur, femme, fille, fils, fin, frère, mari, membre, mère,
            moitié, nom, oncle, origine, partie, père, président, prix, propriétaire, résultat,
            soeur, taille, tante, titre, voisin]
  # L'accès à la salle.
  - cat: n
    families: n0vNan1
    filter: use=argument
    lemma: [accès, allusion, appel, attention, participation, recours, réponse, résistance,
            soutien]
  - cat: n
    families: n0vNan1den2
    filter: use=argument
    lemma: [accès, contribution, invitation, participation, réponse]
  # Le droit de partir.
  - cat: n
    families: n0vNdes1
    filter: use=argument, mood=inf
    lemma: [capacité, chance, courage, décision, droit, façon, habitude, intention, manière,
            moyen, obligation, occasion, permission, plaisir, possibilité, refus, temps,
            tentative, volonté]
  # L'espoir de partir, l'espoir qu'il partira.
  - cat: n
    families: n0vNdes1
    filter: use=argument, mood=inf|ind|subj
    lemma: [certitude, espoir, idée, impression, promesse, sentiment]
  - cat: n
    families: n0vNdes1
    filter: use=argument, mood=inf|subj
    lemma: [besoin, crainte, désir, envie, honte, peur, regret, risque, souhait]
  - cat: n
    families: n0vNdes1
    filter: use=argument, mood=ind|subj
    lemma: [fait, nouvelle, preuve]
  # La décision de Jean de partir.
  - cat: n
    families: n0vNden1des2
    filter: use=argument, mood=inf
    lemma: [décision, désir, espoir, intention, promesse, refus, volonté]
  # Il travaille le soir.
  - cat: n
    families: TempNounSAnte TempNounSPost TempNounVPost nounMod
    equations: {anc.bot: "bar=0, wh=-, proper=-"}
    lemma: [an, année, après-midi, automne, dimanche, été, fois, heure, hiver, jeudi, jour,
            journée, lundi, mardi, matin, matinée, mercredi, mois, nuit, printemps, samedi,
            semaine, siècle, soir, soirée, vendredi, week-end]
  # On l'a élu président.
  - cat: n
    families: roleAttribute
    lemma: [acteur, agriculteur, architecte, artiste, auteur, avocat, boulanger, champion,
            chanteur, chef, chercheur, client, cuisinier, député, directeur, écrivain, élève,
            employé, étudiant, facteur, infirmier, informaticien, ingénieur, instituteur,
            journaliste, juge, maire, médecin, membre, ministre, musicien, ouvrier, peintre,
            pilote, poète, policier, président, professeur, secrétaire, soldat, spécialiste,
            témoin, traducteur, vendeur]
  - cat: n
    families: title
    lemma: [Monsieur, docteur, maître, président, professeur]
# The bare nouns of light verbs. `def` names the verb, so that no determiner fits.
inflections:
  - cat: n
    columns: ["$bare, def=avoir"]
    rows: [besoin, chaud, confiance, envie, faim, froid, honte, lieu, mal, peur, raison, soif,
           sommeil, tort]
  - cat: n
    columns: ["$bare, def=faire"]
    rows: [attention, beau, chaud, confiance, froid, mal, mauvais, nuit, partie, peur, plaisir,
           semblant]
  - cat: n
    columns: ["$bare, def=prendre"]
    rows: [congé, conscience, feu, fin, garde, part, soin]
  - cat: n
    columns: ["$bare, def=rendre"]
    rows: [compte, hommage, service, visite]
  - cat: n
    columns: ["$bare, def=être"]
    rows: [tard, temps, tôt]
  - cat: n
    columns: ["$bare, def=mettre"]
    rows: [fin, ordre]
  - cat: n
    columns: ["$bare, def=parler"]
    rows: [allemand, anglais, arabe, chinois, espagnol, français, italien, japonais, russe]
forms:
  pour cent: n [gen=m, num=pl, proper=-, def=+|-]
  "%": pour cent n [gen=m, num=pl, proper=-, def=+|-]
  midi: midi nom n [gen=m, num=sg, proper=+]
  minuit: minuit nom n [gen=m, num=sg, proper=+]
