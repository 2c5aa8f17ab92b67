"""A file's columns matched to a workbook's fields, and its cells read as they require."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from scantling_addin.cells import Cell, CellError
from scantling_addin.typed import ambiguous, key, readings, split_heading, suggestion
from scantling_workbooks.tabular.fields import Field, is_unit, match_heading, same_unit
from scantling_workbooks.tabular.quantities import factor, scaled, split_quantity
from scantling_workbooks.tabular.source import Row, Source, read_source
from scantling_workbooks.xlsx.address import column_letters
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.named_cells import LONGEST_TEXT

_TOTAL = re.compile(r"(grand |sub-? ?)?(totals?|sum|summe|gesamt|totaal|totale|average|Σ)\W*", re.IGNORECASE)
_QUANTITY = re.compile(r"[-+−]?\d[\d.,' ]*(?:[eE][-+]?\d+)?\s?[A-Za-z°%/·²³]{0,6}|[-+]?\.\d+")
# Headings of columns that are no input even if they hold numbers, and of those that may number the rows.
_LABELS = set("case caseno loadcase scenario id no name label row note notes comment comments remarks date".split())
_COUNTERS = {"", *"nr num number index item line run test section station unnamed0".split()}


@dataclass(frozen=True)
class Matched:
    """`columns` are the file's columns that fill a field, by number; `others` are the headings of the rest.

    `factors` convert the columns that the file gives in another unit.
    """

    source: Source
    columns: dict[int, Field]
    others: dict[int, str]
    numbers: "Numbers"
    factors: dict[int, float]

    def values(self, row: Row) -> dict[str, Cell]:
        """A row's values by field name, or an error that names the row, the column and the cause."""
        number, cells = row
        where = f"{self.source.label} row {number}"
        if isinstance(first := next(iter(cells.values())), str) and _TOTAL.fullmatch(first):
            raise FileError(f'{where} starts with "{first}", so it seems to sum up the others: delete it, or rename it')
        for column, field in self.columns.items():
            if field.kind == "text" and _TOTAL.fullmatch(name := str(cells.get(column))):
                raise FileError(f'{where} is named "{name}", so it seems to sum up the others: delete it, or rename it')
        for column in cells.keys() - self.columns.keys() - self.others.keys():
            hint = ". Is a comma inside a number splitting it in two?" * (self.source.delimiter == ",")
            raise FileError(f'{where}, column {column_letters(column)}: "{cells[column]}" is under no heading{hint}')
        return {
            field.name: self._value(cells.get(column), field, f"{where}, column {field.name}", self.factors[column])
            for column, field in self.columns.items()
        }

    def _value(self, cell: Cell, field: Field, label: str, by: float) -> Cell:
        if cell is None and not field.optional:
            raise FileError(f"{label} is blank, so the row is half filled")
        if isinstance(cell, CellError):
            raise FileError(f"{label} holds {cell.cause or 'the error ' + cell.code}")
        if isinstance(cell, str) and len(cell) > LONGEST_TEXT:
            raise FileError(f"{label} is longer than the {LONGEST_TEXT:,} characters that a cell holds")
        if isinstance(cell, str) and field.kind != "text" and readings(cell):
            if cell.endswith("%") and field.unit:
                raise FileError(f'{label} must be in {field.unit}, not "{cell}"')
            cell = self.numbers.read(cell, label)
        if isinstance(cell, float) and by != 1:
            return scaled(cell, by)
        if isinstance(cell, str) and (converted := field.quantity(cell, label)) is not None:
            return converted
        if field.kind == "number" and not isinstance(cell, float | None):
            raise FileError(f'{label} must be a number, not "{str(cell)[:40]}"')
        return f"{cell:.15g}" if field.kind == "text" and isinstance(cell, float) else cell


class Numbers:
    """Reads 1,234 and 1.234 as the file's other numbers show them to be meant, or refuses."""

    def __init__(self, texts: set[str], delimiter: str) -> None:
        marks, grouped = set(), False
        for text in texts:
            if len(found := readings(text)) == 1:
                (mark,) = found
                marks.add(mark)
                grouped = grouped or {".": ",", ",": "."}[mark] in text
        if not marks and delimiter != ";":
            marks = {"."}
        self.mark, self.grouped = marks.pop() if len(marks) == 1 else "", grouped

    def read(self, text: str, label: str) -> float:
        found = readings(text)
        if len(set(found.values())) == 1:
            return next(iter(found.values()))
        # A thousands separator is believed only in a file that has an unmistakable one.
        if self.mark and (self.mark in text or self.grouped):
            return found[self.mark]
        raise ambiguous(text, label)


