ltag: 1
lemmas:
  Mary: {cat: N, families: noun, sem: Mary}
  John: {cat: N, families: noun, sem: John}
  soup: {cat: N, families: noun, sem: Soup}
  apple: {cat: N, families: noun, sem: Apple}
  spoon: {cat: N, families: noun, sem: Spoon}
  ball: {cat: N, families: noun, sem: Ball}
  garden: {cat: N, families: noun, sem: Garden}
  eat: {cat: V, families: activity, sem: Eat}
  push: {cat: V, families: activity, sem: Push}
  roll: {cat: V, families: motion, sem: Roll}
  into: {cat: P, families: adjunct, sem: Into}
  with: {cat: P, families: adjunct, sem: With}
  the: Det determiner
  a: Det determiner

forms:
  Mary: N
  John: N
  soup: N
  apple: N
  spoon: N
  ball: N
  garden: N
  eats: eat V
  pushes: push V
  rolls: roll V
  into: P
  with: P
  the: Det
  a: Det
  an: a Det
