"""Many cases of one workbook, computed by its own formulas."""

import os
import sys
from argparse import Namespace
from dataclasses import dataclass

from tqdm import tqdm

from scantling import InputError
from scantling_addin.cells import Cell, CellError, Grid
from scantling_workbooks.address import Place
from scantling_workbooks.errors import FileError
from scantling_workbooks.files import check_writable, write_atomically
from scantling_workbooks.names import NamedCells, check_live, label_of, template_of, unit_of
from scantling_workbooks.recalc.engine import Engine
from scantling_workbooks.recalc.problems import FLAG, distrust
from scantling_workbooks.recalc.run import diagnose, read_values
from scantling_workbooks.tabular.fields import Field
from scantling_workbooks.tabular.matching import Matched, read_matched
from scantling_workbooks.tabular.source import Row
from scantling_workbooks.tabular.writing import as_csv, as_xlsx
from scantling_workbooks.xlsx.workbook import Workbook

MOST_REASONS = 3


@dataclass(frozen=True)
class Case:
    """A failed case has a reason and no results."""

    results: dict[str, Cell]
    reason: str = ""


class Sweep:
    """The workbook is loaded once, and each case recomputes only what its inputs reach."""

    def __init__(self, book: Workbook) -> None:
        self.book, self.cells, self._owners = book, NamedCells.of(book), book.computed()
        self._template = bool(template_of(book))
        self._engine = Engine(book)
        self._engine.evaluate()
        # With a formula that the engine cannot compute, only a look at every cell shows what it spoils.
        self._doubtful = bool(distrust(self._engine, read_values(self._engine, self._owners), self._owners))
        self._watched = list(self.cells.results.values())  # A template's status line is among them.

    def run(self, inputs: dict[str, Cell]) -> Case:
        """Every case must give the same inputs' names: one left out would keep the last case's value."""
        if self._engine.refusals:  # The engine records a refusal once, and cannot tell when it stops applying.
            self._engine = Engine(self.book)
        engine = self._engine
        engine.set({self.cells.inputs[name]: value for name, value in inputs.items()})
        engine.evaluate()
        values = read_values(engine, self._watched)
        if self._doubtful or engine.refusals or self._failed(values):
            values = read_values(engine, self._owners)
            problems = diagnose(engine, values, self._owners)
            if self._failed(values):
                flagged = [problem.cause for problem in problems if not problem.error]
                reasons = (
                    flagged or {problem.cause.split(": ")[-1]: str(problem) for problem in reversed(problems)}.values()
                )
                return Case({}, "; ".join(sorted(reasons)[:MOST_REASONS]) or "a result is an error")
        return Case({name: values[place] for name, place in self.cells.results.items()})

    def _failed(self, values: dict[Place, Cell]) -> bool:
        return any(
            isinstance(value, CellError)
            or (self._template and isinstance(value, str) and value.startswith((FLAG, "ERROR:")))
            for value in map(values.get, self._watched)
        )


def sweep(options: Namespace) -> int:
    book, target = Workbook.open(options.book), options.output
    check_live(book)
    if target.suffix.lower() not in (".csv", ".xlsx"):
        raise FileError(f"{target} must end in .csv or .xlsx")
    check_writable(target)
    cells, notes = NamedCells.of(book), list[str]()
    if not cells.inputs or not cells.results:
        raise FileError(f"{options.book} needs a name on each input cell to vary, and on each result cell to list")
    fields = [Field.at(book, at, name, unit_of(book, at), [book.value(at)]) for name, at in cells.inputs.items()]
    cases = read_matched(options.cases, "cases", fields, options.encoding, notes)
    if target.exists() and any(os.path.samefile(target, path) for path in (options.book, options.cases)):
        raise FileError(f"the results would replace {target}, which they are made from: give another name")
    if not cases.source.rows:
        raise FileError(f"{cases.source.label} has no cases under its headings")
    if labels := list(filter(None, cases.others.values())):
        notes.append(f"these columns are not inputs, and are only copied to the results: {', '.join(labels)}")
    for note in notes:
        print(f"note: {note}", file=sys.stderr)
    runner = Sweep(book)
    progress = tqdm(cases.source.rows, unit=" cases", mininterval=0.1 if sys.stderr.isatty() else 10)
    rows = [_row(runner, cases, row) for row in progress]
    varied = [field.name for field in cases.columns.values()]
    headings: list[Cell] = ["row", *labels, *varied, *cells.results, "error"]
    if target.suffix.lower() == ".csv":
        write_atomically(target, as_csv([headings, *rows]))
    else:
        write_atomically(target, as_xlsx({"Results": [headings, *rows], "Names": _legend(book, cells, varied)}))
    failed = [row for row in rows if row[-1]]
    print(f"Wrote {target}: {len(rows) - len(failed):,} of {len(rows):,} cases computed")
    for row in failed[:10]:
        print(f"error: the case in row {row[0]:.0f}: {row[-1]}", file=sys.stderr)
    return 1 if failed else 0


def _row(runner: Sweep, cases: Matched, row: Row) -> list[Cell]:
    number, cells = row
    typed = {column: cell.code if isinstance(cell, CellError) else cell for column, cell in cells.items()}
    given: list[Cell] = [typed.get(column) for column in cases.columns]
    try:
        inputs = cases.values(row)
        given, case = list(inputs.values()), runner.run(inputs)
    except InputError as error:
        case = Case({}, str(error))
    labels = [typed.get(column) for column, heading in cases.others.items() if heading]
    return [float(number), *labels, *given, *map(case.results.get, runner.cells.results), case.reason or None]


def _legend(book: Workbook, cells: NamedCells, varied: list[str]) -> Grid:
    """Every name's label and unit, and the value of each input that the cases left alone."""
    rows: Grid = [["name", "label", "unit", "role", "value"]]
    for name, place in (cells.inputs | cells.results).items():
        role = "varied" if name in varied else "fixed" if name in cells.inputs else "result"
        value = book.value(place) if role == "fixed" else None
        rows.append([name, label_of(book, place), unit_of(book, place) or None, role, getattr(value, "code", value)])
    return rows
