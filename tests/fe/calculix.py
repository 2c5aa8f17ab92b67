"""Solid models in CalculiX: 20-node bricks on a grid of three axes, solved by `ccx` and read back."""

import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from itertools import pairwise, product
from pathlib import Path

import numpy as np

CCX = shutil.which("ccx")
# A brick's nodes in CalculiX's order, as half steps along the grid's axes.
_BRICK = [(0, 0, 0), (2, 0, 0), (2, 2, 0), (0, 2, 0), (0, 0, 2), (2, 0, 2), (2, 2, 2), (0, 2, 2)]
_BRICK += [(1, 0, 0), (2, 1, 0), (1, 2, 0), (0, 1, 0), (1, 0, 2), (2, 1, 2), (1, 2, 2), (0, 1, 2)]
_BRICK += [(0, 0, 1), (2, 0, 1), (2, 2, 1), (0, 2, 1)]
_FACES = {(2, -1): 1, (2, 1): 2, (1, -1): 3, (0, 1): 4, (1, 1): 5, (0, -1): 6}


def divided(edges, counts):
    """Grid lines through every edge. A count divides its interval evenly; a list gives fractions from 0 to 1."""
    lines = [edges[0]]
    for (start, end), count in zip(pairwise(edges), counts, strict=True):
        if end - start > 1e-9 * abs(edges[-1] - edges[0]):
            fractions = np.linspace(0, 1, count + 1) if isinstance(count, int) else np.asarray(count)
            lines += list(start + (end - start) * fractions[1:])
    return np.array(lines)


def graded(count, ratio):
    """Fractions for `divided`, whose last step is `ratio` times the first."""
    return np.append(0, np.cumsum(steps := np.geomspace(1, ratio, count)) / steps.sum())


class Solid:
    """`material(u, v, w)` names what fills the cell with that centre, or is None for a void.

    `place` maps the grid's right-handed axes to x, y and z. `grid` holds each node's place on those axes.
    """

    def __init__(self, axes, material, place=lambda *point: point):
        halves = [np.interp(np.arange(2 * len(axis) - 1) / 2, np.arange(len(axis)), axis) for axis in axes]
        numbers, self.elements = {}, []
        for cell in product(*(range(len(axis) - 1) for axis in axes)):
            if name := material(*(half[2 * i + 1] for half, i in zip(halves, cell, strict=True))):
                keys = (tuple(2 * i + step for i, step in zip(cell, steps, strict=True)) for steps in _BRICK)
                self.elements.append((name, [numbers.setdefault(key, len(numbers)) for key in keys]))
        self.grid = np.array([[half[i] for half, i in zip(halves, key, strict=True)] for key in numbers])
        self.points = np.array([place(*point) for point in self.grid])
        self._near = 1e-9 * np.abs(self.grid).max(axis=0)

    def nodes(self, *bounds):
        """Indices of the nodes within a bound on each axis: a value, a pair (low, high), or None for any."""
        inside = np.ones(len(self.grid), bool)
        for axis, bound in enumerate(bounds):
            if bound is not None:
                low, high = np.broadcast_to(bound, 2)
                inside &= (self.grid[:, axis] >= low - self._near[axis]) & (
                    self.grid[:, axis] <= high + self._near[axis]
                )
        return np.flatnonzero(inside)

    def pressure(self, axis, side, bounds, value):
        """*DLOAD lines for the faces that look along `side` (+1 or -1) of an axis, and lie within `bounds`."""
        within, corner = set(self.nodes(*bounds).tolist()), 1 + side
        face = [n for n, steps in enumerate(_BRICK[:8]) if steps[axis] == corner]
        found = [i for i, (_, nodes) in enumerate(self.elements, 1) if all(nodes[n] in within for n in face)]
        assert found, "no face is loaded"
        return [f"{i},P{_FACES[axis, side]},{value:.12g}" for i in found]

    def solve(self, materials, cards):
        """`materials` gives each name's modulus and Poisson's ratio. `cards` are the supports and the steps."""
        deck = ["*NODE,NSET=NALL", *(f"{i},{x:.12g},{y:.12g},{z:.12g}" for i, (x, y, z) in enumerate(self.points, 1))]
        for name in dict.fromkeys(name for name, _ in self.elements):
            deck.append(f"*ELEMENT,TYPE=C3D20R,ELSET={name}")
            for i, (own, nodes) in enumerate(self.elements, 1):
                if own == name:
                    listed = [str(node + 1) for node in nodes]
                    deck.append(f"{i},{','.join(listed[:15])},\n{','.join(listed[15:])}")
            deck += [f"*MATERIAL,NAME={name}", "*ELASTIC", "{:.12g},{:.12g}".format(*materials[name])]
            deck.append(f"*SOLID SECTION,ELSET={name},MATERIAL={name}")
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "job.inp").write_text("\n".join([*deck, *cards, ""]))
            quiet = os.environ | {"OMP_NUM_THREADS": "1"}
            said = subprocess.run([CCX, "job"], cwd=folder, env=quiet, capture_output=True, text=True).stdout
            assert "Job finished" in said and "*ERROR" not in said, said[-2000:]
            fields, printed = (Path(folder, f"job.{end}").read_text() for end in ("frd", "dat"))
        factors = re.findall(r"(?m)^ +\d+ +(-?\d\.\d+E[-+]\d+) *$", printed)
        found = (_field(fields, name, len(self.points)) for name in ("DISP", "STRESS"))
        return Solution(*found, [float(factor) for factor in factors])


@dataclass(frozen=True)
class Solution:
    """By node, from the first step: displacements, and stresses xx, yy, zz, xy, yz, zx. Then any buckling factors."""

    displacement: np.ndarray
    stress: np.ndarray
    buckling: list


def node_set(name, nodes):
    return [f"*NSET,NSET={name}", *(str(node + 1) for node in nodes)]


def static_step(loads):
    return ["*STEP", "*STATIC", *loads, "*NODE FILE", "U", "*EL FILE", "S", "*END STEP"]


def _field(text, name, count):
    start = text.find(f" -4  {name}")
    if start < 0:
        return None
    rows = [line for line in text[start : text.index("\n -3", start)].splitlines() if line.startswith(" -1")]
    values = np.zeros((count, (len(rows[0]) - 13) // 12))
    for line in rows:
        values[int(line[3:13]) - 1] = [float(line[i : i + 12]) for i in range(13, len(line) - 11, 12)]
    return values
