# The words of the three sentences of Bonfante, Guillaume and Perrier (2004) are as ambiguous here
# as it takes to give that paper's numbers of taggings: 36, 12,960 and 248,832.
ltag: 1

lemmas:
  be: V copula
  will: V modal

forms:
  is: be V
  was: be V
  will: will V

inflections:
  - cat: N
    families: noun
    columns: [""]
    rows: [apple, book, butter, cat, child, cut, dog, garden, knife, man, present, saw, student,
           teacher, telescope, well, woman]
  - {cat: PN, families: name, columns: [""], rows: [John, Mary, Paul, Sue]}

  - {cat: D, families: determiner, columns: [""], rows: [the, that]}
  - {cat: D, families: universal, columns: [""], rows: [every, each]}
  - {cat: D, families: existential, columns: [""], rows: [a|an, some]}
  - {cat: D, families: negative, columns: [""], rows: ["no"]}
  - {cat: Pro, families: everyone, columns: [""], rows: [everyone]}
  - {cat: Pro, families: someone, columns: [""], rows: [someone]}

  - cat: V
    families: intransitive
    columns: &forms [form=base, form=finite, form=finite, form=participle]
    rows:
      - bark barks barked -
      - sleep sleeps slept -
      - walk walks walked -
  - cat: V
    families: transitive
    columns: *forms
    rows:
      - butter butters buttered buttered
      - chase chases chased chased
      - hate hates hated hated
      - like likes liked liked
      - love loves loved loved
      - write writes wrote written
  - cat: V
    families: intransitive transitive
    columns: *forms
    rows:
      - cook cooks cooked cooked
      - cut cuts cut cut
      - eat eats ate eaten
      - read reads read read
  - {cat: V, families: transitive clausal, columns: *forms, rows: [see sees saw seen, know knows knew known]}
  - {cat: V, families: clausal, columns: *forms, rows: [think thinks thought -, say says said -]}
  - {cat: V, families: ditransitive dative, columns: *forms, rows: [give gives gave -]}
  - {cat: V, families: transitive dative, columns: *forms, rows: [present presents presented presented]}

  - {cat: A, families: attributive predicative, columns: [""], rows: [big, happy, old, red, sharp]}
  - {cat: A, families: attributive predicative postposed, columns: [""], rows: [present]}
  - {cat: A, families: attributive postposed, columns: [""], rows: [cooked]}
  - {cat: A, families: predicative, columns: [""], rows: [well]}
  - {cat: Adv, families: adverb, columns: [""], rows: [quickly, today, well]}
  - {cat: Adv, families: degree, columns: [""], rows: [very]}

  - {cat: P, families: preposition, columns: [""], rows: [in, near, with]}
  - {cat: P, families: marker, columns: [""], rows: [to]}
  - {cat: C, families: complementizer relative, columns: [""], rows: [that]}
  - {cat: C, families: relative, columns: [""], rows: [which, who]}
  - {cat: Conj, families: and, columns: [""], rows: [and]}
  - {cat: Conj, families: or, columns: [""], rows: [or]}
