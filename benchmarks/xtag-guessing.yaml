# XTAG with its full morphology, and guesses for the words that it still lacks.
ltag: 1
name: XTAG English with guesses
include: [xtag-full.yaml]
macros:
  finite: mode=ind, assign-case=nom, assign-comp=ind_nil|that|if|whether
  singular: agr=[num=sing, pers=3, 3rdsing=+]
  plural: agr=[num=plur, pers=3, 3rdsing=-]
guesses:
  - {shape: lemma}
  - {shape: name, as: "N [$singular]"}
  - {shape: number, like: three}
  - {ending: ed, as: ["V [$finite, tense=past]", "V [mode=ppart]", A]}
  - {ending: ing, as: ["V [mode=ger]", A]}
  - {ending: ly, as: Ad}
  - {ending: s, as: ["N [$plural]", "V [$finite, tense=pres, $singular]"]}
  - {as: ["N [$singular]", A]}
