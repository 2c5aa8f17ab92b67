"""The as-built cavity against CalculiX: python benchmarks/cavity_fe.py [SEED]. It takes about 15 minutes.

First, random jobs go through the workbook, and every wall that passes is built as a solid and held to the same limits.
Then random walls from all over the confirmed proportions give the range of each result over the solid's.
"""

import sys
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "fe"))
from cavity_jobs import judged, random_job
from cavity_walls import buckling_ratios, least_factor, random_wall, ratios

from scantling.cavity import built

PASSES, WALLS, BUCKLED = 40, 240, 40
KINDS = ("tee", "flat bar", "tee", "stayed", "tee", "bare")


def show(found: dict[str, list[float]]) -> None:
    for name, values in found.items():
        low, middle, high = np.percentile(values, [0, 50, 100])
        print(f"  {name:<18} {len(values):>4}  {low:.2f} to {high:.2f}, median {middle:.2f}", flush=True)


def jobs(random: np.random.Generator) -> int:
    verdicts, found, false = Counter[str](), defaultdict(list), 0
    while verdicts["PASS"] < PASSES:
        si, inputs = random_job(random)
        book, ratio, used = judged(si, inputs)
        verdicts[book["status"].partition(":")[0]] += 1
        if used:
            for name, value in {"printed / solid": ratio, **used}.items():
                found[name].append(value)
            if max(used.values()) > 1:
                false += 1
                print("False PASS:", si, inputs, used)
    print(f"Jobs: {dict(verdicts)}; false PASSes: {false}. The deflection's ratio, then the solid's utilisations:")
    show(found)
    return false


def walls(random: np.random.Generator) -> None:
    found = defaultdict(list)
    for n in range(WALLS):
        vessel, wall = random_wall(random, KINDS[n % len(KINDS)])
        measured = ratios(vessel, wall)
        if len(found["buckling"]) < BUCKLED and least_factor(built.analyse(vessel, wall)) < 20:
            measured |= buckling_ratios(vessel, wall)
        for name, value in measured.items():
            found[name].append(value)
    print("Walls, Scantling over the solid:")
    show(found)


if __name__ == "__main__":
    seeds = np.random.default_rng(int(sys.argv[1]) if sys.argv[1:] else 2027).spawn(2)
    false_passes = jobs(seeds[0])
    walls(seeds[1])
    sys.exit(bool(false_passes))
