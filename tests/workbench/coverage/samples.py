"""A small grammar, and one model-written suite in every format."""

from tests.support import yaml_grammar
from toolchain.formats.files.text import TextFile
from toolchain.workbench.coverage import make_run, run_items
from toolchain.workbench.suites import suite_from

GRAMMAR = """\
ltag: 1
name: toy
axiom: S
families:
  name: (NP[][num=?n] N@[num=?n])
  noun: (NP[][num=?n] Det![num=?n] N@[num=?n])
  determiner: (Det[][num=?n] D@[num=?n])
  intransitive: (S NP![num=?n] (VP V@[num=?n]))
  transitive:
    active: (S NP![num=?n] (VP V@[num=?n] NP!))
    fronted: (S NP! (S NP![num=?n] (VP V@[num=?n])))
  preposition:
    on-verb: (VP VP* (PP P@ NP!))
    on-noun: (NP[][num=?n] NP*[num=?n] (PP P@ NP!))
  adverb: (VP VP* Adv@)
lemmas:
  John: N name
  Zoé: N name
  cat: N noun
  park: N noun
  the: D determiner
  sleep: V intransitive
  see: V transitive
  in: P preposition
  deeply: Adv adverb
forms:
  John: N [num=sg]
  Zoé: N [num=sg]
  cat: N [num=sg]
  cats: cat N [num=pl]
  park: N [num=sg]
  the: D
  sleeps: sleep V [num=sg]
  sleep: V [num=pl]
  sees: see V [num=sg]
  see: V [num=pl]
  snores: snore V [num=sg]
  in: P
  deeply: Adv
"""

PLAIN = """\
# A comment
## agreement
Zoé sleeps
*Zoé sleep
## attachment
John sees the cat in the park
?the cat John sees
"""

MIXED = """\
## agreement
Zoé sleeps
the cats sleep
*Zoé sleep
*Zoé sleeps deeply deeply
## lexicon
John sees the backpack
the backpacks sleep
the backpack sleeps in the tent
John snores
John sees the cat in the park
?the cat John sees
"""

AWKWARD = [
    "John <script>document.title = 'ran'</script>",
    '</td><img src=x onerror="document.title = 1"> <!--',
    "=1+1",
    "@SUM(1), -2 and +3",
    "John sees \"Zoé\" & 'the cat' &amp; ]]>",
    "100% of %s {0} \\n \\ C:\\cats\\",
]
AWKWARD_SUITE = "\n".join(["## =2+2 <b>", *AWKWARD])

YAML = """\
ltag-suite: 1
items:
  agreement:
    - Zoé sleeps
    - "*Zoé sleep"
  attachment:
    - {sentence: John sees the cat in the park, derivations: 2}
    - ?the cat John sees
"""

CONLLU = """\
# sent_id = first
# text = Zoé sleeps
1\tZoé\tZoé\tPROPN\t_\t_\t2\tnsubj\t_\t_
2\tsleeps\tsleep\tVERB\t_\t_\t0\troot\t_\t_

1\tZoé\tZoé\tPROPN\t_\t_\t2\tnsubj\t_\t_
2\tva\taller\tVERB\t_\t_\t0\troot\t_\t_
2.1\tva\taller\tVERB\t_\t_\t_\t_\t_\t_
3-4\tau\t_\t_\t_\t_\t_\t_\t_\t_
3\tà\tà\tADP\t_\t_\t5\tcase\t_\t_
4\tle\tle\tDET\t_\t_\t5\tdet\t_\t_
5\tparc\tparc\tNOUN\t_\t_\t2\tobl\t_\tSpaceAfter=No
6\t.\t.\tPUNCT\t_\t_\t2\tpunct\t_\t_
"""

TSDB = {
    "relations": """\
item:
  i-id :integer :key
  i-wf :integer   # in another order than is usual
  i-category :string
  i-input :string

phenomenon:
  p-id :integer :key
  p-name :string
  p-supertypes :string

item-phenomenon:
  i-id :integer :key
  p-id :integer :key
""",
    "item": "10@1@S@Zoé sleeps\n20@0@S@Zoé sleep\n30@1@NP@the cat\n40@2@S@a\\sb\\\\s\\nc\n",
    "phenomenon": "1@Number@Agreement,Other\n2@Phrases@\n",
    "item-phenomenon": "10@1\n20@1\n30@2\n",
}


def run_of(suite, grammar=GRAMMAR, drafts=0):
    loaded, items = yaml_grammar(grammar), suite_from(TextFile("suite", suite.encode()))
    return make_run(loaded, items, run_items(loaded, items.items), drafts)


def write(folder, files):
    folder.mkdir(exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder
