"""Seeded random rings through ring.xlsx, against CalculiX: python benchmarks/ring_fe.py [COUNT] [FIRST_SEED].

Each is loaded to just over first yield in CalculiX, where a PASS would be false. Odd seeds use the SI template.
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "fe"))
from random_rings import random_ring
from ring_model import solve

from helpers import Solved

YIELD = 50_000
HEADINGS = ("load / CalculiX by von Mises", "load / CalculiX by largest stress", "rotation / CalculiX")


def trial(seed):
    """The construction, the ratios under `HEADINGS`, and the status. The numbers serve in either units."""
    ring = random_ring(seed)
    bricks = solve(ring)
    mises, largest = bricks.yield_loads(YIELD)
    load = 1.001 * float(mises)
    book = Solved("ring", si=seed % 2 == 1, axial_load=load, yield_stress=YIELD, **ring.inputs)
    assert not book.problems and "WARNING" not in book["status"], (seed, book["status"])
    first = book["first_yield_load"]
    ratios = first / mises, first / largest, book["built_rotation"] / load / bricks.rotation
    print(seed, book["construction"], *(f"{ratio:.3f}" for ratio in ratios), book["first_to_yield"], flush=True)
    return book["construction"], ratios, book["status"]


if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else 30
    first_seed = int(sys.argv[2]) if sys.argv[2:] else 1000
    trials = [trial(seed) for seed in range(first_seed, first_seed + count)]
    for kind in sorted({kind for kind, *_ in trials}):
        rows = [ratios for own, ratios, _ in trials if own == kind]
        for heading, column in zip(HEADINGS, zip(*rows, strict=True), strict=True):
            print(f"{len(rows)} {kind}: {heading}, {min(column):.2f} to {max(column):.2f}")
    false = sum(status.startswith("PASS") for *_, status in trials)
    outside = sum(mises > 1.05 or largest < 0.65 for _, (mises, largest, _), _ in trials)
    print(f"false PASSes: {false}; over 1.05 by von Mises or under 0.65 by largest stress: {outside}")
    sys.exit(bool(false or outside))
