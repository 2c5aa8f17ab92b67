"""A table of results as CSV or .xlsx, in which text stays text."""

import csv
import io

from scantling_addin.cells import Cell, Grid
from scantling_workbooks.xlsx.address import column_letters
from scantling_workbooks.xlsx.sheet import escape_text

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def as_csv(rows: Grid) -> bytes:
    """A spreadsheet would run text that starts like a formula, so that gets an apostrophe."""

    def field(cell: Cell) -> Cell:
        if isinstance(cell, str):
            return "'" + cell if cell.startswith(_FORMULA_STARTS) else cell
        return repr(cell).removesuffix(".0") if isinstance(cell, float) else cell

    buffer = io.StringIO()
    csv.writer(buffer).writerows([field(cell) for cell in row] for row in rows)
    text = buffer.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")  # Excel needs the mark to see UTF-8.


def as_xlsx(sheets: dict[str, Grid]) -> bytes:
    """Each grid's first row is its headings."""
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, PatternFill

    book = openpyxl.Workbook(write_only=True)
    bold, fill, right = (
        Font("Calibri", 11, bold=True),
        PatternFill("solid", fgColor="DDE5EE"),
        Alignment(horizontal="right"),
    )
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        sheet.auto_filter.ref = f"A1:{column_letters(len(rows[0]))}{len(rows)}"
        numeric = []
        for i, column in enumerate(zip(*rows[:200], strict=True), 1):
            longest = max(len(cell) for cell in column if isinstance(cell, str))
            sheet.column_dimensions[column_letters(i)].width = min(max(longest + 4, 13), 80)
            numeric.append(any(isinstance(cell, float) for cell in column))
        for number, row in enumerate(rows):
            cells = [WriteOnlyCell(sheet, escape_text(v) if isinstance(v, str) else v) for v in row]  # type: ignore[arg-type]
            for cell, value, is_number in zip(cells, row, numeric, strict=True):
                if isinstance(value, str):
                    cell.data_type = "s"
                    if value.startswith(_FORMULA_STARTS):
                        cell.quotePrefix = True
                if number == 0:
                    cell.font, cell.fill = bold, fill
                    if is_number:
                        cell.alignment = right
            sheet.append(cells)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
