# The frame lexicon. Each `feature=value` meets that feature of the tree's interface.
ltag: 1
frames:
  Mary: i=[person, name=Mary]
  John: i=[person, name=John]
  Soup: i=[soup]
  Apple: i=[apple]
  Spoon: i=[spoon]
  Ball: i=[ball]
  Garden: i=[garden]

  Eat: e=[eating]
  Push: e=[pushing]
  Roll: e=[rolling]

  Into: motion=[motion, goal=?y], object=?y
  # A list gives alternatives: an instrument, or company. A relation, unlike an attribute, may repeat.
  With:
    - e=[activity, instrument=?y], object=?y
    - e=?e[activity], object=?y[animate], accompanies(?y, ?e)
