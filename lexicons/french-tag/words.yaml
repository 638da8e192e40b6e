# The lexicon proper, and how Lefff's labels become FrenchTAG's.
ltag: 1
axiom: s
# With no final mark, a sentence is a statement. A mark gives the root the value `closed`.
start: mode=ind|closed, inv=neg|closed, wh=-|closed, princ=pos
tokeniser:
  language: fr
  contractions:
    A: à
    auquel: à lequel
    auxquels: à lesquels
    auxquelles: à lesquelles
    duquel: de lequel
    desquels: de lesquels
    desquelles: de lesquelles
    # FrenchTAG spells the genitive relative as `de` and a pronoun.
    dont: de dont
include:
  - words/interface.yaml
  - words/determiners.yaml
  - words/pronouns.yaml
  - words/clitics.yaml
  - words/prepositions.yaml
  - words/conjunctions.yaml
  - words/auxiliaries.yaml
  - words/verbs-simple.yaml
  - words/verbs-prepositional.yaml
  - words/verbs-clausal.yaml
  - words/nouns.yaml
  - words/adjectives.yaml
  - words/adverbs.yaml
  - {file: words/names.yaml, layer: override}
guesses:
  - {shape: number, like: douze}
  - {shape: name, as: "n [proper=+]"}
mlex:
  categories:
    v: v
    nc: n [proper=-, gen=m|f, def=+|-]
    np: n [proper=+, def=+|-]
    adj: adj [gen=?g, pp-gen=?g, num=?n, pp-num=?n]
    adv: adv
  tags:
    # A participle agrees through features of its own.
    K: mode=ppart, pp-gen=m, pp-num=sg
    Km: mode=ppart, pp-gen=m
    Kms: mode=ppart, pp-gen=m, pp-num=sg
    Kmp: mode=ppart, pp-gen=m, pp-num=pl
    Kfs: mode=ppart, pp-gen=f, pp-num=sg
    Kfp: mode=ppart, pp-gen=f, pp-num=pl
    W: mode=inf, auxiliary=-
    # Few present tenses can stand before -je; auxiliaries.yaml has those.
    P12s: mode=ind, tense=pres, pers=1|2, num=sg, je=-
    PJ12s: mode=ind, tense=pres|past, pers=1|2, num=sg, je=-
    PS13s: mode=ind|subj, tense=pres, pers=1|3, num=sg, je=-
  spelling:
    # vient-il, but viendra-t-il. Only être, and a modal before it, can stand before -ce.
    v: {est: final=t, sont: final=t, "étai*t": final=t, "ser[ao][in]*t": final=t, "f[uû]t": final=t,
        peut: final=t, pourrait: final=t, doit: final=t, devrait: final=t,
        "*[td]": "final=t, before-ce=-", "*": final=other}
    # The other adverbs are mostly adjectives and prepositions in rare uses, so they are listed.
    adv: {"*ment": listed=-, "* *": listed=-, "*": listed=+}
    # Place names that would pass for a sentence's first word. The clash leaves them out.
    np: {aucun: proper=-, celle: proper=-, celles: proper=-, contre: proper=-, son: proper=-,
         tu: proper=-, vers: proper=-, y: proper=-,
         "[aeiouàâéèêîôœ]*": onset=vowel, "[hy]*": "", "*": onset=consonant}
    # l'ami, but le chat. Spelling does not tell whether an h is mute.
    nc adj: {"[aeiouàâéèêîôœ]*": onset=vowel, "[hy]*": "", "*": onset=consonant}
