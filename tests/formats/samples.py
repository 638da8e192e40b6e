"""A small file of each format, and a way to compare what was read from two files."""

from toolchain.features.graph import Graph
from toolchain.features.printing import Printer, show_frozen
from toolchain.formats.loader import load_lexicon


def feature(name, value):
    inner = value if value.startswith("<") else f'<sym value="{value}"/>'
    return f'<f name="{name}">{inner}</f>'


def node(kind, category, *children, name="", features=""):
    category = feature("cat", category) if category else ""
    arguments = f"<narg><fs>{category}{features}</fs></narg>"
    return f'<node type="{kind}" name="{name}">\n{arguments}\n{"".join(children)}</node>\n'


def entry(name, family, tree, interface=""):
    return (
        f'<entry name="{name}">\n<family>{family}</family>\n<trace><class>c</class></trace>\n'
        f'<tree id="{name}">\n{tree}</tree>\n'
        f"<interface><fs>{interface}</fs></interface>\n</entry>\n"
    )


def xmg(*entries):
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<grammar>\n{"".join(entries)}</grammar>\n'


NUMBER = feature("num", '<sym varname="@N"/>')
XMG = xmg(
    entry("nom_0", "nom", node("anchor", "n", features=NUMBER)),
    entry(
        "penser_1",
        "verbe",
        node(
            "std",
            "s",
            node("subst", "n", name="sujet", features=feature("top", f"<fs>{NUMBER}</fs>")),
            node("anchor", "v", features=feature("bot", f"<fs>{NUMBER}</fs>")),
            node("lex", "à"),
            node("subst", "n"),
        ),
        feature("voix", '<vAlt coref="@A"><sym value="actif"/><sym value="moyen"/></vAlt>'),
    ),
)
LEMMAS = """\
<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mcgrammar SYSTEM "xmg-mctag.dtd,xml">
<mcgrammar><lemmas>
<lemma name="rêver" cat="v">
  <anchor tree_id="family[@name=verbe]">
    <filter><fs><f name="voix"><sym value="actif"/></f></fs></filter>
    <equation type="top" node_id="sujet"><fs><f name="animé"><sym value="+"/></f></fs></equation>
  </anchor>
</lemma>
<lemma name="Zoé" cat="n"><anchor tree_id="family[@name=nom]"/></lemma>
</lemmas></mcgrammar>
"""
MORPHS = """\
<?xml version="1.0" encoding="UTF-8"?>
<mcgrammar><morphs>
<morph lex="rêve">
  <lemmaref cat="v" name="rêver"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Zoé"><lemmaref cat="n" name="Zoé"><fs/></lemmaref></morph>
</morphs></mcgrammar>
"""
LEX = """\
% Deux entrées
*ENTRY: rêver
*CAT: v
*SEM: binaryRel[rel=rêve]
*FAM: verbe
*FILTERS: [voix = actif]
*EX: {}
*EQUATIONS:
sujet -> top.animé = +
*COANCHORS:

*ENTRY: Zoé
*CAT: n
*FAM: nom
"""
MPH = """\
% Trois formes
rêve\trêver\t[pos = v; num = sg; pers = 1|3;]
rêvent  rêver  [cat = v; num = pl]
Zoé Zoé [pos = n]
"""
MLEX = "Zoé\tnp\tZoé\tfs\nrêve\tv\trêver\tPS13s\nà côté de\tprep\tà côté de\t\n"
YAML = """\
ltag: 1
axiom: s
macros:
  accord: num=?n
families:
  nom: (n@)
  verbe:
    penser:
      tree: |
        (s n:sujet![$accord]
           v@[][$accord] "à" n!)
      interface: voix=actif|moyen
lemmas:
  Zoé: n nom
  rêver: {cat: v, families: verbe, filter: voix=actif}
forms:
  Zoé: n
  rêve: rêver v [num=sg]
inflections:
  - {cat: n, families: nom, columns: [num=sg, num=pl], endings: [{"": s}], rows: [café]}
guesses:
  - {shape: name, like: Zoé}
"""
GRAM = """\
;; A grammar of two trees
(defgrammar tiny
  (:default-pathname "" :start-feature "<mode> = ind/imp <punct term> = per")
  (:tree-files "lex" (:default-pathname "" :type "trees"))
  (:family-files "Tnx0V" (:default-pathname "" :type "trees"))
  (:lexicon-files "syntax" (:default-pathname "" :type "db"))
  (:morphology-files "morph" (:default-pathname "" :type "db"))
  (:templates-files "templates" (:default-pathname "" :type "lex")))
"""
NOUN_TREES = """\
("\x02NXN" :UNIFICATION-EQUATIONS "NP.b:<agr> = N.t:<agr>" :COMMENTS "café")
 (((("NP" . ""))) (((("N" . "")) :headp T)))
"""
VERB_TREES = """\
("\x02nx0V" :UNIFICATION-EQUATIONS "
NP_0:<agr> = V.t:<agr>
S_r.b:<mode> = V.t:<mode>
Gone.t:<mode> = ger
")
 (((("S" . "r"))) (((("NP" . "0")) :substp T)) (((("V" . "")) :headp T)))
"""
SYNTAX = """\
<<INDEX>>sleep<<ENTRY>>sleep<<POS>>V<<FAMILY>>Tnx0V<<FEATURES>>#Absent
<<INDEX>>%s<<ENTRY>>%s<<POS>>N<<TREES>>\x02NXN
<<INDEX>>sauté<<ENTRY>>sauté<<POS>>V<<FAMILY>>Tnx0V
"""
FLAT = """\
Zoé \t\tZoé\tPropN 3sg
sleeps \t\tsleep\tV 3sg PRES#sleep\tN 3pl
sleeping \t\tsleep\tV PROG
"""
TEMPLATES = """\
; Features of forms, then of trees
@3sg <agr num> = sing!
@3pl <agr num> = plur!
@PRES <mode> = ind!
@PROG <mode> = ger!
@pres <mode> = other!
#Absent NP_9.t:<case> = acc!
"""
FILES = {
    "grammar.xml": XMG,
    "lemma.xml": LEMMAS,
    "morph.xml": MORPHS,
    "lexicon.lex": LEX,
    "morph.mph": MPH,
    "forms.mlex": MLEX,
    "grammar.yaml": YAML,
    "xtag/tiny.gram": GRAM,
    "xtag/lex.trees": NOUN_TREES,
    "xtag/Tnx0V.trees": VERB_TREES,
    "xtag/syntax.flat": SYNTAX,
    "xtag/morph.flat": FLAT,
    "xtag/templates.lex": TEMPLATES,
    "xtag/syntax_morph.mapping": "N -> N PropN\n",
}


def write(folder, files=FILES):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return folder


def read(folder, name, **options):
    """What a sample gives. One of XTAG's files is read through its .gram file."""
    main = "xtag/tiny.gram" if name.startswith("xtag/") else name
    return load_lexicon(folder / main, **{"cache": False} | options)


def tree_content(schema):
    cells = [cell for each in schema.nodes for cell in (each.label, each.top, each.bottom)]
    printer = Printer(Graph(schema.cells), [*cells, schema.interface])
    shapes = [(each.kind, each.children, each.name, each.adjoinable) for each in schema.nodes]
    values = [printer.show(cell) for cell in (*cells, schema.interface)]
    return schema.name, schema.family, schema.defect, shapes, values


def content(grammar):
    """All that a grammar says, less the places where it says it."""
    return {
        "start": (grammar.axiom, show_frozen(grammar.start)),
        "trees": [tree_content(s) for name in grammar.family_names() for s in grammar.family(name)],
        "lemmas": {each: [e.content for e in grammar.entries(each)] for each in grammar.lemmas()},
        "forms": {each: [r.content for r in grammar.readings(each)] for each in grammar.forms()},
        "words": grammar.fixed_words,
    }