def read_matched(
    path: Path, name: str, fields: Sequence[Field], encoding: str | None, notes: list[str], ignored: Sequence[str] = ()
) -> Matched:
    """`ignored` are headings known to be no input. `notes` gains what the user should be told."""
    by_key = {key(field.name): field for field in fields}

    def score(texts: list[str]) -> int:
        return len({found[0] for text in texts if (found := match_heading(text, by_key))})

    source = read_source(path, name, score, encoding, notes)
    if source is None:
        raise FileError(f"{path} has no row of headings for {name}. Use these: {', '.join(f.name for f in fields)}")
    return match_source(source, fields, notes, ignored)


def match_source(source: Source, fields: Sequence[Field], notes: list[str], ignored: Sequence[str] = ()) -> Matched:
    labels = _LABELS | set(map(key, ignored))
    by_key, where = {key(field.name): field for field in fields}, f"{source.label} row {source.heading_row}"
    columns: dict[int, Field] = {}
    others, units = {}, {}
    for column, heading in source.headings.items():
        found = match_heading(heading, by_key)
        if found is None:
            others[column] = heading
        elif found[0] in columns.values():
            raise FileError(f"{where} has two columns headed {found[0].name}")
        else:
            columns[column], units[column] = found
    source, below = _without_unit_row(source, columns)
    for column, unit in below.items():
        if unit and units[column] and not same_unit(unit, units[column]):
            raise FileError(f"{where}, column {columns[column].name} is headed {units[column]}, with {unit} under it")
    factors = {at: _factor(units[at] or below.get(at, ""), field, where, notes) for at, field in columns.items()}
    if 1 not in source.headings and _counts(source, 1):
        others[1] = ""
    absent = [field for field in fields if field not in columns.values()]
    for column, heading in others.items():
        if absent and split_heading(heading)[0] not in labels:
            _check_stranger(source, column, heading, absent, where)
    texts = {
        cell
        for _, cells in source.rows
        for column, field in columns.items()
        if field.kind != "text" and isinstance(cell := cells.get(column), str)
    }
    return Matched(source, columns, others, Numbers(texts, source.delimiter), factors)


def _factor(unit: str, field: Field, where: str, notes: list[str]) -> float:
    """What a column in `unit` is multiplied by."""
    label = f"{where}, column {field.name}"
    if field.unit is None and unit:
        notes.append(f"{label} is in {unit}, and the workbook names no unit to check that against")
    elif unit and field.kind != "text" and not same_unit(unit, field.unit or ""):
        by = factor(unit, field.unit or "", label)
        notes.append(f"{label} is converted: 1 {unit} is {by:,.6g} {field.unit}")
        return by
    return 1.0


def _without_unit_row(source: Source, columns: dict[int, Field]) -> tuple[Source, dict[int, str]]:
    """Units may have a row of their own, under the headings."""
    cells = source.rows[0][1] if source.rows else {}
    texts = {column: str(cells[column]) for column, f in columns.items() if column in cells and f.kind == "number"}
    units = [text == "-" or is_unit(text, columns[column]) for column, text in texts.items()]
    if any(readings(text) or split_quantity(text) for text in texts.values()) or not any(units):
        return source, {}
    return replace(source, rows=source.rows[1:]), {column: text.strip("-") for column, text in texts.items()}


def _counts(source: Source, column: int) -> bool:
    """Whether a column only numbers the rows, from 0 or 1."""
    found = [readings(str(cells.get(column))).get(".") for _, cells in source.rows]
    return any(found == list(range(start, start + len(found))) for start in (0, 1))


def _check_stranger(source: Source, column: int, heading: str, absent: list[Field], where: str) -> None:
    """A column that matches nothing may be a remark. It may also be an input, misspelt, which must not be lost."""
    near = difflib.get_close_matches(key(heading), [key(field.name) for field in absent], cutoff=0.75)
    numeric = any(_QUANTITY.fullmatch(str(cells.get(column))) for _, cells in source.rows)
    numeric = numeric and not (key(heading) in _COUNTERS and _counts(source, column))
    if near or (numeric and any(field.kind != "text" for field in absent)):
        names = [field.name for field in absent]
        hint = suggestion(heading, names) or f". Head it Note to have it ignored, or as one of: {', '.join(names)}"
        raise FileError(f'{where}: the column "{heading}" matches no input{hint}')
