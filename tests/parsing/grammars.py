"""A small grammar whose lines the tests of parsing and of `why` refer to."""

from tests.support import yaml_grammar

TOY = """\
axiom: S
start: mode=ind
families:
  name:
    name:
      tree: (NP[][num=?n, index=?x] N@[num=?n])
      interface: relation=?r
      semantics: "?r(?x)"
  noun: (NP[][num=?n] N@[num=?n])
  intransitive: (S[][mode=?m] NP![num=?n] (VP V@[num=?n, mode=?m]))
  transitive:
    transitive:
      tree: (S[][mode=?m] NP![num=?n, index=?x] (VP V@[num=?n, mode=?m] NP![index=?y]))
      interface: relation=?r
      semantics: "?r(?x, ?y)"
  particle: (S NP! (VP V@ P:particle+))
  command: (S (VP V@[][mode=imp] "please"))
  on-noun: (NP NP* (PP P@ NP!))
  on-verb: (VP VP* (PP P@ NP!))
lemmas:
  Ann: {cat: N, families: name, semantics: relation=ann}
  Bob: {cat: N, families: name, semantics: relation=bob}
  dog: N noun
  sleep: V intransitive command
  see: {cat: V, families: transitive, semantics: relation=see}
  wake: {cat: V, families: particle, coanchors: {particle: up}}
  near: P on-noun on-verb
  down: P on-verb
forms:
  Ann: N [num=sg]
  Bob: N [num=sg]
  dogs: dog N [num=pl]
  hot dogs: dog N [num=pl]
  (dogs): dog N [num=pl]
  sleeps: sleep V [num=sg, mode=ind]
  sleeping: sleep V [mode=ger]
  sees: see V [num=sg, mode=ind]
  wakes: wake V
  near: P
  down: P
"""


def toy(old="", new=""):
    assert old in TOY
    return yaml_grammar(TOY.replace(old, new))


def line_of(text):
    return next(n for n, line in enumerate(TOY.splitlines(), 1) if line.strip().startswith(text))


def stacked(phrases):
    return "Ann sees Bob" + " near dogs" * phrases
