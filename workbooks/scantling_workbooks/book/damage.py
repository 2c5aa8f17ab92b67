"""Damage to a template, cell by cell. The status line sees only the first of it, and in format 1 none."""

import re
from dataclasses import dataclass

from scantling_addin.cells import Cell
from scantling_workbooks.book.formats import format_of, is_si
from scantling_workbooks.book.formats.blueprint import Blueprint
from scantling_workbooks.recalc.problems import FLAG
from scantling_workbooks.xlsx import named_cells
from scantling_workbooks.xlsx.address import Area, Place
from scantling_workbooks.xlsx.dates import date_styles
from scantling_workbooks.xlsx.named_cells import NamedCells, template_of
from scantling_workbooks.xlsx.sheet import Sheet
from scantling_workbooks.xlsx.workbook import Workbook

MOST_IN_STATUS = 3
_REFERENCE = r"\(((?:'(?:[^']|'')*'!)?[^()]*)\)"


@dataclass(frozen=True)
class Damage:
    cell: str
    cause: str

    def __str__(self) -> str:
        return f"{self.cell} {self.cause}"


def damage(book: Workbook) -> list[Damage]:
    template = template_of(book)
    if not template or not book.has_formulas:
        return []
    computed = set(book.computed())
    if format_of(book) == 1:
        gone, moved = _gone_from_format_1(book, template, computed), _moved_in_format_1(book)
    else:
        # A formula such as =300 is a number too.
        numbers = {p for s in book.sheets.values() for p, f in s.formulas.items() if not re.search('[A-Za-z"]', f.text)}
        gone, moved = _gone(book, computed - numbers), []
    gone |= {place for name in ("status", "scantling_status") for place in _places(book, name)} - computed
    order = list(book.sheets)
    typed = [
        Damage(str(place), f"was {'cleared' if book.value(place) is None else 'typed over'}, and has lost its formula")
        for place in sorted(gone, key=lambda place: (order.index(place.sheet), place))
    ]
    return [*typed, *moved, *_copies(book), *_dates(book, computed)]


def status_with(found: list[Damage], status: Cell) -> Cell:
    """A sheet's status, unless it is a verdict that the damage makes worthless."""
    if not found or str(status).startswith(("ERROR", FLAG, "CHECK INPUT")):
        return status
    more = f"; and {len(found) - MOST_IN_STATUS:,} more" * (len(found) > MOST_IN_STATUS)
    return f"CHECK INPUT: {'; '.join(map(str, found[:MOST_IN_STATUS]))}{more}."


def _places(book: Workbook, name: str) -> list[Place]:
    found = book.named(name)
    return list(found.area.places()) if found and found.area else []


def _gone(book: Workbook, computed: set[Place]) -> set[Place]:
    """The workbook's own guards say where its formulas belong, whatever rows were inserted."""

    def areas(name: str, pattern: str) -> list[tuple[Area, re.Match[str]]]:
        texts = (book.formula(place).text for place in _places(book, name) if place in computed)
        matches = filter(None, (re.search(pattern, text) for text in texts))
        return [(area, match) for match in matches if (area := book.area(match[1], hidden))]

    hidden = next((place.sheet for place in _places(book, named_cells.TEMPLATE)), "")
    gone = {place for name in (named_cells.GUARDED, named_cells.WATCHED) for place in _places(book, name)} - computed
    for area, match in areas(named_cells.GUARDED, rf"ISFORMULA{_REFERENCE}\)<(\d+)"):
        bare = set(area.places()) - computed
        if short := max(int(match[2]) - (area.size - len(bare)), 0):
            filled = {place for place in bare if book.value(place) is not None}
            gone |= filled if len(filled) >= short else bare
    for area, _ in areas(named_cells.WATCHED, f"ROWS{_REFERENCE}"):
        gone |= {place for place in area.places() if place not in computed and isinstance(book.value(place), float)}
    return gone


def _gone_from_format_1(book: Workbook, template: str, computed: set[Place]) -> set[Place]:
    """On a sheet where rows or columns have moved, only the named results can be found."""
    model = Blueprint.released(template, 1, is_si(book))
    gone = {place for name in model.results for place in _places(book, name)} - computed
    for sheet in book.sheets.keys() & model.formulas.keys():
        expected, own = model.computed(sheet), {place for place in computed if place.sheet == sheet}
        columns = {place.column for place in expected}
        if not any(place.column in columns for place in own - expected):
            gone |= {place for place in expected - own if isinstance(book.value(place), float)}
    return gone


def _moved_in_format_1(book: Workbook) -> list[Damage]:
    """There an input's own check stands two cells to its right."""
    found = []
    for sheet in book.sheets.values():
        for place, formula in sheet.formulas.items():
            if (match := re.search(rf'"{FLAG}(\w+) must be', formula.text)) and not _original(book, sheet.name):
                home = place._replace(column=place.column - 2)
                for now in _places(book, match[1]):
                    if now.sheet != home.sheet or now.row != home.row or not 1 < now.column < place.column - 1:
                        found.append(Damage(str(home), f"is not used: {match[1]} was cut or moved to {now}"))
    return found


def _original(book: Workbook, sheet: str) -> str | None:
    """The template's sheet with inputs that this one is a copy of: it has the same title, and none of the names."""
    homes = {name.area.sheet for name in book.names if name.area and name.scope is None}
    title = book.value(Place(sheet, 1, 1))
    alike = (home for home in homes if title and book.value(Place(home, 1, 1)) == title)
    return None if sheet in homes or not book.sheets[sheet].formulas else next(alike, None)


def _typed_places(sheet: Sheet) -> set[Place]:
    rules = sheet.validations()
    return {place for area, rule in rules if rule.get("errorTitle") == "Scantling" for place in area.places()}


def _copies(book: Workbook) -> list[Damage]:
    """A copy of the Summary shows a verdict. A copy of another sheet misleads only once its inputs differ."""
    found, summary = [], [place.sheet for place in _places(book, "status")]
    for sheet in book.sheets:
        if home := _original(book, sheet):
            typed = sorted(_typed_places(book.sheets[home]))
            own = [place._replace(sheet=sheet) for place in typed]
            changed = [copy for place, copy in zip(typed, own, strict=True) if book.value(place) != book.value(copy)]
            cause = f"is on a copy of {home}, whose inputs drive nothing: delete that sheet, or paste it as values"
            found += [Damage(str(place), cause) for place in (changed or [Place(sheet, 1, 1)] * (home in summary))[:1]]
    return found


def _dates(book: Workbook, computed: set[Place]) -> list[Damage]:
    styles = date_styles(book)
    if not styles:
        return []
    named = {place: name for name, place in NamedCells.of(book).inputs.items()}
    checked = set[Place]().union(*map(_typed_places, book.sheets.values()))
    return [
        Damage(str(place), f"({named.get(place, 'a table')}) holds a date, as 1/8 or 1-2 becomes when typed")
        for place in sorted(checked - computed)
        if isinstance(book.value(place), float) and book.sheets[place.sheet].elements[place].get("s") in styles
    ]
