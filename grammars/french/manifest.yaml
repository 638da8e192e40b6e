# The toy grammar of section 5.1 of Gardent, Parmentier, Perrier and Schmitz (2014), "Lexical
# Disambiguation in LTAG using Left Context": 12 schemas, 9 lemmas and 30 morphological entries.
# The paper names the schemas but does not print them, so these trees are model-written.
ltag: 1
name: french
axiom: S
start: mode=ind
tokeniser: {language: fr}

macros:
  subject: "[num=?n, pers=?p, gen=?g]"
  active: V@[mode=?m & ind, num=?n, pers=?p]
  passive: Aux![mode=?m, num=?n, pers=?p, aux=être] V@[mode=ppart, num=?n, gen=?g]
  agent: (PP P! NP!)

families:
  intransitive:
    intransitive-canonical: (S[][mode=?m] NP!$subject (VP $active))
    intransitive-clitic: (S[][mode=?m] (VP Cl!$subject $active))
    intransitive-relative: (NP[]$subject NP*$subject (S C! (VP $active)))
  transitive:
    active-canonical: (S[][mode=?m] NP!$subject (VP $active NP!))
    active-clitic: (S[][mode=?m] (VP Cl!$subject $active NP!))
    active-relative: (NP[]$subject NP*$subject (S C! (VP $active NP!)))
    passive-canonical: (S[][mode=?m] NP!$subject (VP $passive $agent))
    passive-clitic: (S[][mode=?m] (VP Cl!$subject $passive $agent))
    passive-relative: (NP[]$subject NP*$subject (S C! (VP $passive $agent)))
  proper-noun: (NP[]$subject N@$subject)
  # As in the paper, "qui" and "par" are single-node trees too, which a verb's tree asks for.
  clitic: (Cl|C|P@)
  auxiliary: (Aux@)

lemmas:
  aimer: V transitive
  appeler: V transitive
  dormir: V intransitive
  être: {cat: Aux, families: auxiliary, equations: {anc.bot: aux=être}}
  il: Cl clitic
  par: P clitic
  qui: C clitic
  Jean: N proper-noun
  Marie: N proper-noun

forms:
  Jean: N [num=sg, pers=3, gen=m]
  Marie: N [num=sg, pers=3, gen=f]
  par: P
  qui: C
  je: il Cl [num=sg, pers=1]
  tu: il Cl [num=sg, pers=2]
  il: Cl [num=sg, pers=3, gen=m]
  elle: il Cl [num=sg, pers=3, gen=f]
  ils: il Cl [num=pl, pers=3, gen=m]
  elles: il Cl [num=pl, pers=3, gen=f]
  suis: être Aux [mode=ind, num=sg, pers=1]
  es: être Aux [mode=ind, num=sg, pers=2]
  est: être Aux [mode=ind, num=sg, pers=3]
  sont: être Aux [mode=ind, num=pl, pers=3]
  dors: dormir V [mode=ind, num=sg, pers=1|2]
  dort: dormir V [mode=ind, num=sg, pers=3]
  dorment: dormir V [mode=ind, num=pl, pers=3]
  aime:
    - aimer V [mode=ind, num=sg, pers=1]
    - aimer V [mode=ind, num=sg, pers=3]
  aimes: aimer V [mode=ind, num=sg, pers=2]
  aiment: aimer V [mode=ind, num=pl, pers=3]
  aimé: aimer V [mode=ppart, num=sg, gen=m]
  aimée: aimer V [mode=ppart, num=sg, gen=f]
  aimés: aimer V [mode=ppart, num=pl, gen=m]
  aimées: aimer V [mode=ppart, num=pl, gen=f]
  appelle: appeler V [mode=ind, num=sg, pers=1|3]
  appelles: appeler V [mode=ind, num=sg, pers=2]
  appellent: appeler V [mode=ind, num=pl, pers=3]
  appelé: appeler V [mode=ppart, num=sg, gen=m]
  appelée: appeler V [mode=ppart, num=sg, gen=f]
