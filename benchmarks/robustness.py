"""Seeded random moorings, slack to taut: how many converge falsely, or fail where an equilibrium exists.

python benchmarks/robustness.py [PLAIN [COMPOSITE]]. The first are on uniform chains, under loads that keep their
direction. The second are on composite legs, under loads that follow the yaw.
"""

import sys
from collections import Counter
from multiprocessing import Pool
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "calc"))
import random_moorings
import random_swinging

if __name__ == "__main__":
    counts, failed = [*map(int, sys.argv[1:]), *(10_000, 100_000)[len(sys.argv) - 1 :]], False
    with Pool() as pool:
        for module, count in zip((random_moorings, random_swinging), counts, strict=True):
            outcomes = pool.map(module.trial, range(count), 50)
            wrong = [seed for seed, outcome in enumerate(outcomes) if outcome in ("false", "missed")]
            print(f"{module.__name__}: {dict(Counter(outcomes))}; wrong: {wrong}", flush=True)
            failed = failed or bool(wrong)
    sys.exit(failed)
