# A tree says how its arguments' frames fit into its own. `i` carries a thing and `e` an event.
ltag: 1
families:
  noun:
    noun:
      tree: (NP[][i=?x] N@)
      interface: i=?x
  determiner: (NP[][i=?x] Det@ NP*[i=?x])

  activity:
    transitive:
      tree: (S NP![i=?x] (VP[][e=?e] V@ NP![i=?y]))
      interface: e=?e
      frame: ?e[activity, actor=?x, theme=?y]

  # The verb names the motion. With an object, the construction adds someone who causes it.
  motion:
    moving:
      tree: (S NP![i=?x] (VP[][e=?e, motion=?e] V@))
      interface: e=?e
      frame: ?e[motion, mover=?x]
    caused-motion:
      tree: (S NP![i=?x] (VP[][e=?act, motion=?e] V@ NP![i=?y]))
      interface: e=?e
      frame: |
        [causation, cause=?act[activity, actor=?x, theme=?y], effect=?e[motion, mover=?y]]

  adjunct:
    on-the-event:
      tree: (VP[][e=?e, motion=?m] VP*[e=?e, motion=?m] (PP P@ NP![i=?y]))
      interface: e=?e, motion=?m, object=?y
