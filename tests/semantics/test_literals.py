"""A tree's literals beside those of its lemma's macro."""

import pytest

from tests.formats.samples import write
from toolchain import load, parse


@pytest.mark.parametrize(
    ("tree", "macro", "expected"),
    [
        ("past(?e)", "?R(?E, ?X)", ["past(?1)", "fly(?1, ?2)"]),
        ("?p(?e, ?x)", "?R(?E, ?X) agent(?E, ?X)", ["fly(?1, ?2)", "agent(?1, ?2)"]),
        ("near(?e, ?x)", "near(?X, ?E)", ["near(?1, ?2)", "near(?2, ?1)"]),
        ("?p(?y), ?q(?e)", "?R(?E)", ["?1(?2)", "fly(?3)"]),
        (
            "qeq(?a), qeq(?b), r(?a, ?b)",
            "qeq(?B) qeq(?A) r(?A, ?B)",
            ["qeq(?1)", "qeq(?2)", "r(?1, ?2)"],
        ),
        ("mood(?m)", "?R(?E)", ["mood(calm)", "fly(?1)"]),
    ],
)
def test_no_literal_is_lost_or_doubled(tmp_path, tree, macro, expected):
    schema = {"tree": "(s v@)", "interface": "e=?e, x=?x, mood=?m", "semantics": tree}
    files = {
        "t.yaml": f"ltag: 1\nfamilies: {{f: {{t: {schema}}}}}\nforms: {{fly: v}}",
        "w.lex": "include m.mac\n*ENTRY: fly\n*CAT: v\n*FAM: f\n*SEM: event[rel=fly, mood=calm]",
        "m.mac": f"event[rel=?R]\n semantics:[{macro}]\n interface:[e=?E, x=?X]",
    }
    result = parse(load(write(tmp_path, files)), "fly")
    assert result.to_json(1)["parses"][0]["semantics"] == expected
