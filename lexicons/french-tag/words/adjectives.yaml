# Adjectives. Their forms are Lefff's, which gives a participle the lemma of its verb.
ltag: 1
lemmas:
  # Any other adjective follows its noun. A participle is a predicate only through the passive.
  - {cat: adj, lemma: "%s", families: n0vA, filter: use=after}
  - {cat: adj, lemma: "%s", families: n0vA, filter: use=predicate, equations: {anc.bot: mode=none}}
  # Before or after the noun.
  - cat: adj
    families: n0vA
    lemma: [ancien, autre, beau, bon, bref, certain, charmant, cher, court, curieux, dernier,
            deuxième, différent, drôle, dur, énorme, étrange, éventuel, excellent, faible, fameux,
            faux, fort, futur, gentil, grand, grave, gros, haut, heureux, horrible, immense,
            important, jeune, joli, large, léger, long, lourd, magnifique, mauvais, méchant,
            meilleur, même, merveilleux, mince, moindre, nombreux, nouveau, pauvre, petit, pire,
            premier, principal, prochain, profond, propre, pur, quatrième, rare, récent, riche,
            sale, second, seul, simple, superbe, tel, terrible, triste, troisième, unique, vaste,
            véritable, vieux, vif, vilain, vrai]
  # After the noun.
  - cat: adj
    families: n0vA
    filter: use=after|predicate
    lemma: [absent, actuel, agréable, aimable, allemand, américain, amoureux, amusant, anglais,
            antérieur, attentif, avide, blanc, bleu, blond, brun, calme, capable, célèbre, chaud,
            chinois, clair, comparable, complet, conforme, confortable, conscient, content,
            contraire, correct, coupable, courageux, dangereux, délicieux, dépendant, difficile,
            digne, doux, efficace, égal, élégant, ennuyeux, espagnol, essentiel, étonnant,
            étranger, européen, évident, exact, facile, favorable, fidèle, fier, fou, frais,
            français, froid, général, généreux, gris, habituel, honnête, hostile, humain,
            identique, impossible, incapable, indépendant, indifférent, indispensable, inférieur,
            ingénieux, injuste, intelligent, intéressant, international, inutile, irresponsable,
            italien, jaloux, jaune, las, lent, libre, malade, malheureux, mécontent, moderne,
            mort, mûr, national, naturel, nécessaire, neuf, noir, normal, nuisible, ordinaire,
            pareil, paresseux, parfait, patient, plein, poli, politique, possible, postérieur,
            préférable, prêt, probable, proche, prudent, public, rapide, reconnaissant, redevable,
            regrettable, relatif, responsable, rond, rose, rouge, sage, sec, semblable, sensible,
            sérieux, sévère, social, sombre, stupide, supérieur, sûr, sympathique, timide,
            tranquille, urgent, utile, vert, vide, voisin, volontaire]
  # Fier de sa fille.
  - cat: adj
    families: n0vAden1
    lemma: [absent, amoureux, avide, capable, certain, conscient, content, coupable, curieux,
            dépendant, différent, digne, fier, fou, heureux, incapable, indépendant, jaloux, las,
            libre, mécontent, plein, proche, responsable, riche, sûr, triste, vide, voisin]
  # Fidèle à ses amis.
  - cat: adj
    families: n0vAan1
    lemma: [agréable, antérieur, attentif, cher, comparable, conforme, contraire, égal, étranger,
            favorable, fidèle, hostile, identique, indifférent, indispensable, inférieur,
            nécessaire, nuisible, pareil, postérieur, préférable, prêt, propre, relatif,
            semblable, sensible, supérieur, utile]
  - cat: adj
    families: n0vAan1den2
    lemma: [reconnaissant, redevable]
  - cat: adj
    families: n0vApn1
    filter: prep1=avec
    lemma: [aimable, gentil, méchant, patient, poli, sévère]
  - cat: adj
    families: n0vApn1
    filter: prep1=pour
    lemma: [bon, célèbre, dangereux, important, mauvais, utile]
  - cat: adj
    families: n0vApn1
    filter: prep1=envers
    lemma: [généreux, injuste]
  - cat: adj
    families: n0vAan1pn2
    filter: prep2=en
    lemma: [inférieur, supérieur]
  # Capable de venir.
  - cat: adj
    families: n0vAdes1
    filter: mood=inf
    lemma: [capable, digne, incapable, las, libre]
  # Heureux de venir, heureux qu'il vienne; il est possible de venir.
  - cat: adj
    families: n0vAdes1
    filter: mood=inf|subj
    lemma: [agréable, bon, content, dangereux, difficile, essentiel, étonnant, étrange, facile,
            fier, heureux, important, impossible, indispensable, inutile, malheureux, naturel,
            nécessaire, normal, possible, préférable, rare, regrettable, triste, urgent, utile]
  - cat: adj
    families: n0vAdes1
    filter: mood=inf|ind
    lemma: [certain, conscient, sûr]
  - cat: adj
    families: n0vAdes1
    filter: mood=ind
    lemma: [clair, évident, exact, probable, vrai]
  # Il est difficile pour lui de venir.
  - cat: adj
    families: n0vAdes1pn2
    filter: prep2=pour, mood=inf|subj
    lemma: [difficile, facile, important, impossible, nécessaire, possible, utile]
  # Partir est difficile.
  - cat: adj
    families: s0vA
    filter: subject=clause, use=predicate
    lemma: [agréable, dangereux, difficile, essentiel, étonnant, évident, facile, important,
            impossible, inutile, nécessaire, normal, possible, utile]
  # Il est susceptible de pleuvoir.
  - cat: adj
    families: toughDe n0vA
    filter: use=after|predicate
    lemma: [susceptible]
  # Désolé, ravi: participles that have become adjectives.
  - cat: adj
    families: n0vA n0vAden1 n0vAdes1
    filter: use=after|predicate, mood=inf|subj
    lemma: [désoler, enchanter, étonner, fatiguer, obliger, ravir, satisfaire, surprendre]
forms:
  redevable: adj [num=sg]
  redevables: redevable adj [num=pl]
