"""Excel functions that the engine lacks or gets wrong, and that engineers use too often to do without."""

import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from scantling_addin.cells import CellError
from scantling_addin.typed import readings
from scantling_workbooks.recalc.gaps import Unsupported, as_rows, each, to_engine


class _Failed(Exception):
    """Carries the error value that the function returns."""


def stand_in(name: str, *values: Any) -> Any:
    if name in _SINGLE:
        return each(name, *values, apply=partial(_guarded, _SINGLE[name]))
    return _guarded(_WHOLE[name], *values)


def _guarded(function: Callable[..., Any], *values: Any) -> Any:
    try:
        return function(*values)
    except _Failed as failure:
        return failure.args[0]
    except (np.linalg.LinAlgError, OverflowError):
        return to_engine(CellError("#NUM!"))
    except (TypeError, ValueError, IndexError):
        return to_engine(CellError("#VALUE!"))


def _fail(code: str) -> _Failed:
    return _Failed(to_engine(CellError(code)))


def _number(value: Any = None) -> float:
    if isinstance(value, dict):
        raise _Failed(value)
    if not isinstance(value, str):
        return float(value or 0)
    if "." in (found := readings(value)):
        return found["."]
    if any(letter.isdigit() for letter in value) and not any(letter.isalpha() for letter in value):
        raise Unsupported(f'"{value}" is a number or date only in some countries')
    raise _fail("#VALUE!")


def _multiple(rounding: Callable[[float], int], number: float, step: float) -> float:
    """The quotient is taken to 15 digits first, so that 2.1 is a multiple of 0.3."""
    return float(f"{rounding(float(f'{number / step:.15g}')) * step:.15g}") if step else 0.0


def _classic(rounding: Callable[[float], int], number: Any, step: Any) -> float:
    number, step = _number(number), _number(step)
    if number > 0 > step:
        raise _fail("#NUM!")
    if number and not step and rounding is math.floor:
        raise _fail("#DIV/0!")
    return _multiple(rounding, number, step)


def _modern(rounding: Callable[[float], int], number: Any, step: Any = 1.0, mode: Any = 0.0) -> float:
    number, step = _number(number), abs(_number(step))
    return _multiple(rounding, number, -step if number < 0 and _number(mode) else step)


def _mround(number: Any, step: Any) -> float:
    if _number(number) * _number(step) < 0:
        raise _fail("#NUM!")
    return _multiple(lambda quotient: math.floor(quotient + 0.5), _number(number), _number(step))


def _matrix(value: Any) -> Any:
    for item in (item for row in as_rows(value) for item in row if type(item) not in (float, int)):
        raise _Failed(item) if isinstance(item, dict) else _fail("#VALUE!")
    return np.array(as_rows(value), dtype=float)


def _square(value: Any) -> Any:
    matrix = _matrix(value)
    if matrix.shape[0] != matrix.shape[1]:
        raise _fail("#VALUE!")
    return matrix


def _search(wanted: Any, keys: Any, order: Any = 1.0) -> int:
    """Excel's binary search, among the keys of the wanted kind. The engine would take a blank for zero."""
    if isinstance(wanted, dict):
        raise _Failed(wanted)
    fold: Any = str.casefold if isinstance(wanted, str) else float
    wanted, passed = 0.0 if wanted is None else wanted, operator.le if _number(order) > 0 else operator.ge
    places = [i for i, key in enumerate(keys) if type(key) is type(wanted)]
    low, high = 0, len(places)
    while low < high:
        middle = (low + high - 1) // 2
        low, high = (middle + 1, high) if passed(fold(keys[places[middle]]), fold(wanted)) else (low, middle)
    if not low:
        raise _fail("#N/A")
    return places[low - 1]


def _lines(table: Any, upright: bool) -> Any:
    return list(zip(*as_rows(table), strict=True)) if upright else as_rows(table)


def _lookup(wanted: Any, keys: Any, results: Any = None) -> Any:
    lines = _lines(keys, len(as_rows(keys)[0]) <= len(as_rows(keys)))
    answers = lines[-1] if results is None else [item for row in as_rows(results) for item in row]
    return answers[_search(wanted, lines[0])]


def _table_lookup(upright: bool, wanted: Any, table: Any, number: Any, _: Any = True) -> Any:
    lines = _lines(table, upright)
    if not 1 <= _number(number) < len(lines) + 1:
        raise _fail("#VALUE!" if _number(number) < 1 else "#REF!")
    return lines[int(_number(number)) - 1][_search(wanted, lines[0])]


def _match(wanted: Any, keys: Any, order: Any = 1.0) -> float:
    if len(as_rows(keys)) > 1 < len(as_rows(keys)[0]):
        raise _fail("#N/A")
    return _search(wanted, [item for row in as_rows(keys) for item in row], order) + 1.0


def _log(number: Any, base: Any = 10.0) -> float:
    """Through log10, so that LOG(1000) is exactly 3."""
    if min(_number(number), _number(base)) <= 0:
        raise _fail("#NUM!")
    if _number(base) == 1:
        raise _fail("#DIV/0!")
    return math.log10(_number(number)) / math.log10(_number(base))


_SINGLE: dict[str, Callable[..., Any]] = {
    "CEILING": partial(_classic, math.ceil),
    "FLOOR": partial(_classic, math.floor),
    **dict.fromkeys(("CEILING.MATH", "CEILING.PRECISE"), partial(_modern, math.ceil)),
    **dict.fromkeys(("FLOOR.MATH", "FLOOR.PRECISE"), partial(_modern, math.floor)),
    "LOG": _log,
    "MROUND": _mround,
    "VALUE": _number,
}
_WHOLE: dict[str, Callable[..., Any]] = {
    "LOOKUP": _lookup,
    "MATCH": _match,
    "VLOOKUP": partial(_table_lookup, True),
    "HLOOKUP": partial(_table_lookup, False),
    "MMULT": lambda a, b: (_matrix(a) @ _matrix(b)).tolist(),
    "MINVERSE": lambda a: np.linalg.inv(_square(a)).tolist(),
    "MDETERM": lambda a: float(np.linalg.det(_square(a))),
}
STAND_INS = _SINGLE.keys() | _WHOLE.keys()
