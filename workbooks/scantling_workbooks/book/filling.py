"""Filling a workbook's input tables from files."""

from pathlib import Path

from scantling_addin.typed import suggestion
from scantling_workbooks.book.input_tables import InputTable, input_tables
from scantling_workbooks.book.moordyn import fill_from_moordyn, is_moordyn
from scantling_workbooks.tabular.matching import read_matched
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.named_cells import template_of
from scantling_workbooks.xlsx.workbook import Workbook


def apply_tables(book: Workbook, settings: list[str], encoding: str | None, notes: list[str]) -> list[Path]:
    """Fill each table of NAME=FILE, and return the files read."""
    tables, done = input_tables(book), dict[str, Path]()
    # A MoorDyn file replaces the segments too, so it goes before a file of them.
    for setting in sorted(settings, key=lambda setting: setting.partition("=")[0].strip().casefold() != "lines"):
        name, _, file = setting.partition("=")
        if not file:
            raise FileError(f'--table needs NAME=FILE, not "{setting}"')
        table = next((table for table in tables.values() if table.name.casefold() == name.strip().casefold()), None)
        if table is None:
            listed = f". The tables are: {', '.join(tables)}" if tables else ". Name its range, with the headings"
            raise FileError(f'the workbook has no input table named "{name}"{suggestion(name, tables) or listed}')
        if table.name in done:
            raise FileError(f"the table {table.name} is given twice")
        done[table.name] = Path(file).expanduser()
        if (template_of(book), table.name) == ("spread", "lines") and is_moordyn(done[table.name]):
            fill_from_moordyn(book, tables, done[table.name], encoding, notes)
        else:
            _fill_from(book, table, done[table.name], encoding, notes)
    return list(done.values())


def _fill_from(book: Workbook, table: InputTable, path: Path, encoding: str | None, notes: list[str]) -> None:
    fields = list(table.fields.values())
    found = read_matched(path, table.name, fields, encoding, notes, ignored=table.computed)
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
