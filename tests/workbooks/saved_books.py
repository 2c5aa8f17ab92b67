"""Workbooks as Excel saves them, with the values that a test chooses."""

import io

import xlsxwriter

from helpers import opened
from scantling_workbooks.xlsx.package import zipped


def as_saved(cells, calculation="", sheet="S", change=None):
    """A pair is a formula and its saved value. `calculation` holds the attributes of the calcPr element."""
    with xlsxwriter.Workbook(buffer := io.BytesIO()) as book:
        page = book.add_worksheet(sheet)
        for address, value in cells.items():
            if not isinstance(value, tuple):
                page.write(address, value)
            elif ":" in address:
                page.write_dynamic_array_formula(address, value[0], None, value[1])
            else:
                page.write_formula(address, value[0], None, value[1])
        if change:
            change(book, page)
    parts = opened(buffer.getvalue()).package.parts
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b'fullCalcOnLoad="1"', calculation.encode())
    return zipped(parts)


def unsaved(cells, **options):
    """As a program writes it: text that starts with = is a formula, with no true value."""
    pairs = {at: (value, 0) if str(value).startswith("=") else value for at, value in cells.items()}
    return as_saved(pairs, 'fullCalcOnLoad="1"', **options)
