"""Cubic finite elements on a rectangular grid in a radial section, and the solution of their equations.

Strains and stresses are in the order rr, θθ, zz, rz, rθ, zθ, and displacements in the order r, θ, z.
"""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from scantling.errors import Floats, NoSolutionError, require

Indices = NDArray[np.intp]
DEGREE = 3
_SHAPES = np.linalg.inv(np.vander(np.linspace(0, 1, DEGREE + 1), increasing=True))
_SLOPES = np.polynomial.polynomial.polyder(_SHAPES)


def gauss(count: int) -> tuple[Floats, Floats]:
    """Points and weights from 0 to 1."""
    points, weights = np.polynomial.legendre.leggauss(count)
    return (points + 1) / 2, weights / 2


def graded(start: float, end: float, first: float, last: float, growth: float) -> Floats:
    """Lines from `start` to `end`, whose steps grow from about `first` and `last` towards the middle."""
    half = (end - start) / 2

    def side(step: float) -> Floats:
        reach = math.log(1 + half * (growth - 1) / step)
        return half * np.expm1(np.linspace(0, reach, math.ceil(reach / math.log(growth)) + 1)) / math.expm1(reach)

    return np.append(start + side(first), end - side(last)[-2::-1])


class Mesh:
    """The cells of a grid for which `filled(r, z)` holds. Two meshes on one grid share their nodes' `keys`."""

    def __init__(self, radii: Floats, heights: Floats, filled: Callable[[Floats, Floats], NDArray[np.bool_]]) -> None:
        self.radii, self.heights = radii, heights
        solid = filled((radii[1:] + radii[:-1])[:, None] / 2, (heights[1:] + heights[:-1]) / 2)
        self.columns, self.rows = np.nonzero(solid)
        self._element = np.where(solid, np.cumsum(solid).reshape(solid.shape) - 1, -1)
        across, up = np.divmod(np.arange((DEGREE + 1) ** 2), DEGREE + 1)
        stride = DEGREE * len(heights)
        keys = (DEGREE * self.columns[:, None] + across) * stride + DEGREE * self.rows[:, None] + up
        self.keys, numbers = np.unique(keys, return_inverse=True)
        self.nodes = numbers.reshape(keys.shape)
        self.r = np.interp(self.keys // stride / DEGREE, np.arange(len(radii)), radii)
        self.z = np.interp(self.keys % stride / DEGREE, np.arange(len(heights)), heights)

    def shapes(self, elements: Indices, across: Floats, up: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """At fractions across and up elements: the radius, the shape functions, and their slopes along r and z."""
        column, row = self.columns[elements], self.rows[elements]
        width, height = np.diff(self.radii)[column], np.diff(self.heights)[row]
        a, b, da, db = (np.vander(x, len(c), increasing=True) @ c for c in (_SHAPES, _SLOPES) for x in (across, up))
        pairs = ((a, b), (da / width[:, None], b), (a, db / height[:, None]))
        value, by_r, by_z = ((x[:, :, None] * y[:, None]).reshape(len(x), -1) for x, y in pairs)
        return self.radii[column] + across * width, value, by_r, by_z

    def strains(self, elements: Indices, across: Floats, up: Floats) -> tuple[Floats, Floats]:
        """The strains per nodal displacement, and per rate of change of that displacement with θ."""
        radius, value, by_r, by_z = self.shapes(elements, across, up)
        over_r = value / radius[:, None]
        own, turned = np.zeros((2, len(radius), 6, value.shape[1], 3))
        own[:, 0, :, 0], own[:, 1, :, 0], own[:, 2, :, 2] = by_r, over_r, by_z
        own[:, 3, :, 0], own[:, 3, :, 2], own[:, 4, :, 1], own[:, 5, :, 1] = by_z, by_r, by_r - over_r, by_z
        turned[:, 1, :, 1] = turned[:, 4, :, 0] = turned[:, 5, :, 2] = over_r
        return own.reshape(len(radius), 6, -1), turned.reshape(len(radius), 6, -1)

    def quadrature(self) -> tuple[tuple[Indices, Floats, Floats], Floats]:
        """Every element's Gauss points, as `strains` takes them, and the area of each, by element."""
        (points, weights), count = gauss(DEGREE + 1), len(self.nodes)
        across, up = (np.tile(x.ravel(), count) for x in np.meshgrid(points, points))
        areas = np.diff(self.radii)[self.columns] * np.diff(self.heights)[self.rows]
        return (np.repeat(np.arange(count), len(points) ** 2), across, up), np.outer(areas, np.outer(weights, weights))

    def locate(self, r: Floats, z: Floats) -> tuple[Indices, Floats, Floats]:
        """Points as `strains` takes them. One on an edge between a cell and a void goes to the cell."""
        column, row = np.zeros((2, len(r)), np.intp)
        for side_r in "right", "left":
            for side_z in "right", "left":
                i = np.clip(self.radii.searchsorted(r, side_r) - 1, 0, len(self.radii) - 2)
                j = np.clip(self.heights.searchsorted(z, side_z) - 1, 0, len(self.heights) - 2)
                column, row = np.where(self._element[i, j] >= 0, (i, j), (column, row))
        across = (r - self.radii[column]) / np.diff(self.radii)[column]
        up = (z - self.heights[row]) / np.diff(self.heights)[row]
        return self._element[column, row], across, up


class Equations:
    """Stiffness that is a polynomial in one parameter, with the `held` nodes fixed.

    The nodes are taken in layers, each an element further from the held ones. A layer then touches only its two
    neighbours, and Cholesky's method by blocks costs little.
    """

    def __init__(self, mesh: Mesh, terms: list[Floats], held: NDArray[np.bool_]) -> None:
        each = terms[0].shape[1] // mesh.nodes.shape[1]
        layer = np.where(held, -1, len(held))
        while (left := layer == len(held)).any():
            touching = mesh.nodes[~left[mesh.nodes].all(axis=1)]
            layer[touching[left[touching]]] = layer[~left].max() + 1
        layer = np.repeat(layer, each)
        self._layers = [np.flatnonzero(layer == n) for n in range(layer.max() + 1)]
        place = np.zeros_like(layer)
        for members in self._layers:
            place[members] = np.arange(len(members))
        self._terms, self._unknowns, self._free = terms, unknowns(mesh.nodes, each), layer >= 0
        row, column = np.broadcast_arrays(self._unknowns[:, :, None], self._unknowns[:, None])
        kept = (layer[row] >= 0) & (layer[column] >= layer[row])
        row, column = row[kept], column[kept]
        # A layer's rows are stored together: its own columns, then the next layer's.
        sizes = np.array([*map(len, self._layers), 0])
        widths = sizes[:-1] + sizes[1:]
        starts, own = np.append(0, np.cumsum(sizes[:-1] * widths)), layer[row]
        at = starts[own] + place[row] * widths[own] + place[column] + (layer[column] > own) * sizes[own]
        self._stored = np.array([np.bincount(at, term[kept], starts[-1]) for term in terms])
        self._blocks = list(pairwise(starts))

    def solve(self, parameter: float, loads: Floats) -> Floats:
        """A column of displacements for each column of loads."""
        powers = np.array([parameter**n for n in range(len(self._terms))])
        stored, steps = powers @ self._stored, []
        less_stiffness = less_load = np.zeros(())
        for members, (start, end) in zip(self._layers, self._blocks, strict=True):
            own, onward = np.hsplit(stored[start:end].reshape(len(members), -1), [len(members)])
            root = np.linalg.inv(np.linalg.cholesky(own - less_stiffness))
            coupling, load = root @ onward, root @ (loads[members] - less_load)
            less_stiffness, less_load = coupling.T @ coupling, coupling.T @ load
            steps.append((members, root, coupling, load))
        found, beyond = np.zeros_like(loads), loads[:0]
        for members, root, coupling, load in reversed(steps):
            found[members] = beyond = root.T @ (load - coupling @ beyond)
        self._check(powers, found.sum(axis=1), loads.sum(axis=1))
        return found

    def _check(self, powers: Floats, moved: Floats, load: Floats) -> None:
        local = moved[self._unknowns, None]
        forces = sum(power * term @ local for power, term in zip(powers, self._terms, strict=True))
        left = (np.bincount(self._unknowns.ravel(), np.ravel(forces)) - load)[self._free]
        message = "the ring's proportions are too extreme to solve: the forces do not balance"
        require(np.abs(left).max() <= 1e-3 * np.abs(load).max(), message, error=NoSolutionError)


def unknowns(nodes: Indices, each: int) -> Indices:
    """The numbers of the unknowns at rows of nodes."""
    return (each * nodes[..., None] + np.arange(each)).reshape(*nodes.shape[:-1], -1)
