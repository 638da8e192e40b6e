"""Text from a suite or a grammar stays text in every report."""

import csv
import io
import json
from dataclasses import replace

import lxml.html
import pytest
from lxml import etree

from tests.workbench.coverage.samples import AWKWARD, AWKWARD_SUITE, MIXED, run_of, write
from toolchain.workbench.coverage.reports.csv import csv_report
from toolchain.workbench.coverage.reports.html import html_report
from toolchain.workbench.coverage.reports.junit import junit_report


@pytest.fixture(scope="module")
def awkward():
    return replace(run_of(AWKWARD_SUITE, drafts=None), grammar="</title><b>", suite='"<i>')


def test_csv_rows():
    rows = list(csv.DictReader(io.StringIO(csv_report(run_of(MIXED)))))
    assert [row["grammatical"] for row in rows[1::4]] == ["yes", "yes", ""]
    assert (rows[4]["verdict"], rows[4]["cause"]) == ("missed", "unknown-form")
    assert (rows[8]["derivations"], rows[8]["phenomena"]) == ("2", "lexicon")


def test_no_cell_of_the_csv_is_a_formula(awkward):
    _, *rows = csv.reader(io.StringIO(csv_report(awkward)))
    assert [row[1].removeprefix("'") for row in rows] == AWKWARD
    assert not [cell for row in rows for cell in row if cell.startswith(("=", "+", "-", "@"))]


def test_junit_counts_and_places():
    root = etree.fromstring(junit_report(run_of(MIXED)).encode())
    totals = [root.get(name) for name in ("tests", "failures", "errors", "skipped")]
    assert totals == ["10", "5", "0", "1"]
    assert [(s.get("name"), len(s), len(s.findall("*/failure"))) for s in root] == [
        ("suite.agreement", 4, 1),
        ("suite.lexicon", 6, 4),
    ]
    case = root[1][0]
    assert (case.get("name"), case.get("line")) == ("5: John sees the backpack", "7")
    assert "'backpack' is not in the lexicon" in case[0].get("message")


def test_sentences_stay_text_in_xml(awkward):
    root = etree.fromstring(junit_report(awkward).encode())
    assert [case.get("name").partition(": ")[2] for case in root.iter("testcase")] == AWKWARD
    assert {each.tag for each in root.iter()} == {"testsuites", "testsuite", "testcase", "failure"}


def test_sentences_stay_text_in_html(awkward):
    page = lxml.html.fromstring(html_report(awkward))
    assert page.xpath("//*[@id='items']//td[2]/text()") == AWKWARD
    assert len(page.xpath("//script")) == 1
    assert page.xpath("//b | //i | //img | //@src | //@href | //@onerror") == []


@pytest.mark.parametrize("kind", ["text", "html", "junit"])
def test_control_characters_are_spelled_out(coverage, project, kind):
    write(project, {"suite.txt": r'items: ["John \e[2Jsleeps [bold]\a"]'})
    status, out, _ = coverage("--format", kind)
    assert status == 1
    assert r"John \x1b[2Jsleeps [bold]\x07" in out
    assert "\x1b" not in out


def test_sentences_stay_text_in_json(coverage, project):
    write(project, {"suite.txt": AWKWARD_SUITE})
    assert [i["sentence"] for i in json.loads(coverage("--format", "json")[1])["items"]] == AWKWARD
