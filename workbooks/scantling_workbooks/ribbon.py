"""The Python side of the Excel add-in's buttons, called through xlwings."""

import re

import xlwings as xw

from scantling import ScantlingError
from scantling_addin.functions import FUNCTIONS
from scantling_workbooks.book.opening import new

_CALL = re.compile(r"""("[^"]*")|(?:(?:'(?:[^']|'')*'|\[\d+\]|[\w.]+)!)?(?:_xl\w+\.)*(\w+)\(|'(?:[^']|'')*'""")


@xw.func
def new_workbook(template: str, units: str, path: str) -> str:
    """Write a template with its values. The answer is OK, or why not."""
    try:
        new(template, units).save(path)
    except ScantlingError as error:
        return str(error)
    return "OK"


@xw.func
def unprefixed(formula: str) -> str:
    """The formula with each Scantling function under its bare name, not tied to another machine's add-in."""

    def bare(match: re.Match[str]) -> str:
        name = (match[2] or "").upper()
        return name + "(" if name in FUNCTIONS else match[0]

    return _CALL.sub(bare, formula)
