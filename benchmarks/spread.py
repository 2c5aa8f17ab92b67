"""Equilibria of the report's dock (EA 1.1e8), beside MoorPy at equal accuracy."""

import statistics
import sys
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path

import numpy as np

from scantling import mooring

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "calc"))
import in_moorpy
from random_moorings import PRINTED, report_dock

WIND = (
    [0, 30, 45, 60, 90],
    [(-7507, 0, 0), (-7507, 75446, 6281341), (-6624, 99214, 6247007), (-3827, 99978, 5080635), (0, 89316, 0)],
)
ACCURACY = 1e-5


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def moorpy_seconds(tolerance: float) -> float:
    """Its solve alone: building its system is left out, where building ours is counted."""
    system = in_moorpy.build(report_dock(1.1e8), PRINTED)
    return seconds(lambda: in_moorpy.solve(system, tolerance))


def sweep(headings: int) -> None:
    loads = mooring.heading_load(np.linspace(0, 360, headings, endpoint=False), 36.864, *WIND)
    assert not np.isnan(mooring.envelope(report_dock(1.1e8), loads).tension).any()


def main() -> None:
    exact = report_dock(1.1e8).solve(*PRINTED).forces.tension
    for tolerance in (0.05, 1e-2, 1e-3, 1e-4, 1e-5):  # The loosest that gives the accuracy.
        tensions = in_moorpy.solve(in_moorpy.build(report_dock(1.1e8), PRINTED), tolerance)[1]
        if (error := np.abs(tensions / exact - 1).max()) <= ACCURACY:
            break
    runs = [(moorpy_seconds(tolerance), seconds(lambda: report_dock(1.1e8).solve(*PRINTED))) for _ in range(9)]
    peer, one = (statistics.median(times) for times in zip(*runs, strict=True))
    print(f"MoorPy at tolerance {tolerance:g} (tensions within {error:.0e}): {peer * 1e3:.0f} ms")
    print(f"One equilibrium: {one * 1e3:.1f} ms, {peer / one:.0f} times as fast")
    # Alternating, and over equal spans of time, so that a busy spell slows both.
    runs = [(seconds(lambda: [sweep(360) for _ in range(10)]) / 10, seconds(lambda: sweep(3600))) for _ in range(5)]
    batches = [statistics.median(times) for times in zip(*runs, strict=True)]
    for headings, taken in zip((360, 3600), batches, strict=True):
        tracemalloc.start()
        sweep(headings)
        peak, cases = tracemalloc.get_traced_memory()[1], headings * 33
        tracemalloc.stop()
        print(
            f"{cases:,} equilibria: {taken:.2f} s, {peer * cases / taken:,.0f} times as fast, "
            f"{peak / 2**20:.0f} MB allocated"
        )
    print(f"Ten times the cases: {batches[1] / batches[0]:.1f} times as long")


if __name__ == "__main__":
    main()
