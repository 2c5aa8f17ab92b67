"""The process that computes for LibreOffice, whose own Python has no numpy.

Each line in is the JSON [name, arguments]; each line out is the rows of the result, an error as {"error": code}.
"""

import json
import sys

from scantling_addin.cells import CellError
from scantling_addin.functions import FUNCTIONS


def main() -> None:
    for line in sys.stdin.buffer:
        name, values = json.loads(line)
        grid = FUNCTIONS[name](*values) if name in FUNCTIONS else [[CellError("#NAME?")]]
        print(json.dumps(grid, default=lambda error: {"error": error.code}), flush=True)


if __name__ == "__main__":
    main()
