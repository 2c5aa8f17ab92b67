"""Carrying the inputs of an older workbook into a new one from the same template."""

from collections.abc import Callable

from scantling.cavity.built.parts import with_unit
from scantling_addin.cells import Cell, CellError
from scantling_addin.typed import key, parse_number, readings
from scantling_workbooks import templates
from scantling_workbooks.book.additions import additions
from scantling_workbooks.book.formats import format_of, is_si
from scantling_workbooks.book.formats.blueprint import Blueprint, contents
from scantling_workbooks.book.input_tables import InputTable, input_tables
from scantling_workbooks.kit.units import Unit
from scantling_workbooks.xlsx import named_cells
from scantling_workbooks.xlsx.address import Place
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.named_cells import NamedCells, named_place, named_value, template_of
from scantling_workbooks.xlsx.workbook import Workbook

Convert = Callable[[str, Cell], Cell]


def rebuilt(template: str, old: Workbook, units: str | None) -> tuple[Workbook, list[str], list[str]]:
    """Today's template with the old workbook's job; what was not carried; and the inputs that are new."""
    _check_origin(old, template)
    si, version = units == "si" if units else is_si(old), format_of(old) or 0
    book, input_units = templates.build_with_units(template, si)
    if version < named_cells.FORMAT_VERSION:
        pristine = Blueprint.released(template, version, is_si(old))
    else:
        pristine = Blueprint.of(book if si == is_si(old) else templates.build(template, is_si(old)))
    lost = _carry(old, book, pristine, input_units)
    return book, lost, [name for name in NamedCells.of(book).inputs if name not in pristine.inputs]


def _check_origin(old: Workbook, template: str) -> None:
    label, made = old.package.label, template_of(old)
    if made is None:
        raise FileError(f"{label} does not record a Scantling template: its hidden sheet Workings is missing")
    if made != template:
        raise FileError(f"{label} was made from the template {made}, not {template}")
    version = format_of(old)
    if version not in range(1, named_cells.FORMAT_VERSION + 1):
        raise FileError(f"{label} has a format that this Scantling does not know ({version}): upgrade Scantling")


def _carry(old: Workbook, new: Workbook, pristine: Blueprint, units: dict[str, Unit]) -> list[str]:
    """Copy inputs and tables into `new`, and list what was not carried.

    `pristine` is the template as `old` began. `units` has each input's, by name or by table.column.
    """
    power = is_si(new) - is_si(old)

    def convert(name: str, value: Cell) -> Cell:
        if power and name == "given_stiffener" and isinstance(value, str):  # The one text that has sizes in it.
            return with_unit(value, "mm" if is_si(old) else "in")
        factor = units[name].factor ** power
        if factor != 1 and isinstance(value, str) and readings(value):
            value = parse_number(value, f"{old.package.label}: {name}")
        return float(f"{value * factor:.15g}") if factor != 1 and isinstance(value, float) else value

    lost: list[str] = []
    carried = _inputs(old, new, pristine, convert, lost)
    if named_value(old, named_cells.BLANK) is True:
        carried.add(named_place(old, named_cells.BLANK))
        new.sheets[(place := named_place(new, named_cells.BLANK)).sheet].write(place, True)
    before = {name.casefold(): table for name, table in input_tables(old).items()}
    for name, table in input_tables(new).items():
        if was := before.get(name.casefold()):
            carried |= {place for place in was.body.places() if place.column in was.fields}
            # An older template's example, untouched, gives way to the newer one's, which may have more in it.
            if format_of(old) == named_cells.FORMAT_VERSION or contents(old, was) != pristine.examples.get(name):
                _table(old, was, new, table, convert, lost, format_of(old) == named_cells.FORMAT_VERSION)
        elif name in pristine.names:
            lost.append(f"the table {name} was not found, and keeps the template's example")
    for place in sorted(carried & old.computed().keys()):
        if old.value(place) is None or isinstance(old.value(place), CellError):
            raise FileError(f"{old.package.label}: the input {place} is a formula with no value: recalculate it first")
        lost.append(f"the formula in the input {place}: only its value was carried")
    return lost + additions(old, pristine, carried)


def _inputs(old: Workbook, new: Workbook, pristine: Blueprint, convert: Convert, lost: list[str]) -> set[Place]:
    carried = set()
    for name, place in NamedCells.of(new).inputs.items():
        found = old.named(name)
        if name not in pristine.inputs:  # A name of the user's own is no input.
            continue
        if found and found.area:
            carried.add(found.area.first)
            new.sheets[place.sheet].write(place, convert(name, old.value(found.area.first)))
        else:
            lost.append(f"{name} was not found, and keeps the template's value")
    return carried


def _table(
    old: Workbook, before: InputTable, new: Workbook, after: InputTable, convert: Convert, lost: list[str], alike: bool
) -> None:
    wanted = {key(field.name): field.name for field in after.fields.values()}
    shared = {field.name: wanted[key(field.name)] for field in before.fields.values() if key(field.name) in wanted}
    lost += [f"the column {f.name} of {after.name}" for f in before.fields.values() if f.name not in shared]
    lost += [
        f"the column {n} of {after.name} was not found" for n in wanted.values() if alike and n not in shared.values()
    ]
    rows = [
        {to: convert(f"{after.name}.{key(to)}", row[was]) for was, to in shared.items()} for row in before.rows(old)
    ]
    if len(rows) > after.body.height:
        rows = [row for row in rows if any(value is not None for value in row.values())]
    after.fill(new, rows, old.package.label)
