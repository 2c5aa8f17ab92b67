"""The template workbooks. Each module or package has `build(si)`, which returns the finished `Book`."""

from importlib import import_module
from typing import TYPE_CHECKING

from scantling_workbooks.xlsx.named_cells import NamedCells
from scantling_workbooks.xlsx.package import Package
from scantling_workbooks.xlsx.workbook import Workbook

if TYPE_CHECKING:  # The kit imports openpyxl, which recalc does without.
    from scantling_workbooks.kit.units import Unit

TEMPLATES = ("mooring", "spread", "cavity", "shock", "ring")
SELFTEST = "selftest"
NOT_RUN = "NOT RUN: enable editing, or press Ctrl+Alt+F9 (Excel) or Ctrl+Shift+F9 (LibreOffice)."


def build(template: str, si: bool = False, blank: bool = False) -> Workbook:
    """A template with its example's inputs, or `blank` of them, not yet calculated."""
    return build_with_units(template, si, blank)[0]


def build_with_units(template: str, si: bool, blank: bool = False) -> tuple[Workbook, "dict[str, Unit]"]:
    """The same, with the unit of each input."""
    book = import_module(f"{__name__}.{template}").build(si)
    if blank:
        book.make_blank()
    return Workbook(Package(book.to_bytes(), f"the {template} template")), book.units


def mark_not_run(book: Workbook) -> None:
    """A new self-test gets no cached values: only the user's spreadsheet may pass it."""
    place = NamedCells.of(book).results["verdict"]
    book.sheets[place.sheet].write(place, NOT_RUN, computed=True)
