"""A template's sheets as what is on them: headings, prose, lines, tables and figures, less all that is unused.

They are known by their looks, so that older formats and a user's inserted rows are read too.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from scantling_addin.cells import Cell, CellError
from scantling_workbooks.book.printout.figures import Figure, figures_of
from scantling_workbooks.book.printout.looks import Look, Styles
from scantling_workbooks.kit.styles import GREY, NAVY, SIGNALS
from scantling_workbooks.xlsx import named_cells
from scantling_workbooks.xlsx.address import Area, Place
from scantling_workbooks.xlsx.named_cells import named_value, template_of
from scantling_workbooks.xlsx.package import MAIN
from scantling_workbooks.xlsx.sheet import Sheet
from scantling_workbooks.xlsx.workbook import Workbook

_FOR_THE_SCREEN = re.compile(r" ?(?:Type in the cream cells|Change it on the sheet).*", re.DOTALL)


class Kind(Enum):
    TITLE = auto()
    SECTION = auto()
    PROSE = auto()
    HEADING = auto()
    IN_TABLE = auto()
    LINE = auto()
    FIGURES = auto()


@dataclass(frozen=True)
class Item:
    column: int
    value: float | str | None
    look: Look


@dataclass
class Row:
    """A heading has its table's rows as its `body`."""

    kind: Kind
    number: int
    items: list[Item]
    body: list["Row"] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)

    @property
    def filled(self) -> list[Item]:
        return [item for item in self.items if item.value is not None]


@dataclass(frozen=True)
class Read:
    name: str
    rows: list[Row]


def is_templates(sheet: Sheet, styles: Styles) -> bool:
    first = sheet.elements.get(Place(sheet.name, 1, 1))
    look = Look() if first is None else styles.looks[int(first.get("s", 0))]
    return (look.size, look.colour) == (16, NAVY)


def template_sheets(live: Workbook, copy: Workbook) -> list[Read]:
    if not template_of(copy):
        return []
    styles, unused, found, drawn = Styles(copy), _unused(live), [], set[bytes]()
    for sheet in copy.sheets.values():
        if not sheet.hidden and is_templates(sheet, styles):
            gone = unused[sheet.name] | {number for number in sheet.rows if sheet.is_hidden(number)}
            rows = _classified({n: items for n, items in _items(copy, sheet, styles).items() if n not in gone})
            figures = [figure for figure in figures_of(copy.package, sheet) if figure.row not in unused[sheet.name]]
            figures = [figure for figure in figures if figure.chart not in drawn]  # A plan may be on two sheets.
            drawn |= {figure.chart for figure in figures if figure.chart}
            rows = _without_empty(_with_figures(rows, figures))
            if any(row.kind not in (Kind.TITLE, Kind.PROSE) for row in rows):
                found.append(Read(sheet.name, rows))
    return found


def _unused(live: Workbook) -> dict[str, set[int]]:
    rows: dict[str, set[int]] = defaultdict(set)
    tests, computed = live.named(named_cells.UNUSED), live.computed()
    for place in tests.area.places() if tests and tests.area else ():
        match = place in computed and live.value(place) and re.search(r".*ROWS\((.*)\),0\)", live.formula(place).text)
        if match and (area := live.area(match[1])):
            rows[area.sheet].update(range(area.top, area.bottom + 1))
    return rows


