"""Finding the table in a file: its sheet or delimiter, and its heading row."""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from scantling_addin.arguments import MOST_ROWS
from scantling_addin.cells import Cell, CellError
from scantling_workbooks.tabular.decoding import decode
from scantling_workbooks.xlsx.address import Area
from scantling_workbooks.xlsx.dates import date_styles
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.files import read_bytes
from scantling_workbooks.xlsx.package import Package
from scantling_workbooks.xlsx.sheet import Sheet
from scantling_workbooks.xlsx.workbook import Workbook

MOST_BYTES = 50 * 2**20
MOST_COLUMNS = 1_000
HEADING_WITHIN = 100
# In a file of one column the first of these wins, which leaves 72,5 whole.
_DELIMITERS = ";\t|,"

Row = tuple[int, dict[int, Cell]]
"""A row's number in its file, and its filled cells by column number."""
Score = Callable[[list[str]], int]


@dataclass(frozen=True)
class Source:
    """A heading row and the filled rows under it. `delimiter` is empty for a workbook."""

    label: str
    heading_row: int
    headings: dict[int, str]
    rows: list[Row]
    delimiter: str = ""


def read_source(path: Path, name: str, score: Score, encoding: str | None, notes: list[str]) -> Source | None:
    """The table under the row in which `score` counts most known headings, if any row has one."""
    data, label = read_bytes(path, MOST_BYTES), str(path)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _from_workbook(Workbook(Package(data, label)), name, score)
    text = decode(data, label, encoding, notes)
    if not text.strip():
        raise FileError(f"{label} is empty")
    stated = re.match(r'"?sep=(.)"?[,;]*[\r\n]', text, re.IGNORECASE)
    tried = {d: _heading(list(islice(_csv_rows(text, d, ""), HEADING_WITHIN)), score) for d in _DELIMITERS}
    delimiter = stated[1] if stated else max(tried, key=tried.__getitem__)
    return _source(
        label, list(islice(_csv_rows(text, delimiter, label), MOST_ROWS + HEADING_WITHIN + 1)), score, delimiter
    )


def _csv_rows(text: str, delimiter: str, label: str) -> Iterator[Row]:
    """With no `label` this is only a trial of the delimiter, and raises nothing."""
    reader, number = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True), 0
    try:
        for number, cells in enumerate(reader, 1):
            if label and any(cell.count("\n") and cell.count(delimiter) > 1 for cell in cells):
                raise csv.Error("a quotation mark runs on over the rows after it")
            if filled := {i: cell for i, cell in enumerate(map(_trimmed, cells), 1) if cell}:
                yield number, dict(filled)
    except csv.Error as error:
        if label:
            raise FileError(f"{label} cannot be read at row {number}: {error}") from None


def _trimmed(text: str) -> str:
    return text.replace("\xa0", " ").strip().strip("\u200b\ufeff").strip()


def _heading(rows: list[Row], score: Score) -> tuple[int, int, int]:
    """The best row's score, its width and minus its index: of equal rows, the first."""
    texts = ([cell for cell in cells.values() if isinstance(cell, str)] for _, cells in rows[:HEADING_WITHIN])
    return max(((score(row[:MOST_COLUMNS]), len(row), -i) for i, row in enumerate(texts)), default=(0, 0, 0))


def _source(label: str, rows: list[Row], score: Score, delimiter: str = "") -> Source | None:
    found, _, index = _heading(rows, score)
    if not found:
        return None
    (number, headings), body = rows[-index], rows[1 - index :]
    if len(body) > MOST_ROWS or len(headings) > MOST_COLUMNS:
        raise FileError(f"{label} has more than the limit of {MOST_ROWS:,} rows or {MOST_COLUMNS:,} columns")
    return Source(label, number, {i: str(cell) for i, cell in headings.items()}, body, delimiter)


def _from_workbook(book: Workbook, name: str, score: Score) -> Source | None:
    """The range, Excel table or sheet called `name`, or else the one visible sheet that fits best."""
    label, dates = book.package.label, date_styles(book)
    if area := named_table(book, name):
        return _source(label, _sheet_rows(book.sheets[area.sheet], dates, area), score)
    sheets = {title: _sheet_rows(sheet, dates) for title, sheet in book.sheets.items() if not sheet.hidden}
    scores = {title: _heading(rows, score)[0] for title, rows in sheets.items()}
    fitting = [title for title in sheets if scores[title]]
    best = [title for title in fitting if title.strip().casefold() == name.casefold()]
    best = best or [title for title in fitting if scores[title] == max(scores.values())]
    if len(best) > 1:
        raise FileError(f'{label} has such a table on the sheets {" and ".join(best)}: name the one to read "{name}"')
    return _source(label + f" sheet {best[0]}" * (len(sheets) > 1), sheets[best[0]], score) if best else None


def named_table(book: Workbook, name: str) -> Area | None:
    """The headings and rows of an Excel table or a named range."""
    if (table := book.tables.get(name.casefold())) and table.heading_rows:
        return table.area._replace(bottom=table.area.bottom - table.total_rows)
    found = book.named(name)
    if not found or not found.area or found.area.height == 1:
        return None
    return found.area


def _sheet_rows(sheet: Sheet, dates: set[str], area: Area | None = None) -> list[Row]:
    """A value that cannot be trusted becomes an error that says why."""
    rows: dict[int, dict[int, Cell]] = defaultdict(dict)
    for place in sorted(sheet.values.keys() | sheet.formulas.keys()):
        value = sheet.values.get(place)
        if value is None and place in sheet.formulas:
            value = CellError("#N/A", "a formula with no saved value: open the file and save it")
        elif isinstance(value, float) and sheet.elements[place].get("s") in dates:
            value = CellError("#VALUE!", "a date or time")
        elif isinstance(value, str):
            value = _trimmed(value) or None
        if value is not None and (area is None or area.holds(place)):
            rows[place.row][place.column] = value
    return list(rows.items())
