"""Seeded random moorings, slack to taut: how many converge falsely, or fail where an equilibrium exists."""

import sys
from collections import Counter
from multiprocessing import Pool
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "calc"))
from random_moorings import trial

if __name__ == "__main__":
    with Pool() as pool:
        outcomes = pool.map(trial, range(int(sys.argv[1]) if sys.argv[1:] else 10_000), 50)
    wrong = [seed for seed, outcome in enumerate(outcomes) if outcome in ("false", "missed")]
    print(dict(Counter(outcomes)), "wrong:", wrong)
    sys.exit(bool(wrong))
