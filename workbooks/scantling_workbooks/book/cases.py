"""Many cases of one workbook, computed by its own formulas."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from dataclasses import dataclass

from scantling import InputError
from scantling_addin.cells import Cell, CellError
from scantling_workbooks.recalc.engine import Engine
from scantling_workbooks.recalc.problems import FLAG, distrust
from scantling_workbooks.recalc.run import diagnose, read_values, still_wanted
from scantling_workbooks.xlsx.address import Place
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.named_cells import NamedCells, template_of
from scantling_workbooks.xlsx.package import Package, zipped
from scantling_workbooks.xlsx.workbook import Workbook

MOST_WORKERS = 8
CASES_PER_WORKER = 40  # Fewer do not repay the time that a worker takes to start.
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
        try:
            return self._computed(inputs)
        except InputError as error:
            self._engine = Engine(self.book)
            return Case({}, str(error))

    def _computed(self, inputs: dict[str, Cell]) -> Case:
        if self._engine.refusals:  # The engine records a refusal once, and cannot tell when it stops applying.
            self._engine = Engine(self.book)
        engine = self._engine
        engine.set({self.cells.inputs[name]: value for name, value in inputs.items()})
        engine.evaluate()
        if wanted := still_wanted(engine):
            return Case({}, f"still to be entered: {wanted}")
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


def run_cases(book: Workbook, cases: list[dict[str, Cell]]) -> Iterator[Case]:
    """Each case's outcome, in order, using several processors where that pays."""
    processors = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(processors, MOST_WORKERS, len(cases) // CASES_PER_WORKER)
    sweep = Sweep(book)  # First here, so that a workbook that cannot be loaded is refused in words.
    if workers < 2:
        yield from map(sweep.run, cases)
        return
    given = zipped(book.package.parts), book.package.label
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker, given)
    try:
        yield from pool.map(_run_in_worker, cases, chunksize=4)
    except BrokenProcessPool:
        raise FileError("a worker process stopped, perhaps for want of memory. Nothing was written") from None
    finally:
        pool.shutdown(cancel_futures=True)


_worker: list[Sweep] = []


def _start_worker(data: bytes, label: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent.
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _worker.append(Sweep(Workbook(Package(data, label))))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run_in_worker(inputs: dict[str, Cell]) -> Case:
    return _worker[0].run(inputs)
