"""Text in other scripts than English's."""

from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.anchoring.test_tokeniser import grammar, paths
from toolchain.anchoring.tokeniser import tokenise

CHINESE = "研究,研究生,生命,命,我们,睡,用,Python,。"
NON_JOINER = "\u200c"


@pytest.mark.parametrize(
    ("forms", "sentence", "expected"),
    [
        ("insan,ışık", "İnsan", {"insan"}),
        ("insan,ışık", "Işık", {"ışık"}),
        ("insan,ışık", "IŞIK", {"ışık"}),
        ("it,ıt", "it It", {"it|*It"}),
        ("John,sleeps", "\u200fJohn slee\u00adps\u200e \u2066\u2069", {"John|sleeps"}),
        ("\u200fشمس", "\u202bشمس\u202c", {"شمس"}),
        (f"می{NON_JOINER}روم,میروم", f"می{NON_JOINER}روم میروم", {f"می{NON_JOINER}روم|میروم"}),
        (CHINESE, "我们睡。", {"我们|睡|。"}),
        (CHINESE, "我们研究生命", {"我们|研究|生命", "我们|研究生|命"}),
        (CHINESE, "我们 研究生", {"我们|研究生"}),
        (CHINESE, "我们用Python研究", {"我们|用|Python|研究"}),
        (CHINESE, "我们喜欢生命", {"我们|*喜欢|生命"}),
        (CHINESE, "我们 睡觉", {"我们|*睡觉"}),
        (CHINESE, "我们睡。" * 60, {"|".join(["我们|睡|。"] * 60)}),
        ("ฉัน,กิน,ข้าว,ข", "ฉันกินข้าว", {"ฉัน|กิน|ข้าว"}),
        ("猫,が,ねる", "猫がねる", {"猫|が|ねる"}),
        ("sun,flower", "sunflower", {"*sunflower"}),
    ],
)
def test_tokens(forms, sentence, expected):
    assert paths(tokenise(grammar(forms), sentence)) == expected


def test_split_false_leaves_unspaced_text_whole():
    assert paths(tokenise(grammar(CHINESE, "{split: false}"), "我们睡")) == {"*我们睡"}


@settings(max_examples=60)
@given(
    st.lists(st.text("天地人", min_size=1, max_size=3), min_size=1, max_size=6, unique=True),
    st.data(),
)
def test_the_lattice_has_every_segmentation(forms, data):
    text = "".join(data.draw(st.lists(st.sampled_from(forms), min_size=1, max_size=3)))
    bars = product(("", "|"), repeat=len(text) - 1)
    cuts = ("".join(map("".join, zip(text, (*each, ""), strict=True))) for each in bars)
    expected = {text} if text in forms else {c for c in cuts if {*c.split("|")} <= {*forms}}
    assert paths(tokenise(grammar(",".join(forms)), text)) == expected
