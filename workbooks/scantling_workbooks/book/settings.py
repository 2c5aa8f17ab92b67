"""Setting a workbook's named inputs."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from numbers import Real
from typing import cast

import numpy as np

from scantling_addin.cells import Cell
from scantling_addin.typed import parse_number, readings
from scantling_workbooks.tabular.fields import Field
from scantling_workbooks.xlsx.address import Place
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.named_cells import LONGEST_TEXT, TITLE_BLOCK, NamedCells, template_of, unit_of
from scantling_workbooks.xlsx.workbook import Workbook


class AsRead(str):
    """Text that a table's reader has already found to be no number, and that is stored as it is."""


def checked_settings(
    book: Workbook, settings: Sequence[tuple[str, object]], notes: list[str], cells: NamedCells | None = None
) -> dict[Place, Cell]:
    """What each named input's cell is to hold. `notes` gains each conversion of units."""
    found: dict[Place, Cell] = {}
    for name, given in settings:
        cells = cells or NamedCells.of(book)
        if (place := cells.input(name)) in found:
            raise FileError(f"{name} is set twice")
        if name.casefold() in TITLE_BLOCK and template_of(book):
            found[place] = _as_typed(given, name)
            continue
        typed = isinstance(given, str) and not isinstance(given, AsRead)
        found[place] = _typed(book, place, name, str(given), notes) if typed else as_cell(given, name)
    return found


def apply_settings(book: Workbook, values: dict[Place, Cell]) -> None:
    for place, value in values.items():
        book.sheets[place.sheet].write(place, value)


def as_cell(value: object, label: str) -> Cell:
    """A program's value as a cell holds it."""
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if value is None or isinstance(value, str):
        return None if value is None else str(value)
    if not isinstance(value, Real | Decimal) or not abs(cast(float, value)) < 1e308:
        raise FileError(f"{label} must be a finite number, text, True, False or None, not {value!r:.40}")
    return float(value)


def _as_typed(given: object, name: str) -> Cell:
    """Job 0042 and revision 1.10 are not numbers."""
    value = given.isoformat()[:10] if isinstance(given, date) else as_cell(given, name)
    text = f"{value:.15g}" if isinstance(value, float) else "" if value is None else str(value).strip()
    if len(text) > LONGEST_TEXT:
        raise FileError(f"{name} is longer than the {LONGEST_TEXT:,} characters that a cell holds")
    return text or None


def _typed(book: Workbook, place: Place, name: str, text: str, notes: list[str]) -> Cell:
    if text.strip().endswith("%") and readings(text) and (unit := unit_of(book, place)):
        raise FileError(f'{name} must be in {unit}, not "{text}"')
    value, field = typed_value(text, name), Field.at(book, place, name, unit_of(book, place), [])
    if isinstance(value, str) and (converted := field.quantity(value, name)) is not None:
        notes.append(f"{name}: {value} is {converted:,.10g} {field.unit}")
        return converted
    return value


def typed_value(text: str, label: str) -> Cell:
    """Nothing is a blank, digits are a number, and anything else is text: never a formula."""
    if len(text) > LONGEST_TEXT:
        raise FileError(f"{label} is longer than the {LONGEST_TEXT:,} characters that a cell holds")
    text = text.strip()
    if readings(text):
        return parse_number(text, label)
    return {"true": True, "false": False}.get(text.casefold(), text or None)