def _items(book: Workbook, sheet: Sheet, styles: Styles) -> dict[int, list[Item]]:
    """By row, within the printed columns. A merged cell is its first."""
    number = str(list(book.sheets).index(sheet.name))
    names = book.root.iterfind(f"{MAIN}definedNames/{MAIN}definedName[@name='_xlnm.Print_Area']")
    printed = next((book.area(name.text) for name in names if name.get("localSheetId") == number), None)
    hidden = {
        column
        for group in sheet.root.iterfind(f"{MAIN}cols/{MAIN}col")
        if group.get("hidden") in ("1", "true")
        for column in range(int(group.get("min")), int(group.get("max")) + 1)
    }
    merged = _areas(sheet, [item.get("ref") for item in sheet.root.iter(MAIN + "mergeCell")])
    covered = {place for area in merged for place in area.places() if place != area.first}
    rules = sheet.root.iter(MAIN + "conditionalFormatting")
    coloured = _areas(sheet, [rule.get("sqref") for rule in rules if "LEFT(" in "".join(rule.itertext())])
    waiting, rows = bool(named_value(book, named_cells.MISSING)), defaultdict(list)
    for place in sorted(sheet.elements.keys() - covered):
        if place.column in hidden or (printed and place.column > printed.right):
            continue
        look, value = styles.looks[int(sheet.elements[place].get("s", 0))], _plain(sheet.values.get(place), waiting)
        if isinstance(value, str) and any(area.holds(place) for area in coloured):
            for words, ink, paper in SIGNALS:
                look = replace(look, bold=True, colour=ink, fill=paper) if value.startswith(words) else look
        if value is not None or look != styles.looks[0]:
            rows[place.row].append(Item(place.column, value, look))
    return rows


def _areas(sheet: Sheet, references: list[str]) -> list[Area]:
    return [area for text in " ".join(references).split() if (area := Area.parse(text, sheet.name))]


def _plain(value: Cell, waiting: bool) -> float | str | None:
    """While a blank workbook waits for inputs, its errors do not show."""
    if isinstance(value, CellError):
        return None if waiting else value.code
    return str(value).upper() if isinstance(value, bool) else None if value == "" else value


def _classified(cells: dict[int, list[Item]]) -> list[Row]:
    rows: list[Row] = []
    table: Row | None = None
    for number, items in cells.items():
        row, first = Row(Kind.LINE, number, items), items[0]
        if number == 1:
            row.kind, row.items = Kind.TITLE, items[:1]
        elif first.look.fill == NAVY:
            row.kind, table = Kind.HEADING, row
        elif first.look.rule == NAVY:
            row.kind = Kind.SECTION
            # A table that starts with a section runs on through the others.
            table = table if table and (table is rows[-1] or rows[rows.index(table) + 1].kind is Kind.SECTION) else None
        elif table and {item.column for item in table.filled} <= {item.column for item in items}:
            row.kind = Kind.IN_TABLE
            table.body += [row] * bool(row.filled)
        elif len(items) == 1 and not isinstance(first.value, float):
            words = _FOR_THE_SCREEN.sub("", first.value or "") if first.look.colour == GREY else first.value
            row.kind, row.items = Kind.PROSE, [replace(first, value=words or None)]
        if row.filled and (row.kind is not Kind.LINE or _has_a_value(row)):
            rows.append(row)
    return rows


def _has_a_value(line: Row) -> bool:
    """A blank input is worth showing. A blank result is not."""
    return any(item.look.fill or (item.value is not None and item.look.colour != GREY) for item in line.items[1:]) or (
        len(line.items) == 1
    )


def _with_figures(rows: list[Row], figures: list[Figure]) -> list[Row]:
    """One that stands beside a table, or beside some lines, comes after them."""
    placed: dict[int, list[Figure]] = defaultdict(list)
    for figure in figures:
        at = next((i for i, row in enumerate(rows) if row.number >= figure.row), len(rows))
        while at < len(rows) and rows[at].kind in (Kind.IN_TABLE, Kind.LINE):
            at += 1
        placed[at].append(figure)
    for at in sorted(placed, reverse=True):
        rows.insert(at, Row(Kind.FIGURES, 0, [], figures=placed[at]))
    return rows


def _without_empty(rows: list[Row]) -> list[Row]:
    """A table with no rows goes, and so does a section that is left with nothing but its note."""
    kept: list[Row] = []
    for row in reversed([row for row in rows if row.kind is not Kind.HEADING or row.body]):
        if row.kind is Kind.SECTION:
            notes = next((i for i, after in enumerate(kept) if not _is_note(after)), len(kept))
            if notes == len(kept) or kept[notes].kind is Kind.SECTION:
                del kept[:notes]
                continue
        kept.insert(0, row)
    return kept


def _is_note(row: Row) -> bool:
    return row.kind is Kind.PROSE and row.items[0].look.colour == GREY
