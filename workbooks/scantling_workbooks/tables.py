"""A workbook's input tables, and filling them from files."""

from dataclasses import dataclass
from pathlib import Path

from scantling_addin.cells import Cell
from scantling_addin.typed import label_and_unit, suggestion
from scantling_workbooks.address import Area, Place
from scantling_workbooks.errors import FileError
from scantling_workbooks.names import template_of
from scantling_workbooks.tabular.fields import Field
from scantling_workbooks.tabular.matching import read_matched
from scantling_workbooks.tabular.source import named_table
from scantling_workbooks.xlsx.workbook import Workbook


@dataclass(frozen=True)
class InputTable:
    """A named range or Excel table with a row of headings. Columns of formulas are `computed`, and never written."""

    name: str
    body: Area
    fields: dict[int, Field]
    computed: list[str]

    def rows(self, book: Workbook) -> list[dict[str, Cell]]:
        """Every row up to the last that is filled."""
        rows = [{f.name: row[at - self.body.left] for at, f in self.fields.items()} for row in book.grid(self.body)]
        while rows and all(value in (None, "") for value in rows[-1].values()):
            rows.pop()
        return rows

    def fill(self, book: Workbook, rows: list[dict[str, Cell]], origin: str) -> None:
        """Replace all that was typed in the table."""
        if len(rows) > self.body.height:
            raise FileError(f"{origin} has {len(rows):,} rows, and the table {self.name} holds {self.body.height:,}")
        sheet = book.sheets[self.body.sheet]
        for i in range(max(len(rows), len(book.grid(self.body)))):
            for column, field in self.fields.items():
                place = Place(sheet.name, self.body.top + i, column)
                if place in sheet.formulas:
                    sheet.drop_formula(place)
                sheet.write(place, rows[i].get(field.name) if i < len(rows) else None)


def input_tables(book: Workbook) -> dict[str, InputTable]:
    names = [name.name for name in book.names] + [table.name for table in book.tables.values()]
    owners = book.computed()
    found = (_table(book, name, area, owners) for name in names if (area := named_table(book, name)))
    return {table.name: table for table in found if table}


def _table(book: Workbook, name: str, area: Area, owners: dict[Place, Place]) -> InputTable | None:
    headings = book.grid(area._replace(bottom=area.top))
    if not headings or area.first in owners or not isinstance(headings[0][0], str):
        return None
    body, fields, computed = area._replace(top=area.top + 1), {}, []
    template = bool(template_of(book))
    validated = [area for area, _ in book.sheets[area.sheet].validations()]
    for column, heading in enumerate(headings[0], area.left):
        if not isinstance(heading, str):
            continue
        cells = body._replace(left=column, right=column)
        label, unit = label_and_unit(heading)
        if template and unit is None:
            unit = ""
        if any(map(cells.holds, owners)) and not (template and any(a.holds(cells.first) for a in validated)):
            computed.append(label)
        else:
            fields[column] = Field.at(book, cells.first, label, unit, [row[0] for row in book.grid(cells)])
    return InputTable(name, body, fields, computed) if fields else None


def apply_tables(book: Workbook, settings: list[str], encoding: str | None, notes: list[str]) -> list[Path]:
    """Fill each table of NAME=FILE, and return the files read."""
    tables, done = input_tables(book), dict[str, Path]()
    for setting in settings:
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
