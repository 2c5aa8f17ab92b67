"""A sweep's cases shared among processes. Each has its own pipe, so one that dies can hold up nothing."""

import contextlib
import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Iterator, Sequence
from multiprocessing import resource_tracker
from multiprocessing.connection import wait
from typing import Any

from scantling import InputError
from scantling_addin.cells import Cell
from scantling_workbooks.book.cases import Case, Sweep
from scantling_workbooks.recalc.saved import Audit
from scantling_workbooks.xlsx.address import Place
from scantling_workbooks.xlsx.package import Package, zipped
from scantling_workbooks.xlsx.workbook import Workbook

MOST_WORKERS = 8
CASES_PER_WORKER = 40  # Fewer do not repay the time that a worker takes to start.
_LOST = Case({}, "not computed: a worker process stopped, perhaps for want of memory")


def run_cases(book: Workbook, cases: list[dict[Place, Cell]], only: Sequence[str], audit: Audit) -> Iterator[Case]:
    """Each case's outcome, in order, using several processors where that pays."""
    processors = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    count = min(processors, MOST_WORKERS, len(cases) // CASES_PER_WORKER)
    if count < 2:
        yield from _here(Sweep(book, only, audit), cases)
        return
    context, workers = multiprocessing.get_context("spawn"), {}
    try:
        with _interrupt_blocked():
            for _ in range(count):
                near, far = context.Pipe()
                process = context.Process(target=_work, args=(far,), daemon=True)
                process.start()
                workers[near] = process
                far.close()
        if any(sheet.changed for sheet in book.sheets.values()):
            book.to_bytes()
        yield from _shared(list(workers), (zipped(book.package.parts), book.package.label, only, audit), cases)
    finally:
        for pipe, process in workers.items():
            process.kill()
            process.join()
            pipe.close()


def _here(sweep: Sweep, cases: list[dict[Place, Cell]]) -> Iterator[Case]:
    for done, case in enumerate(cases):
        try:
            yield sweep.run(case)
        except MemoryError:
            yield from [Case({}, "not computed: out of memory")] * (len(cases) - done)
            return


def _shared(pipes: list[Any], start: tuple[Any, ...], cases: list[dict[Place, Cell]]) -> Iterator[Case]:
    """A worker that dies loses the case in its hands, and the others go on."""
    waiting, busy, done = deque(range(len(cases))), dict[Any, int](), dict[int, Case]()

    def give(pipe: Any) -> None:
        with contextlib.suppress(OSError):
            if waiting:
                pipe.send(cases[waiting[0]])
                busy[pipe] = waiting.popleft()

    for pipe in pipes:
        with contextlib.suppress(OSError):
            pipe.send(start)
        give(pipe)
    for number in range(len(cases)):
        while number not in done and busy:
            ready: list[Any] = wait(list(busy))
            for pipe in ready:
                done[at := busy.pop(pipe)] = _LOST
                with contextlib.suppress(EOFError, OSError):
                    done[at] = pipe.recv()
                    give(pipe)
                if isinstance(refusal := done[at], Exception):
                    raise refusal
        yield done.pop(number, _LOST)


@contextlib.contextmanager
def _interrupt_blocked() -> Iterator[None]:
    """Workers inherit the block, so Ctrl+C cannot catch one that is still importing."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    resource_tracker.ensure_running()  # Starting that would lift the block.
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _work(pipe: Any) -> None:
    """Ends quietly when the parent does, or when memory runs out."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent.
    with contextlib.suppress(EOFError, OSError, MemoryError):
        data, label, only, audit = pipe.recv()
        try:
            sweep = Sweep(Workbook(Package(data, label)), only, audit)
        except InputError as error:
            pipe.recv()
            pipe.send(error)
            return
        while True:
            pipe.send(sweep.run(pipe.recv()))
