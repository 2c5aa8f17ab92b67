"""What a user has added to a template, or typed over in it."""

import re

from scantling_addin.cells import Cell
from scantling_workbooks.address import Place
from scantling_workbooks.names import NamedCells
from scantling_workbooks.tables import input_tables
from scantling_workbooks.xlsx.sheet import Sheet
from scantling_workbooks.xlsx.workbook import Workbook

MOST_LISTED = 12
_TOKEN = re.compile(
    r"'(?:[^']|'')*'!|[\w.]+!|\$?[A-Z]{1,3}\$?\d+(?![\w(])|_XL\w+\."
    r"|([A-Z_][\w.]*)|(\d*\.?\d+(?:E[-+]?\d+)?)|([-+*/^])"
)


def additions(book: Workbook, template: Workbook, inputs: set[Place]) -> list[str]:
    """In words, all that `book` has besides its `inputs` and what `template` has."""
    found = []
    for title, places in _foreign_cells(book, template).items():
        if cells := [place.local for place in sorted(places - inputs)]:
            listed = ", ".join(cells[:MOST_LISTED]) + f" and {len(cells) - MOST_LISTED:,} more" * (
                len(cells) > MOST_LISTED
            )
            found.append(f"cells of the sheet {title} that are not the template's: {listed}")
        if book.package.related(book.sheets[title].part, "comments"):
            found.append(f"the comments on the sheet {title}")
    for folder, what in (("xl/media/", "pictures"), ("xl/vbaProject", "macros")):
        if any(part.startswith(folder) for part in book.package.parts):
            found.append(f"the workbook's {what}")
    if _drawn(book) > _drawn(template):
        found.append("added charts, shapes or text boxes")
    return found + [f"the name {name.name}" for name in book.names if not template.named(name.name)]


def _foreign_cells(book: Workbook, template: Workbook) -> dict[str, set[Place]]:
    """Rows may have moved, so a constant is known by its column and value, and a formula by its shape."""
    examples = set(NamedCells.of(template).inputs.values())
    for table in input_tables(template).values():
        examples.update(table.body.places())
    shapes = {_shape(formula.text) for sheet in template.sheets.values() for formula in sheet.formulas.values()}
    owners, computed, found = book.computed(), template.computed(), {}
    for title, sheet in book.sheets.items():
        model = _model(book, sheet, template)
        fixed = {(p.column, _rounded(v)) for p, v in model.values.items() if p not in examples} if model else set()
        typed = {place: v for place, v in sheet.values.items() if place not in owners and v not in (None, "")}
        if model and not book.has_formulas:  # In a values-only copy every result is a constant.
            typed = {place: v for place, v in typed.items() if place._replace(sheet=model.name) not in computed}
        found[title] = {place for place, value in typed.items() if (place.column, _rounded(value)) not in fixed}
        found[title] |= {place for place, formula in sheet.formulas.items() if _shape(formula.text) not in shapes}
    for name in NamedCells.of(template).results:
        if book.has_formulas and (result := book.named(name)) and result.area and result.area.first not in owners:
            found[result.area.sheet].add(result.area.first)
    return found


def _model(book: Workbook, sheet: Sheet, template: Workbook) -> Sheet | None:
    """The template's sheet of the same name or, since it may have been renamed, with the same title in A1."""
    title = sheet.values.get(Place(sheet.name, 1, 1))
    renamed = (
        s for name, s in template.sheets.items() if name not in book.sheets and s.values.get(Place(name, 1, 1)) == title
    )
    return template.sheets.get(sheet.name) or next(renamed, None)


def _rounded(value: Cell) -> Cell:
    return float(f"{value:.15g}") if isinstance(value, float) else value


def _shape(formula: str) -> tuple[str, ...]:
    """A formula's names, numbers and signs, which survive moved rows and a save by another program."""
    found = _TOKEN.findall(re.sub(r'"[^"]*"', "", formula).upper())
    return tuple(name or sign or f"{float(number):.12g}" for name, number, sign in found if name or number or sign)


def _drawn(book: Workbook) -> int:
    parts = (part for sheet in book.sheets.values() for part in book.package.related(sheet.part, "drawing"))
    return sum(1 for part in parts for _ in book.package.xml(part).iter("{*}sp", "{*}graphicFrame"))
