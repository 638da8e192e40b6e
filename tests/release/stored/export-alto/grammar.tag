tree name:
  NP [][num=?v1] {
    N+ [num=?v1]
  }

tree intransitive:
  S {
    NP! [num=?v1]
    VP {
      V+ [num=?v1]
    }
  }

word 'Zoé': name [num=sg]
word 'rests': intransitive [num=sg]
