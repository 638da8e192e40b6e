from tests.formats.samples import write
from tests.formats.test_folders import FRAMES, PLAIN, TYPES
from toolchain import check, load
from toolchain.workbench.check import Code


def test_a_contradictory_type_is_one_finding_with_the_line_of_each_step(tmp_path):
    types = TYPES.replace("-> -", "-> -, call -> caller:bird,\nbird -> stone")
    [finding] = check(load(write(tmp_path, PLAIN | {"types.mg": types})))
    assert finding.code is Code.CONTRADICTORY_TYPE
    assert "nothing can have the type bird, nor call" in finding.message
    assert "by `bird -> stone` at " in finding.message
    assert [each.line for each in (finding.source, *finding.related)] == [2, 3]


def test_attributes_and_relations_are_held_to_their_declarations(tmp_path):
    types = TYPES + "frame-attributes = {caller, weight}\nframe-relations = {near(bird, stone)}"
    frames = FRAMES.replace("?X[stone]", "?X[stone, wieght: low]; near(?X); far(?X, ?X)")
    findings = check(load(write(tmp_path, PLAIN | {"types.mg": types, "frames.mg": frames})))
    assert [each.message for each in findings] == [
        "the attribute wieght is not declared; did you mean 'weight'?",
        "the relation near takes 2 arguments, not 1",
        "the relation far is not declared",
    ]


def test_a_frame_that_no_interface_ties_to_its_tree(tmp_path):
    frames = FRAMES.replace("[stone] }; <iface>{[i=", "[stone] }; <iface>{[index=")
    [finding] = check(load(write(tmp_path, PLAIN | {"frames.mg": frames})))
    assert (finding.code, finding.subject) == (Code.IDLE_FILTER, "Pebble")
