"""Filling a workbook's input tables from files, or from a program's rows."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from scantling_addin.typed import key, suggestion
from scantling_workbooks.book.input_tables import InputTable, input_tables
from scantling_workbooks.book.moordyn import fill_from_moordyn, is_moordyn
from scantling_workbooks.book.settings import as_cell
from scantling_workbooks.tabular.fields import match_heading
from scantling_workbooks.tabular.matching import Matched, match_source, read_matched
from scantling_workbooks.tabular.source import Row, Source
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.named_cells import template_of
from scantling_workbooks.xlsx.workbook import Workbook


def fill_table(book: Workbook, name: str, rows: Path | Sequence[Any], encoding: str | None, notes: list[str]) -> None:
    tables = input_tables(book)
    table = next((table for table in tables.values() if table.name.casefold() == name.casefold()), None)
    if table is None:
        listed = f". The tables are: {', '.join(tables)}" if tables else ". Name its range, with the headings"
        raise FileError(f'the workbook has no input table named "{name}"{suggestion(name, tables) or listed}')
    fields = list(table.fields.values())
    if not isinstance(rows, Path):
        if source := _source(table, list(rows)):
            _fill_from(book, table, match_source(source, fields, notes, table.computed), notes)
        else:
            table.fill(book, [], "")
    elif (template_of(book), table.name) == ("spread", "lines") and is_moordyn(rows):
        fill_from_moordyn(book, tables, rows, encoding, notes)
    else:
        _fill_from(book, table, read_matched(rows, table.name, fields, encoding, notes, table.computed), notes)


def _source(table: InputTable, rows: list[Any]) -> Source | None:
    """A program's rows, as a file's would be read. None if there are none."""
    if not rows:
        return None
    label, names = f"the list for {table.name}", [field.name for field in table.fields.values()]
    known = {key(field.name): field for field in table.fields.values()}
    if all(isinstance(row, Mapping) for row in rows):
        names = list(dict.fromkeys(name for row in rows for name in row))
        rows = [[row.get(name) for name in names] for row in rows]
    elif any(isinstance(row, str | Mapping) or not isinstance(row, Iterable) for row in rows):
        raise FileError(f"{label} must have a mapping for every row, or a sequence for every row")
    elif all(isinstance(cell, str) for cell in rows[0]) and any(match_heading(cell, known) for cell in rows[0]):
        names, rows = list(rows[0]), rows[1:]
    cells = [[as_cell(cell, f"{label} row {i}") for cell in row] for i, row in enumerate(rows, 1)]
    filled = [{j: cell for j, cell in enumerate(row, 1) if cell not in (None, "")} for row in cells]
    body: list[Row] = [(i, dict(row)) for i, row in enumerate(filled, 1) if row]
    return Source(label, 0, dict(enumerate(map(str, names), 1)), body)


def _fill_from(book: Workbook, table: InputTable, found: Matched, notes: list[str]) -> None:
    fields = list(table.fields.values())
    source = found.source
    if missing := [field.name for field in fields if not field.optional and field not in found.columns.values()]:
        raise FileError(f"{source.label} row {source.heading_row} has no column headed {', '.join(missing)}")
    if not source.rows:
        raise FileError(f"{source.label} has no rows under its headings")
    if len(source.rows) > table.body.height:
        raise FileError(
            f"{source.label} has {len(source.rows):,} rows, and the table {table.name} holds {table.body.height:,}: "
            f"row {source.rows[table.body.height][0]} is the first that does not fit"
        )
    table.fill(book, [found.values(row) for row in source.rows], source.label)
    if table.computed and not template_of(book) and len(source.rows) < table.body.height:
        notes.append(
            f"{table.name} keeps its {table.body.height} rows. From row {table.body.top + len(source.rows)} of the "
            f"sheet they are blank, but still have formulas for {', '.join(table.computed)}: delete them if they count"
        )
    if unused := [heading for heading in found.others.values() if heading]:
        notes.append(f"{source.label}: these columns are not inputs and were not read: {', '.join(unused)}")
