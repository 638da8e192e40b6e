"""Tables as people and spreadsheets save them: any separator, quotes, empty rows, titles above.

Quoting is read leniently, as words may be quotation marks: a cell is quoted only if the whole of
it is. Such a cell may span `MAX_CELL_LINES` lines.
"""

from __future__ import annotations

import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import islice
from typing import NamedTuple

from toolchain.formats.files.text import TextFile

SEPARATORS = "\t;,|"
MAX_CELL_LINES, MAX_COLUMNS, MAX_TITLE_ROWS = 50, 16_384, 20
_SAMPLED_ROWS = 200
_DECLARATION = re.compile(r'"?sep=(.)"?\s*$', re.IGNORECASE)
_OPEN = re.compile(r' *"(?:[^"]|"")*+\Z')


class Row(NamedTuple):
    """`cells` are stripped, and the empty ones at the end left off. `width` counts those too."""

    line: int
    cells: list[str]
    text: str  # as written
    width: int = 0

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def comment(self) -> str | None:
        """What follows `# ` at the start. A `#` that fills its cell, before others, is a word."""
        if re.match(r"#+\s", self.cell(0)) or re.fullmatch("#+", "".join(self.cells)):
            return self.cell(0) if len(self.cells) == 1 else self.text.strip()
        return None


class Table(NamedTuple):
    """`rows` are those after the `header`, comments included, and can be read once.

    `columns` has the place of each title that the header has. `separator` is "" for one column.
    """

    separator: str
    header: Row | None
    columns: dict[str, int]
    rows: Iterator[Row]


def read_table(file: TextFile, titles: Mapping[str, str], needed: Iterable[str] = ()) -> Table:
    """`titles` has a regular expression for the spellings of each column's title, in any case,
    with `|` only between spellings. A space stands for `_` and `-` too.

    The header is the first row with all the `needed` titles; what stands above it is a caption.
    Without one, the separator is the first that divides most rows.
    """
    wanted = set(needed) or set(titles)
    declared = _declared(file)
    found = [
        (-len(columns), -len(row.cells), rank, separator, row, columns)
        for rank, separator in enumerate(declared or SEPARATORS)
        for row, columns in islice(_headers(file, separator, titles, wanted), 1)
    ]
    if not found:
        separator = declared or _commonest(file)
        return Table(separator, None, {}, read_rows(file, separator))
    *_, separator, header, columns = min(found)
    separator = separator if header.width > 1 else ""
    rows = (row for row in read_rows(file, separator) if row.line > header.line)
    return Table(separator, header, columns, rows)


def read_rows(file: TextFile, separator: str) -> Iterator[Row]:
    """The rows that are not empty."""
    lines = enumerate((s for c in file.chunks() for s in c.removesuffix("\n").split("\n")), 1)
    ahead: deque[tuple[int, str]] = deque()
    while entry := ahead.popleft() if ahead else next(lines, None):
        number, text = entry
        if number == 1 and _DECLARATION.match(text):
            continue
        if separator and text.count(separator) > MAX_COLUMNS:
            raise file.error(f"the row has over {MAX_COLUMNS:,} cells", number)
        if '"' in text and (start := _open_cell(text, separator)) is not None:
            ahead.extend(islice(lines, MAX_CELL_LINES - len(ahead)))
            text = _completed(text, start, ahead, separator)
        cells = [_unquoted(cell) for cell in split_cells(text, separator)]
        width = len(cells)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, cells, text, width)


def split_cells(text: str, separator: str) -> list[str]:
    """The cells as they are written, so that joining them gives the text again."""
    if not separator or '"' not in text:
        return text.split(separator) if separator else [text]
    cells, start = [], 0
    while start <= len(text):
        quoted = _quoted_cell(separator).match(text, start)
        end = quoted.end() if quoted else text.find(separator, start)
        end = len(text) if end < 0 else end
        cells.append(text[start:end])
        start = end + 1
    return cells


def quoted(cell: str, separator: str) -> str:
    """The cell as `read_rows` reads it back."""
    plain = not any(each in cell for each in f'"\n{separator}')
    return cell if plain else '"' + cell.replace('"', '""') + '"'


@cache
def _quoted_cell(separator: str) -> re.Pattern[str]:
    # Tables with tabs are often not quoted, so there a stray quote must not join two rows.
    tabbed = r'(?!\t)(?:[^"\n]|"")*+|(?:[^"\t]|"")*+'
    inside = tabbed if separator == "\t" else '(?:[^"]|"")*+'
    end = f"(?={re.escape(separator)}|\\Z)" if separator else r"\Z"
    return re.compile(rf' *"(?:{inside})" *{end}')


def _unquoted(cell: str) -> str:
    cell = cell.strip()
    if cell.startswith('"') and _quoted_cell("").match(cell):
        return cell[1:-1].replace('""', '"').strip()
    return cell


def _open_cell(text: str, separator: str) -> int | None:
    """Where a quoted cell starts that this text does not close."""
    start = 0
    for cell in split_cells(text, separator):
        if _OPEN.match(text, start) and cell.strip() != '"':
            return start
        start += len(cell) + 1
    return None


def _completed(text: str, start: int, ahead: deque[tuple[int, str]], separator: str) -> str:
    """With the lines that close its open cells, which are taken from `ahead`, if any do."""
    whole, taken = text, 0
    for count, (_, line) in enumerate(ahead, 1):
        whole += f"\n{line}"
        if _quoted_cell(separator).match(whole, start):
            text, taken = whole, count
            if (another := _open_cell(whole, separator)) is None:
                break
            start = another
    for _ in range(taken):
        ahead.popleft()
    return text


def _declared(file: TextFile) -> str:
    """Excel's first line, `sep=;`."""
    match = _DECLARATION.match(file.head().partition("\n")[0])
    return match[1] if match else ""


def _headers(
    file: TextFile, separator: str, titles: Mapping[str, str], wanted: set[str]
) -> Iterator[tuple[Row, dict[str, int]]]:
    rows = (row for row in read_rows(file, separator) if row.comment is None)
    for row in islice(rows, MAX_TITLE_ROWS):
        names = [" ".join(re.split(r"[\s_-]+", cell)).strip(" :.") for cell in row.cells]
        columns: dict[str, int] = {}
        for title, spellings in titles.items():
            # Of two columns that fit a title, the one with the earlier spelling has it.
            fitting = (
                column
                for spelling in spellings.split("|")
                for column, name in enumerate(names)
                if column not in columns.values() and re.fullmatch(spelling, name, re.IGNORECASE)
            )
            if (column := next(fitting, None)) is not None:
                columns[title] = column
        if wanted <= columns.keys():
            yield row, columns


def _commonest(file: TextFile) -> str:
    """Tabs if most rows have one; else the separator that gives the most rows one width."""
    scores = {}
    for separator in SEPARATORS:
        rows = (row for row in read_rows(file, separator) if row.comment is None)
        widths = [row.width for row in islice(rows, _SAMPLED_ROWS)]
        divided = Counter(width for width in widths if width > 1)
        if divided and 2 * divided.total() >= len(widths):
            scores[separator] = len(widths) + 1 if separator == "\t" else max(divided.values())
    return max(scores, key=scores.__getitem__, default="")
