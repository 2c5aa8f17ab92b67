"""The whole structure as an elastic solid: finite elements in a radial section, and a Fourier series round it.

Without its webs the structure is a body of revolution, in which each harmonic of a load acts alone. The harmonics add
up to its flexibility along the edges of the hollow. Each web is a sheet in plane stress that moves with them.
"""

import math

import numpy as np

from scantling.errors import Floats
from scantling.ring.mesh import Equations, Indices, Mesh, gauss, graded, unknowns
from scantling.ring.structure import Structure, Webs

GROWTH = 3.0  # of one element over its neighbour
_HARMONIC_STEP = 1.8  # between the harmonics that are solved; the rest are interpolated
_MOST_HARMONICS = 4000
_IN_PLANE = [0, 2, 3]  # the strains that a web resists
# With r and z displacements as cosines and the θ one as a sine, d/dθ changes these signs.
_TURN = np.array([-1.0, 1.0, -1.0])


class Model:
    """The response to a unit load, with a unit modulus. Heights run up from the joint, and angles from a web."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        c, d, h = structure.girder.inner_radius, structure.girder.outer_radius, structure.girder.height
        (inner, outer, plate), t, webs = structure.walls, structure.cylinder.thickness, structure.webs

        def hollow(r: Floats, z: Floats) -> np.ndarray:
            return (c + inner < r) & (r < d - outer) & (plate < z) & (z < h - plate) & (webs is not None)

        grid = _grid(structure)
        self.mesh = Mesh(*grid, lambda r, z: np.where(z < 0, r > d - t, ~hollow(r, z)))
        self._solid, self._sheet = _elasticity(structure.cylinder.poisson)
        self._equations = Equations(self.mesh, self._stiffness(), self.mesh.z == -structure.length)
        self.angles = np.zeros(1)
        if webs:
            self.web = Mesh(*grid, hollow)
            self._solve_with_webs(webs)
        else:
            self.mean = self._moved = self._equations.solve(0.0, self._load())
            self._turned = np.zeros_like(self._moved)

    def stress(self, r: Floats, z: Floats) -> Floats:
        """The six stresses, by point and by angle."""
        elements, across, up = self.mesh.locate(r, z)
        own, turned = self.mesh.strains(elements, across, up)
        local = unknowns(self.mesh.nodes[elements], 3)
        return (self._solid @ (own @ self._moved[local] + turned @ self._turned[local])).swapaxes(1, 2)

    def web_stress(self, r: Floats, z: Floats) -> Floats:
        """The stresses rr, zz and rz in a web, by point."""
        points = self.web.locate(r, z)
        local = self._web_moved[unknowns(self.web.nodes[points[0]], 2), None]
        return (self._sheet @ self._web_strains(*points) @ local)[..., 0]

    def displacement(self, r: Floats, z: Floats, mean: bool = False) -> Floats:
        """Outward, round and upward, by point and by angle; or their `mean` round the ring, as one angle."""
        points = self.mesh.locate(r, z)
        nodal = (self.mean if mean else self._moved).reshape(len(self.mesh.r), 3, -1)[self.mesh.nodes[points[0]]]
        return np.einsum("pn,pnca->pac", self.mesh.shapes(*points)[1], nodal)

    def _stiffness(self) -> list[Floats]:
        """Each element's stiffness per radian, as the coefficients of 1, k and k² for k waves round the ring."""
        points, areas = self.mesh.quadrature()
        own, turned = self.mesh.strains(*points)
        turned *= np.tile(_TURN, self.mesh.nodes.shape[1])
        volumes = areas * self.mesh.shapes(*points)[0].reshape(areas.shape)
        own, turned = (_weighted(strains, self._solid, volumes) for strains in (own, turned))
        mixed = own.mT @ turned
        return [own.mT @ own, mixed + mixed.mT, turned.mT @ turned]

    def _load(self) -> Floats:
        """Per radian: even pressure on top of the inner wall, or even shear on a solid ring's inner face."""
        mesh, inner, (points, weights) = self.mesh, self.structure.walls[0], gauss(3)
        loaded = np.flatnonzero((mesh.columns == 0) & ((mesh.rows == mesh.rows.max()) | (not inner)))
        elements, along = np.repeat(loaded, len(points)), np.tile(points, len(loaded))
        place = (along, np.ones_like(along)) if inner else (np.zeros_like(along), along)
        radius, shapes, *_ = mesh.shapes(elements, *place)
        shares = radius * np.tile(weights, len(loaded)) * np.diff(mesh.heights)[mesh.rows[elements]]
        load = np.zeros((3 * len(mesh.r), 1))
        np.add.at(load[:, 0], 3 * mesh.nodes[elements] + 2, -shapes * shares[:, None] / (2 * math.pi * shares.sum()))
        return load

    def _web_strains(self, elements: Indices, across: Floats, up: Floats) -> Floats:
        strains = self.web.strains(elements, across, up)[0][:, _IN_PLANE]
        return np.delete(strains, np.s_[1::3], axis=2)

    def _web_on_its_edges(self, edge: Indices, thickness: float) -> tuple[Floats, Floats]:
        """A web's stiffness at the unknowns `edge`, and all its displacements for a unit one at each of those."""
        points, areas = self.web.quadrature()
        strains = _weighted(self._web_strains(*points), self._sheet, areas * thickness)
        local, count = unknowns(self.web.nodes, 2), 2 * len(self.web.r)
        stiffness = np.zeros((count, count))
        np.add.at(stiffness, (local[:, :, None], local[:, None]), strains.mT @ strains)
        inside, follows = np.setdiff1d(np.arange(count), edge), np.zeros((count, len(edge)))
        follows[edge] = np.eye(len(edge))
        follows[inside] = -np.linalg.solve(stiffness[np.ix_(inside, inside)], stiffness[np.ix_(inside, edge)])
        return stiffness[edge] @ follows, follows

    def _solve_with_webs(self, webs: Webs) -> None:
        _, in_body, in_web = np.intersect1d(self.mesh.keys, self.web.keys, return_indices=True)
        edge = np.delete(unknowns(in_body, 3), np.s_[1::3])
        unit = np.zeros((3 * len(self.mesh.r), len(edge)))
        unit[edge, np.arange(len(edge))] = 1
        free, even = np.hsplit(self._equations.solve(0.0, np.hstack([self._load(), unit])), [1])

        thinnest = min(*self.structure.walls, self.structure.cylinder.thickness, webs.thickness)
        bay = math.pi / webs.count
        widths = bay * self.structure.girder.outer_radius / thinnest
        harmonics = np.arange(1, min(math.ceil(4 * widths) + 4, _MOST_HARMONICS) + 1)
        waves = webs.count * harmonics
        # A web's force is spread over its thickness, and it feels the mean movement there.
        spread = np.sinc(np.outer(waves, webs.thickness / (2 * math.pi * np.repeat(self.mesh.r[in_body], 2))))
        solved, shares = _interpolation(len(harmonics))
        responses = [self._equations.solve(float(webs.count * m), unit) for m in solved]
        flexibility = even[edge].copy()
        for response, share in zip(responses, shares, strict=True):
            near = share != 0
            flexibility += 2 * response[edge] * ((spread[near].T * share[near]) @ spread[near])

        stiffness, follows = self._web_on_its_edges(unknowns(in_web, 2), webs.thickness)
        stiffness /= 2 * bay
        moved = np.linalg.solve(np.eye(len(edge)) + flexibility @ stiffness, free[edge, 0])
        self._web_moved, force = follows @ moved, -stiffness @ moved

        self.angles = bay * np.expm1(np.linspace(0, 1, 32) * math.log1p(2 * widths)) / (2 * widths)
        self.mean = free + even @ force[:, None]
        phases = np.exp(1j * np.outer(waves, self.angles))
        series = np.zeros((len(unit), 2 * len(self.angles)), complex)
        for m, response, share in zip(solved, responses, shares, strict=True):
            near = share != 0
            forces = 2 * (spread[near] * force).T @ (share[near, None] * phases[near])
            term = (response @ np.ascontiguousarray(forces).view(float)).view(complex)
            series += np.hstack([term, 1j * webs.count * m * term])
        series[1::3] *= -1j  # The θ displacements are sines.
        varying, self._turned = np.hsplit(series.real, 2)
        self._moved = self.mean + varying


