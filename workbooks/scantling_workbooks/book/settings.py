"""Setting a workbook's named inputs."""

from scantling_addin.cells import Cell
from scantling_addin.typed import parse_number, readings
from scantling_workbooks.tabular.fields import Field
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.named_cells import LONGEST_TEXT, NamedCells, unit_of
from scantling_workbooks.xlsx.workbook import Workbook


def apply_settings(book: Workbook, settings: list[str], notes: list[str]) -> None:
    """Store each NAME=VALUE in its named input cell. `notes` gains each conversion of units."""
    if not settings:
        return
    cells, done = NamedCells.of(book), set()
    for setting in settings:
        name, equals, text = setting.partition("=")
        if not equals:
            raise FileError(f'--set needs NAME=VALUE, not "{setting}"')
        place = cells.input(name.strip())
        if place in done:
            raise FileError(f"{name.strip()} is set twice")
        if text.strip().endswith("%") and readings(text) and (unit := unit_of(book, place)):
            raise FileError(f'{name.strip()} must be in {unit}, not "{text}"')
        done.add(place)
        name, value = name.strip(), typed_value(text, name.strip())
        field = Field.at(book, place, name, unit_of(book, place), [])
        if isinstance(value, str) and (converted := field.quantity(value, name)) is not None:
            notes.append(f"{name}: {value} is {converted:,.10g} {field.unit}")
            value = converted
        book.sheets[place.sheet].write(place, value)


def typed_value(text: str, label: str) -> Cell:
    """Nothing is a blank, digits are a number, and anything else is text: never a formula."""
    if len(text) > LONGEST_TEXT:
        raise FileError(f"{label} is longer than the {LONGEST_TEXT:,} characters that a cell holds")
    text = text.strip()
    if readings(text):
        return parse_number(text, label)
    return {"true": True, "false": False}.get(text.casefold(), text or None)
