"""Structured references into Excel tables: Lines[length], Lines[#All], Lines[[#This Row],[rise]:[weight]]."""

import re

from scantling_workbooks.xlsx.address import Area, Place
from scantling_workbooks.xlsx.workbook import Workbook


def table_area(book: Workbook, text: str, caller: Place | None) -> Area | None:
    """The cells that `text` means in a formula at `caller`, or None."""
    name, _, rest = text.partition("[")
    table = book.tables.get(name.casefold())
    if not name and caller:
        table = next((item for item in book.tables.values() if item.area.holds(caller)), None)
    if table is None:
        return None
    rest = rest[:-1].strip()
    marks = ["#this row"] if rest.startswith("@") else []
    rest = rest.removeprefix("@")
    items = [rest] * bool(rest)
    if rest.startswith("["):  # XlsxWriter may leave the brackets off a column's name.
        items = [a or b.strip() for a, b in re.findall(r"\[((?:'.|[^\]])*)\]|([^\[\],:\s][^\[\],:]*)", rest)]
    marks += [item.casefold() for item in items if item.startswith("#")]
    wanted = [re.sub(r"'(.)", r"\1", item).casefold() for item in items if not item.startswith("#")]
    area, headings = table.area, [column.casefold() for column in table.columns]
    first, last = area.top + table.heading_rows, area.bottom - table.total_rows
    bands = {"#all": (area.top, area.bottom), "#headers": (area.top, first - 1), "#data": (first, last)}
    bands["#totals"] = (last + 1, area.bottom)
    if caller:
        bands["#this row"] = (caller.row, caller.row)
    if not (set(marks) <= set(bands) and set(wanted) <= set(headings)):
        return None
    rows = [bands[mark] for mark in marks or ["#data"]]
    columns = [area.left + headings.index(item) for item in wanted] or [area.left, area.right]
    found = Area(area.sheet, min(top for top, _ in rows), min(columns), max(end for _, end in rows), max(columns))
    return found if found.height > 0 else None
