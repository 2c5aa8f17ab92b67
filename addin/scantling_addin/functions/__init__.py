"""Every cell function, by its name in a formula."""

from types import ModuleType
from typing import Any

from scantling_addin.arguments import Argument, Text
from scantling_addin.cells import CellError, Grid
from scantling_addin.declare import CellFunction, Example, cell_function
from scantling_addin.functions import (
    cavity,
    cavity_built,
    cavity_walls,
    chain,
    legs,
    materials,
    mooring,
    particulars,
    refinements,
    ring,
    shock,
    spread,
    spread_design,
    weather,
)
from scantling_addin.typed import suggestion

MODULES: tuple[ModuleType, ...] = (
    chain,
    legs,
    mooring,
    refinements,
    spread,
    spread_design,
    weather,
    materials,
    particulars,
    cavity,
    cavity_walls,
    cavity_built,
    shock,
    ring,
)
_DECLARED = {item.name: item for module in MODULES for item in vars(module).values() if isinstance(item, CellFunction)}


class _AsGiven(Argument):
    def refuse_errors(self, grid: Grid) -> None:
        """Errors are what there is to explain."""

    def read(self, grid: Grid) -> Grid:
        return grid


_PASSED = [_AsGiven(f"arg_{i}", f"Argument {i} of that function", default=None) for i in range(1, 21)]


@cell_function(
    Text("function_name", 'The name of a Scantling function, in quotes: "MOOR_LINE"'),
    *_PASSED,
    results="the cause in words, or OK",
    source="",
    example=Example(("MOOR_LINE", 650, 90, 700, 72.5), "OK", "a chain that can reach"),
)
def scantling_explain(function_name: str, **arguments: Grid) -> str:
    """Why a Scantling function gives an error: name it, then give the same arguments. OK if it gives none."""
    name = function_name.upper()
    if name not in _DECLARED:
        return f"there is no function {function_name}{suggestion(name, _DECLARED)}"
    values: list[Any] = [None if grid == [[None]] else grid for grid in arguments.values()]
    errors = (cell for row in _DECLARED[name](*values) for cell in row if isinstance(cell, CellError))
    return next((error.cause for error in errors), "OK")


FUNCTIONS: dict[str, CellFunction] = {**_DECLARED, scantling_explain.name: scantling_explain}
