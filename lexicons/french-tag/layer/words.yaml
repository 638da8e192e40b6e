# Words that anchor nothing but the layer's trees.
ltag: 1
lemmas:
  ".": ponct finalMark
  "?": ponct finalMark
  "!": ponct finalMark
  ",": ponct comma
  enclitique: cl enclitic
  quel: adj whAttribute
  rien: adv floatingObject
  tout objet: adv floatingObject
  que restrictif: adv restrictiveQue
  où relatif: adv relativeAdverb
  y circonstant: cl locativeClitic
inflections:
  - cat: cl
    families: enclitic
    columns: [func=two]
    rows: [-le-moi|-la-moi|-les-moi, -le-lui|-la-lui|-les-lui, -le-nous|-la-nous|-les-nous,
           -le-leur|-la-leur|-les-leur, -m'en|-t'en|-lui-en|-nous-en|-vous-en|-leur-en]
forms:
  ".": ponct [mode=ind|imp|inf, inv=neg, wh=-]
  "...": . ponct [mode=ind|imp|inf, inv=neg, wh=-]
  "…": . ponct [mode=ind|imp|inf, inv=neg, wh=-]
  "?":
    - ponct [mode=ind, inv=neg|pos, wh=-]
    - ponct [mode=ind|inf, inv=neg|neu|pos, wh=+]
  "!":
    - ponct [mode=ind|imp|inf|wish, inv=neg, wh=-]
    - ponct [mode=subj, inv=neg|neu, wh=-, pers=3]
  ",": ponct
  -moi: enclitique cl [func=obj|iobj]
  -toi: enclitique cl [func=obj|iobj]
  -nous: enclitique cl [func=obj|iobj]
  -vous: enclitique cl [func=obj|iobj]
  -le: enclitique cl [func=obj]
  -la: enclitique cl [func=obj]
  -les: enclitique cl [func=obj]
  -lui: enclitique cl [func=iobj]
  -leur: enclitique cl [func=iobj]
  -y: enclitique cl [func=loc]
  -en: enclitique cl [func=gen]
  quel: adj [gen=m, num=sg]
  quelle: quel adj [gen=f, num=sg]
  quels: quel adj [gen=m, num=pl]
  quelles: quel adj [gen=f, num=pl]
  rien: adv [neg-nom=+]
  tout: tout objet adv
  que: que restrictif adv
  où: où relatif adv
  y: y circonstant cl
