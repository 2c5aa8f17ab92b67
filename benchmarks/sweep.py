"""`scantling sweep` of 1,000 cases of mooring.xlsx, against one `scantling recalc`. Both are whole processes."""

import random
import shutil
import statistics
import tempfile
from pathlib import Path

from recalc import SCANTLING, WORKBOOKS, seconds

CASES = 1000
RANGES = {
    "wind_speed": (40, 130),
    "water_depth": (60, 110),
    "chain_length": (600, 900),
    "chain_weight": (50, 120),
    "pretension": (15_000, 30_000),
}


def main() -> None:
    draw = random.Random(0).uniform
    rows = [list(RANGES), *([f"{draw(*limits):.2f}" for limits in RANGES.values()] for _ in range(CASES))]
    with tempfile.TemporaryDirectory() as folder:
        book, cases = str(shutil.copy(WORKBOOKS / "mooring.xlsx", folder)), Path(folder, "cases.csv")
        cases.write_text("\n".join(map(",".join, rows)))
        one = statistics.median(seconds([*SCANTLING, "recalc", book]) for _ in range(7))
        for only in (["--only", "max_moment"], []):
            many = seconds([*SCANTLING, "sweep", book, str(cases), "-o", str(Path(folder, "results.xlsx")), *only])
            print(f"{CASES:,} cases {' '.join(only)}: {many:.1f} s, one recalc {one:.2f} s, ratio {many / one:.0f}")


if __name__ == "__main__":
    main()
