"""What a user has added to a template, or typed over in it."""

from scantling_workbooks.book.formats.blueprint import Blueprint, drawn, mark, pictures, shape
from scantling_workbooks.xlsx.address import Place
from scantling_workbooks.xlsx.sheet import Sheet
from scantling_workbooks.xlsx.workbook import Workbook

MOST_LISTED = 12


def additions(book: Workbook, template: Blueprint, inputs: set[Place]) -> list[str]:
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
    if pictures(book) > template.pictures:
        found.append("the workbook's pictures")
    if any(part.startswith("xl/vbaProject") for part in book.package.parts):
        found.append("the workbook's macros")
    if drawn(book) > template.drawn:
        found.append("added charts, shapes or text boxes")
    known = {name.casefold() for name in template.names}
    return found + [f"the name {name.name}" for name in book.names if name.name.casefold() not in known]


def _foreign_cells(book: Workbook, template: Blueprint) -> dict[str, set[Place]]:
    shapes, owners, found = set(template.shapes), book.computed(), {}
    for title, sheet in book.sheets.items():
        model = _model(book, sheet, template)
        fixed = set(template.constants[model]) if model else set()
        typed = {place: v for place, v in sheet.values.items() if place not in owners and v not in (None, "")}
        if model and not book.has_formulas:  # In a values-only copy every result is a constant.
            computed = template.computed(model)
            typed = {place: v for place, v in typed.items() if place._replace(sheet=model) not in computed}
        found[title] = {place for place, value in typed.items() if mark(place, value) not in fixed}
        found[title] |= {place for place, formula in sheet.formulas.items() if shape(formula.text) not in shapes}
    for name in template.results:
        if book.has_formulas and (result := book.named(name)) and result.area and result.area.first not in owners:
            found[result.area.sheet].add(result.area.first)
    return found


def _model(book: Workbook, sheet: Sheet, template: Blueprint) -> str | None:
    """The template's sheet of the same name or, since it may have been renamed, with the same title in A1."""
    title = sheet.values.get(Place(sheet.name, 1, 1))
    renamed = (name for name, own in template.titles.items() if name not in book.sheets and own == title)
    return sheet.name if sheet.name in template.titles else next(renamed, None)
