"""Seeded random moorings, slack to taut: how many converge falsely, or fail where an equilibrium exists.

python benchmarks/robustness.py [PLAIN [COMPOSITE]] takes about half an hour on two cores. The first are on uniform
chains, under loads that keep their direction. The second are on composite legs, under loads that follow the yaw, and
are solved a hundred at a time.
"""

import sys
from collections import Counter
from multiprocessing import Pool
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "calc"))
import random_moorings
import random_swinging

if __name__ == "__main__":
    plain, composite = [*map(int, sys.argv[1:]), *(10_000, 100_000)[len(sys.argv) - 1 :]]
    with Pool() as pool:
        families = pool.map(random_swinging.family, range(composite // random_swinging.FAMILY), 2)
        found = {
            "Composite legs": [outcome for family in families for outcome in family],
            "Plain chains": pool.map(random_moorings.trial, range(plain), 50),
        }
    for kind, outcomes in found.items():
        wrong = [number for number, outcome in enumerate(outcomes) if outcome in ("false", "missed")]
        print(f"{kind}: {dict(Counter(outcomes))}; wrong: {wrong}")
    sys.exit(any({"false", "missed"} & set(outcomes) for outcomes in found.values()))
