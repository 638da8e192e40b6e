# Drafted by analogy. Check each entry before you include this file.
# sings: V, like 'rests'; 1 of 1 tried sentences then parse
ltag: 1

lemmas:
  sing: V intransitive

forms:
  sings: sing V [num=sg]
