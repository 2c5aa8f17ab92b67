"""Carrying the inputs of an older workbook into a new one from the same template."""

import re
from collections.abc import Callable

from scantling_addin.cells import Cell, CellError
from scantling_addin.typed import key, parse_number, readings
from scantling_workbooks import names
from scantling_workbooks.address import Place
from scantling_workbooks.errors import FileError
from scantling_workbooks.kit.units import Unit
from scantling_workbooks.names import NamedCells, named_value, template_of
from scantling_workbooks.tables import InputTable, input_tables
from scantling_workbooks.xlsx.workbook import Workbook

MOST_LISTED = 12
_TOKEN = re.compile(
    r"'[^']*'!|[\w.]+!|\$?[A-Z]{1,3}\$?\d+(?![\w(])|_XL\w+\.|([A-Z_][\w.]*)|(\d*\.?\d+(?:E[-+]?\d+)?)|([-+*/^])"
)

Convert = Callable[[str, Cell], Cell]


def check_origin(old: Workbook, template: str) -> None:
    label, made = old.package.label, template_of(old)
    if made is None:
        raise FileError(f"{label} does not record a Scantling template: its hidden sheet Workings is missing")
    if made != template:
        raise FileError(f"{label} was made from the template {made}, not {template}")
    version = named_value(old, names.FORMAT)
    if not isinstance(version, float) or version > names.FORMAT_VERSION:
        raise FileError(f"{label} has a format that this Scantling does not know ({version}): upgrade Scantling")


def is_si(book: Workbook) -> bool:
    return named_value(book, names.UNITS) == "si"


def carry(old: Workbook, new: Workbook, pristine: Workbook, units: dict[str, Unit]) -> list[str]:
    """Copy inputs and tables into `new`, and list what was not carried.

    `pristine` is the template in the units of `old`. `units` has each input's, by name or by table.column.
    """
    power = is_si(new) - is_si(old)

    def convert(name: str, value: Cell) -> Cell:
        factor = units[name].factor ** power
        if factor != 1 and isinstance(value, str) and readings(value):
            value = parse_number(value, f"{old.package.label}: {name}")
        return float(f"{value * factor:.15g}") if factor != 1 and isinstance(value, float) else value

    lost: list[str] = []
    carried = _inputs(old, new, convert, lost)
    before = {name.casefold(): table for name, table in input_tables(old).items()}
    for name, table in input_tables(new).items():
        if name.casefold() in before:
            carried |= _table(old, before[name.casefold()], new, table, convert, lost)
        else:
            lost.append(f"the table {name} was not found, and keeps the template's example")
    for place in sorted(carried & old.computed().keys()):
        if old.value(place) is None or isinstance(old.value(place), CellError):
            raise FileError(f"{old.package.label}: the input {place} is a formula with no value: recalculate it first")
        lost.append(f"the formula in the input {place}: only its value was carried")
    return lost + _additions(old, pristine, carried)


def _inputs(old: Workbook, new: Workbook, convert: Convert, lost: list[str]) -> set[Place]:
    carried = set()
    for name, place in NamedCells.of(new).inputs.items():
        found = old.named(name)
        if found and found.area:
            carried.add(found.area.first)
            new.sheets[place.sheet].write(place, convert(name, old.value(found.area.first)))
        else:
            lost.append(f"{name} was not found, and keeps the template's value")
    return carried


def _table(
    old: Workbook, before: InputTable, new: Workbook, after: InputTable, convert: Convert, lost: list[str]
) -> set[Place]:
    wanted = {key(field.name): field.name for field in after.fields.values()}
    shared = {field.name: wanted[key(field.name)] for field in before.fields.values() if key(field.name) in wanted}
    lost += [f"the column {f.name} of {after.name}" for f in before.fields.values() if f.name not in shared]
    lost += [f"the column {n} of {after.name} was not found" for n in wanted.values() if n not in shared.values()]
    rows = [
        {to: convert(f"{after.name}.{key(to)}", row[was]) for was, to in shared.items()} for row in before.rows(old)
    ]
    if len(rows) > after.body.height:
        rows = [row for row in rows if any(value is not None for value in row.values())]
    after.fill(new, rows, old.package.label)
    return {place for place in before.body.places() if place.column in before.fields}


def _additions(old: Workbook, pristine: Workbook, carried: set[Place]) -> list[str]:
    """What the user added or typed over. Rows may have moved and sheets been renamed, so cells go by content."""
    known = {_rounded(value) for sheet in pristine.sheets.values() for value in sheet.values.values()}
    shapes = {_shape(f.text) for sheet in pristine.sheets.values() for f in sheet.formulas.values()}
    owners, formulas, found = old.computed(), pristine.computed(), []
    for title, sheet in old.sheets.items():
        own = [place for place, formula in sheet.formulas.items() if _shape(formula.text) not in shapes]
        unmoved = title in pristine.sheets and all(
            name.area == getattr(old.named(name.name), "area", name.area)
            for name in pristine.names
            if name.area and name.area.sheet == title
        )
        typed = {
            place: value for place, value in sheet.values.items() if place not in owners and value not in (None, "")
        }
        own += [
            place for place, value in typed.items() if _rounded(value) not in known or (unmoved and place in formulas)
        ]
        if cells := [place.local for place in sorted(set(own) - carried)]:
            more = f" and {len(cells) - MOST_LISTED:,} more" * (len(cells) > MOST_LISTED)
            found.append(
                f"cells of the sheet {title} that are not the template's: {', '.join(cells[:MOST_LISTED])}{more}"
            )
        if old.package.related(sheet.part, "comments"):
            found.append(f"the comments on the sheet {title}")
    for folder, what in (("xl/media/", "pictures"), ("xl/vbaProject", "macros")):
        if any(part.startswith(folder) for part in old.package.parts):
            found.append(f"the workbook's {what}")
    if _drawn(old) > _drawn(pristine):
        found.append("added charts, shapes or text boxes")
    return found + [f"the name {name.name}" for name in old.names if not pristine.named(name.name)]


def _rounded(value: Cell) -> Cell:
    return float(f"{value:.15g}") if isinstance(value, float) else value


def _shape(formula: str) -> tuple[str, ...]:
    """A formula's names, numbers and signs, which survive moved rows and a save by another program."""
    found = _TOKEN.findall(re.sub(r'"[^"]*"', "", formula).upper())
    return tuple(name or sign or f"{float(number):.12g}" for name, number, sign in found if name or number or sign)


def _drawn(book: Workbook) -> int:
    parts = (part for sheet in book.sheets.values() for part in book.package.related(sheet.part, "drawing"))
    return sum(1 for part in parts for _ in book.package.xml(part).iter("{*}sp", "{*}graphicFrame"))
