"""References that the engine cannot follow, written out as ones that it can."""

from scantling_workbooks.recalc.gaps import Unsupported
from scantling_workbooks.xlsx.address import Area, Place, quoted
from scantling_workbooks.xlsx.links import Link


def intersected(area: Area, here: Place) -> str:
    """The range's cell in the formula's row or column. The engine would turn a blank one to zero."""
    cell = Place(area.sheet, here.row if area.height > 1 else area.top, here.column if area.width > 1 else area.left)
    return f"{quoted(cell.sheet)}!{cell.local}" if area.holds(cell) else "#VALUE!"


def across_sheets(text: str, order: list[str]) -> str:
    """First:Last!A1 as a range on each of those sheets. Nothing for any other reference."""
    sheets, _, cells = text.rpartition("!")
    ends = _unquoted(sheets).split(":")
    at = sorted(i for i, sheet in enumerate(order) for end in ends if sheet.casefold() == end)
    return ",".join(f"{quoted(s)}!{cells}" for s in order[at[0] : at[1] + 1]) if len(at) == len(ends) == 2 else ""


def linked(links: dict[int, Link], number: str, sheet: str, cells: str) -> str:
    """A reference into another workbook, turned to one into the sheet that holds its saved values."""
    link = links.get(int(number)) if number.isdecimal() else None
    if link and not sheet:
        sheet, _, cells = link.names.get(cells.casefold(), "").removeprefix("=").rpartition("!")
    if not link or _unquoted(sheet) not in link.sheets or not Area.parse(cells):
        raise Unsupported("links to other workbooks are not followed, and this one has no saved values")
    return f"{linked_sheet(int(number), list(link.sheets).index(_unquoted(sheet)))}!{cells}"


def linked_sheet(link: int, sheet: int) -> str:
    return f"scantling_link_{link}_{sheet}"


def _unquoted(sheet: str) -> str:
    return sheet.strip("'").replace("''", "'").casefold()
