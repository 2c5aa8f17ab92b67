"""Recalculate a whole workbook and store the values in it."""

from collections.abc import Iterable
from dataclasses import dataclass

from scantling_addin.cells import Cell
from scantling_workbooks.recalc.engine import Engine
from scantling_workbooks.recalc.problems import Problem, distrust, error_sources, flagged_inputs
from scantling_workbooks.xlsx.address import Place
from scantling_workbooks.xlsx.named_cells import MISSING, template_of
from scantling_workbooks.xlsx.workbook import Workbook


@dataclass(frozen=True)
class Outcome:
    """`calls` counts the calls of cell functions."""

    problems: list[Problem]
    calls: int


def recalculate(book: Workbook) -> Outcome:
    """Evaluate the workbook's own formulas, whatever they cached before. `book` is changed; its file is not."""
    engine = Engine(book)
    engine.evaluate()
    for sheet in book.sheets.values():
        for place, formula in sheet.formulas.items():
            if formula.kind == "dynamic" and formula.block:
                for old in formula.block.places():
                    sheet.write(old, None)
                sheet.resize(place, engine.spill(place))
    owners = book.computed()
    values = read_values(engine, owners)
    problems = diagnose(engine, values, owners)
    for place, value in values.items():
        book.sheets[place.sheet].write(place, value, computed=True)
    return Outcome(problems, engine.calls)


def read_values(engine: Engine, places: Iterable[Place]) -> dict[Place, Cell]:
    """A formula that points at a blank cell shows zero."""
    return {place: 0.0 if (value := engine.value(place)) is None else value for place in places}


def diagnose(engine: Engine, values: dict[Place, Cell], owners: dict[Place, Place]) -> list[Problem]:
    flagged = flagged_inputs(values) if template_of(engine.book) else []
    problems = flagged + distrust(engine, values, owners)
    return problems if still_wanted(engine) else problems + error_sources(engine, values, owners)


def still_wanted(engine: Engine) -> str:
    """The inputs that a workbook begun blank still waits for. Until they come, errors are to be expected."""
    found = engine.book.named(MISSING)
    value = engine.value(found.area.first) if found and found.area else None
    return value if isinstance(value, str) else ""
