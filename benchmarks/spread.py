"""Equilibria of the report's dock (EA 1.1e8), and of a barge on composite legs, beside MoorPy at equal accuracy."""

import statistics
import sys
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from scantling import mooring

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "calc"))
import in_moorpy
from random_moorings import PRINTED, report_dock

WIND = (
    [0, 30, 45, 60, 90],
    [(-7507, 0, 0), (-7507, 75446, 6281341), (-6624, 99214, 6247007), (-3827, 99978, 5080635), (0, 89316, 0)],
)
BARGE, BARGE_WIND = in_moorpy.composite_barge(), ([0, 45, 90], [(-1e5, 0, 0), (-0.8e5, 1.5e5, 1e6), (0, 2e5, 0)])
ACCURACY = 1e-5


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def dock_sweep(headings: int) -> int:
    loads = mooring.heading_load(np.linspace(0, 360, headings, endpoint=False), 36.864, *WIND)
    tension = mooring.envelope(report_dock(1.1e8), loads).tension
    assert not np.isnan(tension).any()
    return tension.size


def barge_sweep(headings: int) -> int:
    spread = mooring.Spread(BARGE.fairleads, BARGE.anchors, BARGE.chain)
    loads = mooring.heading_load(np.linspace(0, 360, headings, endpoint=False), 1.0, *BARGE_WIND)
    tension = mooring.envelope(spread, loads).tension
    assert not np.isnan(tension).any()
    return tension.size


def peer(build: Callable[[], Any], solve: Callable[..., Any], exact: np.ndarray) -> Callable[[], float]:
    """Times MoorPy's solve at the loosest tolerance that gives the accuracy. Only our building is timed."""
    for tolerance in (0.05, 1e-2, 1e-3, 1e-4, 1e-5):
        if (error := np.abs(solve(build(), tolerance)[1] / exact - 1).max()) <= ACCURACY:
            break
    print(f"MoorPy at tolerance {tolerance:g} has the tensions within {error:.0e}")

    def timed() -> float:
        system = build()
        return seconds(lambda: solve(system, tolerance))

    return timed


def batches(sweep: Callable[[int], int], moorpy: Callable[[], float]) -> None:
    # Alternating, and over equal spans of time, so that a busy spell slows all alike.
    runs = [
        (moorpy(), seconds(lambda: [sweep(360) for _ in range(10)]) / 10, seconds(lambda: sweep(3600)))
        for _ in range(5)
    ]
    theirs, *ours = (statistics.median(times) for times in zip(*runs, strict=True))
    print(f"  MoorPy: {theirs * 1e3:.0f} ms")
    for headings, taken in zip((360, 3600), ours, strict=True):
        tracemalloc.start()
        cases, peak = sweep(headings), tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(
            f"  {cases:,} equilibria: {taken:.2f} s, {theirs * cases / taken:,.0f} times as fast, {peak / 2**20:.0f} MB"
        )


def main() -> None:
    exact = report_dock(1.1e8).solve(*PRINTED).forces.tension
    moorpy = peer(lambda: in_moorpy.build(report_dock(1.1e8), PRINTED), in_moorpy.solve, exact)
    runs = [(moorpy(), seconds(lambda: report_dock(1.1e8).solve(*PRINTED))) for _ in range(15)]
    theirs, one = (statistics.median(times) for times in zip(*runs, strict=True))
    print(f"  One equilibrium: {one * 1e3:.2f} ms against {theirs * 1e3:.0f} ms, {theirs / one:.0f} times as fast")
    batches(dock_sweep, moorpy)
    load = tuple(mooring.heading_load(60, 1.0, *BARGE_WIND))
    exact = BARGE.solve(*load).forces.tension
    batches(barge_sweep, peer(lambda: in_moorpy.build_composite(BARGE, load), in_moorpy.solve_composite, exact))


if __name__ == "__main__":
    main()