def _grid(structure: Structure) -> tuple[Floats, Floats]:
    """Lines along every face, with elements that shrink towards each junction."""
    c, d, h = structure.girder.inner_radius, structure.girder.outer_radius, structure.girder.height
    (inner, outer, plate), t = structure.walls, structure.cylinder.thickness
    if structure.webs:
        first = min(inner, outer, plate, structure.webs.thickness)
        faces = {d - t, d - outer}
        radii = [c, *graded(c + inner, min(faces), 2 * first, first, GROWTH)[:-1], *sorted(faces), d]
        heights = [*graded(plate, h - plate, first, 2 * first, GROWTH), h]
        below = graded(-structure.length, 0, 2 * t, t / 2, GROWTH - 0.5)
    else:
        first = min(t, h, d - c - t) / 6
        radii = [*graded(c, d - t, min(h, d - c) / 4, first, GROWTH)[:-1], *graded(d - t, d, first, t, GROWTH)]
        heights = [*graded(0, h, first, h / 4, GROWTH)[1:]]
        below = graded(-structure.length, 0, t / 2, first, 2)
    return np.array(radii), np.append(below, heights)


def _elasticity(poisson: float) -> tuple[Floats, Floats]:
    """Stress per strain in a solid, and in a sheet in plane stress."""
    compliance = np.diag([1 + poisson] * 3 + [2 + 2 * poisson] * 3)
    compliance[:3, :3] -= poisson
    return np.linalg.inv(compliance), np.linalg.inv(compliance[np.ix_(_IN_PLANE, _IN_PLANE)])


def _weighted(strains: Floats, elasticity: Floats, volumes: Floats) -> Floats:
    """For each element, the matrix whose product with its own transpose is the element's stiffness."""
    scaled = np.linalg.cholesky(elasticity).T @ strains * np.sqrt(volumes).reshape(-1, 1, 1)
    return scaled.reshape(len(volumes), -1, strains.shape[2])


def _interpolation(count: int) -> tuple[list[int], Floats]:
    """The harmonics to solve, and each one's share in harmonics 1 to `count`: cubics in the logarithm."""
    solved = [1, 2, 3, 5]
    while solved[-1] < count:
        solved.append(round(solved[-1] * _HARMONIC_STEP))
    known, wanted = np.log(solved), np.log(np.arange(1, count + 1))
    first = np.clip(np.searchsorted(known, wanted) - 2, 0, len(solved) - 4)
    shares = np.zeros((len(solved), count))
    for i in range(4):
        others = [known[first + j] for j in range(4) if j != i]
        shares[first + i, np.arange(count)] = np.prod([(wanted - x) / (known[first + i] - x) for x in others], axis=0)
    return solved, shares
