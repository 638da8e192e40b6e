import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from toolchain.formats.files.text import TextFile
from toolchain.formats.tables import read_rows, read_table, split_cells

TITLES = {"word": "words?|form", "tree": "tree name|trees?"}


def file(text):
    return TextFile("table", text.encode())


@given(
    st.lists(st.lists(st.from_regex(r'a[a ,;"\n]{0,4}a|"|', fullmatch=True), max_size=4)),
    st.sampled_from(",;\t"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_what_the_csv_module_writes_is_read_back(rows, separator, quoting):
    rows = [[*row, "z"] for row in rows]
    csv.writer(text := io.StringIO(), delimiter=separator, quoting=quoting).writerows(rows)
    assert [row.cells for row in read_rows(file(text.getvalue()), separator)] == rows


@given(st.text('a ,"\n', max_size=12))
def test_any_text_is_split_without_loss(text):
    assert ",".join(split_cells(text, ",")) == text
    assert all(row.cells for row in read_rows(file(text), ","))


@pytest.mark.parametrize("separator", "\t;,|")
def test_the_header_is_found_under_a_caption(separator):
    text = "Verbs, so far\n\n~\nTREE_NAME~ Form \nt~w\n~\n".replace("~", separator)
    table = read_table(file(text), TITLES)
    assert (table.separator, table.columns) == (separator, {"word": 1, "tree": 0})
    assert [(row.line, row.cells) for row in table.rows] == [(5, ["t", "w"])]


def test_a_stray_quote_swallows_no_row():
    rows = read_table(file('"\tquote\n"open\tx\nclose"\ty\n'), TITLES).rows
    assert [row.cells for row in rows] == [['"', "quote"], ['"open', "x"], ['close"', "y"]]
