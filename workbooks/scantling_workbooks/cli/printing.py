"""What the command line prints about a recalculated workbook."""

import json
from dataclasses import asdict
from typing import Any

from scantling_addin.cells import Cell, CellError
from scantling_workbooks.book.damage import Damage, status_with
from scantling_workbooks.book.formats import notices
from scantling_workbooks.recalc.run import Outcome
from scantling_workbooks.xlsx.address import Place
from scantling_workbooks.xlsx.named_cells import MISSING, NamedCells, named_value, template_of, unit_of
from scantling_workbooks.xlsx.workbook import Workbook

MOST_LISTED = 50


def headlines(book: Workbook, damaged: list[Damage]) -> list[str]:
    """The named results of a template's Summary, with their units; or every named result of another workbook."""
    results = NamedCells.of(book).results
    if template_of(book):
        status = book.named("status")
        home = status.area.first if status and status.area else None
        sheet = home.sheet if home else next(iter(book.sheets))
        results = {} if named_value(book, MISSING) else {n: at for n, at in results.items() if at.sheet == sheet}
        results = {"status": home} | results if home else results
    width, lines = max(map(len, results), default=0), []
    for name, place in results.items():
        value = status_with(damaged, book.value(place)) if name == "status" else book.value(place)
        unit = unit_of(book, place) if isinstance(value, float) else ""
        lines.append(f"  {name:<{width}}  {shown(value)} {unit or ''}".rstrip())
    return lines


def warnings(book: Workbook, damaged: list[Damage]) -> list[str]:
    lines = [f"CHECK INPUT: {item}" for item in damaged[:MOST_LISTED]]
    lines += [f"… and {len(damaged) - MOST_LISTED:,} more: --json lists them all."] * (len(damaged) > MOST_LISTED)
    return lines + [f"note: {notice}" for notice in notices(book)]


def shown(value: Cell) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if 1e5 <= abs(value) < 1e12 else f"{value:,.6g}"
    return value.code if isinstance(value, CellError) else "" if value is None else str(value)


def as_json(book: Workbook, outcome: Outcome, damaged: list[Damage], saved: str | None) -> str:
    """A cell in error is null, so that no program takes it for a result."""

    def values(places: dict[str, Place]) -> dict[str, Any]:
        return {
            name: None if isinstance(value := book.value(place), CellError) else value for name, place in places.items()
        }

    cells = NamedCells.of(book)
    errors = [asdict(problem) for problem in outcome.problems]
    results = values(cells.results)
    if damaged:
        results["status"] = status_with(damaged, named_value(book, "status"))
    report = {"ok": not errors, "saved": saved, "results": results, "inputs": values(cells.inputs)}
    noted = [asdict(item) for item in damaged] + [{"cell": "", "cause": notice} for notice in notices(book)]
    return json.dumps(report | {"errors": errors, "warnings": noted, "calls": outcome.calls}, indent=2)


def refusal_as_json(cause: str) -> str:
    errors = [{"cell": "", "error": "", "cause": cause}]
    return json.dumps(
        {"ok": False, "saved": None, "results": {}, "inputs": {}, "errors": errors, "warnings": [], "calls": 0},
        indent=2,
    )
