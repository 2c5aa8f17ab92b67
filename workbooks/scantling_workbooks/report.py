"""What the command line prints about a recalculated workbook."""

import json
from dataclasses import asdict
from typing import Any

from scantling_addin.cells import Cell, CellError
from scantling_workbooks.address import Place
from scantling_workbooks.formats import notices
from scantling_workbooks.names import NamedCells, template_of, unit_of
from scantling_workbooks.recalc.run import Outcome
from scantling_workbooks.xlsx.workbook import Workbook


def headlines(book: Workbook) -> list[str]:
    """The named results of a template's first sheet, with their units; or every named result of another workbook."""
    results, template = NamedCells.of(book).results, template_of(book)
    if template:
        results = {name: place for name, place in results.items() if place.sheet == next(iter(book.sheets))}
    width, lines = max(map(len, results), default=0), []
    for name, place in results.items():
        lines.append(f"  {name:<{width}}  {shown(book.value(place))} {unit_of(book, place) or ''}".rstrip())
    return lines


def shown(value: Cell) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if 1e5 <= abs(value) < 1e12 else f"{value:,.6g}"
    return value.code if isinstance(value, CellError) else "" if value is None else str(value)


def as_json(book: Workbook, outcome: Outcome, saved: str | None) -> str:
    """A cell in error is null, so that no program takes it for a result."""

    def values(places: dict[str, Place]) -> dict[str, Any]:
        return {
            name: None if isinstance(value := book.value(place), CellError) else value for name, place in places.items()
        }

    cells = NamedCells.of(book)
    errors = [asdict(problem) for problem in outcome.problems]
    report = {
        "ok": not errors,
        "saved": saved,
        "results": values(cells.results),
        "inputs": values(cells.inputs),
    }
    warnings = [{"cell": "", "cause": notice} for notice in notices(book)]
    return json.dumps(report | {"errors": errors, "warnings": warnings, "calls": outcome.calls}, indent=2)


def refusal_as_json(cause: str) -> str:
    errors = [{"cell": "", "error": "", "cause": cause}]
    return json.dumps(
        {"ok": False, "saved": None, "results": {}, "inputs": {}, "errors": errors, "warnings": [], "calls": 0},
        indent=2,
    )
