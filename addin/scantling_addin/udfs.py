"""The module that xlwings imports: a UDF for each declaration.

xlwings cannot return an error value, so a failure leaves here as text such as "#NUM! the cause".
Scantling's own add-in turns that into the real error; any Scantling function reads it as one.
"""

import inspect
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

import xlwings as xw

from scantling_addin.cells import ERROR_CODES, Cell, CellError
from scantling_addin.declare import CATEGORY, CellFunction
from scantling_addin.functions import FUNCTIONS

LONGEST_TEXT = 255  # Excel refuses a whole array for one longer string.
CUT = "… [cut]"
# COM hands over the newer errors (#SPILL!, #CALC! and others) as bare integers. Numbers come as floats.
_COM_ERRORS = range(-2146826300, -2146826200)


def _from_excel(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_from_excel(item) for item in value]
    if isinstance(value, datetime):  # A cell that is formatted as a date or as currency holds a number all the same.
        return (value.replace(tzinfo=None) - datetime(1899, 12, 30)) / timedelta(days=1)
    if isinstance(value, Decimal):
        return float(value)
    return CellError("#VALUE!") if isinstance(value, int) and value in _COM_ERRORS else value


def _to_excel(cell: Cell) -> Any:
    if isinstance(cell, CellError):
        cell = f"{cell.code} {cell.cause}"
    elif isinstance(cell, str) and cell.partition(" ")[0] in ERROR_CODES:  # A user's name, which must stay text.
        cell = cell.replace(" ", "\xa0", 1)
    if isinstance(cell, str) and len(units := cell.encode("utf-16-le", "replace")) > 2 * LONGEST_TEXT:
        return units[: 2 * (LONGEST_TEXT - len(CUT))].decode("utf-16-le", "ignore") + CUT
    return cell


def _udf(function: CellFunction) -> Callable[..., Any]:
    def udf(*values: Any) -> list[list[Any]]:
        return [[_to_excel(cell) for cell in row] for row in function(*map(_from_excel, values))]

    udf.__name__ = udf.__qualname__ = function.name
    udf.__doc__ = function.help
    udf.__annotations__ = {}
    kind, empty = inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.empty
    parameters = [inspect.Parameter(a.name, kind, default=None if a.optional else empty) for a in function.arguments]
    udf.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    decorated = udf
    for item in function.arguments:
        decorated = xw.arg(item.name, doc=item.description, ndim=2, err_to_str=True)(decorated)
    return xw.func(category=CATEGORY)(decorated)


globals().update({name: _udf(function) for name, function in FUNCTIONS.items()})
