"""A bay of a cavity's wall in CalculiX, as docs/cavity.md says to build it. Nothing here uses Scantling's own model.

x runs across the width, y up the height and z along the vessel, from the box's centre and the stem's middle.
"""

import math
from dataclasses import dataclass

import numpy as np
from calculix import Solid, divided, graded, node_set, static_step


@dataclass(frozen=True)
class Bay:
    """Inside dimensions. A flat bar has no flange, and bare plate no depth. `between` is the span between stays."""

    height: float
    width: float
    plate: float
    spacing: float
    depth: float = 0.0
    stem: float = 0.0
    flange_width: float = 0.0
    flange: float = 0.0
    cladding: float = 0.0
    doubler: float = 0.0
    between: float = 0.0
    stay_area: float = math.inf
    pressure: float = 14.7
    modulus: float = 29e6
    modular_ratio: float = 0.5

    @property
    def skin(self):
        return self.cladding + self.plate

    @property
    def outside(self):
        return self.skin + self.depth

    @property
    def materials(self):
        return {"STEEL": (self.modulus, 0.3), "CLAD": (self.modulus * self.modular_ratio, 0.3)}

    def material(self, x, y, z):
        u, v, z = abs(x) - self.width / 2, abs(y) - self.height / 2, 2 * abs(z)
        out = max(u, v)
        if out < self.skin:
            return None if out < 0 else "CLAD" if out < self.cladding else "STEEL"
        # At the corner each plate carries on to the flange, as a strip of the flange's width.
        framing = out > self.outside - self.flange or self.cladding < min(u, v) < self.skin
        stem = self.stem + self.doubler * (min(u, v) > self.skin)
        return "STEEL" if z < stem or (framing and z < self.flange_width) else None


def _solid(bay, fine, whole_bay=False, whole_ring=False):
    layers = [0, bay.cladding, bay.skin, bay.outside - bay.flange, bay.outside]
    through = [fine, fine if bay.depth else 2 * fine, (1 - np.cos(np.linspace(0, np.pi, 4 * fine + 1))) / 2, fine]

    def axis(length, stay=0.0):
        # Short elements at the corner, and enough elsewhere for the plate's buckles.
        count = fine * max(10, math.ceil(0.8 * length / bay.spacing * whole_bay))
        edges, counts = [0, length / 2], [graded(count, min(1, 3 * bay.skin * count / fine / length) ** 1.3)]
        if stay:
            edges, counts = [0, stay / 2, length / 2], [6 * fine, graded(count + 2 * fine, 0.1)]
        half = np.append(divided(edges, counts), length / 2 + divided(layers, through)[1:])
        return np.append(-half[:0:-1], half) if whole_ring else half

    widths = sorted([0, bay.stem, bay.stem + bay.doubler, max(bay.flange_width, bay.stem), bay.spacing])
    counts = [fine if end <= bay.stem + bay.doubler else graded(3 * fine, 3) for end in widths[1:-1]]
    z = divided(np.array(widths) / 2, [*counts, graded((5 if bay.flange else 7) * fine, 2 if bay.flange else 8)])
    z = np.append(-z[:0:-1], z) if whole_bay else z
    return Solid([axis(bay.width), axis(bay.height, bay.between), z], bay.material)


def _held(bay, solid, whole_ring=False):
    """Symmetry planes, a mid-bay face that stays plane, and any stays. Returns the cards and that face's lead node."""
    x, y = bay.width / 2, bay.height / 2
    lead, *face = solid.nodes(None, None, bay.spacing / 2) + 1
    held = {"BACK": (solid.nodes(None, None, solid.grid[:, 2].min()), 3)}
    if whole_ring:
        held |= {"FOOT": (np.append(solid.nodes(x, -y), solid.nodes(-x, -y)), 2), "HEEL": (solid.nodes(x, -y), 1)}
    else:
        held |= {"ACROSS": (solid.nodes(0), 1), "UP": (solid.nodes(None, 0), 2)}
    cards = ["*EQUATION", *(f"2\n{node},3,1,{lead},3,-1" for node in face)]
    if bay.between:
        first, *rest = line = solid.nodes((x, math.inf), bay.between / 2, (-bay.stem / 2, bay.stem / 2))
        if math.isinf(bay.stay_area):
            held["STAY"] = (line, 1)
        else:
            share = (solid.grid[:, 2].max() - solid.grid[:, 2].min()) / bay.spacing
            cards += [f"2\n{node + 1},1,1,{first + 1},1,-1" for node in rest]
            cards += ["*ELEMENT,TYPE=SPRING1,ELSET=BAR", f"{len(solid.elements) + 1},{first + 1}"]
            cards += ["*SPRING,ELSET=BAR", "1", f"{share * bay.modulus * bay.stay_area / x:.9e}"]
    for name, (nodes, direction) in held.items():
        cards += [*node_set(name, nodes), "*BOUNDARY", f"{name},{direction},{direction}"]
    return cards, lead


def _suction(bay, solid, scale=1.0, signs=(1,)):
    x, y, loads = bay.width / 2, bay.height / 2, ["*DLOAD"]
    for sign in signs:
        loads += solid.pressure(0, -sign, (sign * x, (-y, y)), -scale * bay.pressure)
        loads += solid.pressure(1, -sign, ((-x, x), sign * y), -scale * bay.pressure)
    return loads


def _thrust(bay, lead, share):
    return ["*CLOAD", f"{lead},3,{-share * bay.pressure * bay.height * bay.width:.9e}"]


def measure(bay, fine=1):
    """Sizes of deflection and stress in a quarter of the section, half a bay long, with no end thrust."""
    solid = _solid(bay, fine)
    solution = solid.solve(bay.materials, _held(bay, solid)[0] + static_step(_suction(bay, solid)))
    walls = [_Wall(bay, solid, solution, axis) for axis in (0, 1)]
    found = {key: max(wall.readings[key] for wall in walls) for key in walls[0].readings}
    found |= {"side": walls[0].readings["deflection"], "top": walls[1].readings["deflection"]}
    if bay.depth:
        centre = (bay.skin + bay.outside - bay.flange) / 2
        nodes = solid.nodes(None, None, 0)
        away = np.hypot(*(solid.grid[nodes, :2] - [bay.width / 2 + centre, bay.height / 2 + centre]).T)
        found["corner_shear"] = float(np.abs(solution.stress[nodes[away <= 1.01 * away.min() + 1e-9], 3]).mean())
    return found


class _Wall:
    """The side (axis 0) or the top (axis 1), which faces along that axis."""

    def __init__(self, bay, solid, solution, axis):
        self.bay, self.solid, self.axis = bay, solid, axis
        self.face, self.half = (bay.width / 2, bay.height / 2)[:: 1 - 2 * axis]
        self.moved, self.along = solution.displacement[:, axis], solution.stress[:, 1 - axis]
        self.across, self.shear = solution.stress[:, 2], solution.stress[:, 3]
        self.readings = {"deflection": np.abs(self.line(self.moved, 0)[1]).max()}
        self.readings |= self._stiffened() if bay.depth else self._bare()
        self.readings = {key: float(value) for key, value in self.readings.items()}

    def line(self, field, out, z=0.0, beyond=0.0):
        """Places from mid-span to the corner, and the field there, `out` from the inside face."""
        nodes = self.solid.nodes(*(self.face + out, (0, self.half + beyond))[:: 1 - 2 * self.axis], z)
        nodes = nodes[np.argsort(self.solid.grid[nodes, 1 - self.axis])]
        return self.solid.grid[nodes, 1 - self.axis], field[nodes]

    def _bare(self):
        places, stress = self.line(self.along, self.bay.skin)
        near = np.interp(self.half - np.array([1, 2]) * self.bay.skin, places, stress)
        return {"plate_middle": abs(stress[0]), "plate_corner": abs(2 * near[0] - near[1])}

    def _stiffened(self):
        bay = self.bay
        flange = self.line(self.along, bay.outside, beyond=bay.outside - 2 * bay.flange)[1]
        stems = np.unique(self.solid.grid[:, self.axis]) - self.face
        stems = stems[(stems > bay.skin + 0.1 * bay.depth) & (stems < bay.outside - bay.flange - 0.1 * bay.depth)]
        # The stem's shear is read clear of the corner's and a stay's own disturbance.
        shears = [self.line(self.shear, out) for out in stems]
        clear = [
            np.abs(shear[(at < self.half - bay.depth / 2) & (abs(at - bay.between / 2) > bay.depth / 2)]).max(initial=0)
            for at, shear in shears
        ]
        supports = [self.half - min(2 * bay.skin, self.half / 2)]
        supports += [bay.between / 2 + 2 * bay.skin] * (self.axis == 0 and bay.between > 0)
        midbay = self.line(self.moved, 0, bay.spacing / 2)[1]
        return {
            "flange_middle": abs(flange[0]),
            "flange": np.abs(flange).max(),
            "plate_middle": abs(self._band(0)),
            "plate_corner": max(abs(self._band(place)) for place in supports),
            "stem_shear": max(clear),
            "panel_deflection": abs(midbay[0] - self.line(self.moved, 0)[1][0]),
            "panel_stress": self._panel_stress(),
        }

    def _band(self, place):
        """The plate's membrane stress, averaged over the flange's width or two thicknesses each side of the stem.

        The peak in the corner of the welds has no finite value.
        """
        bay = self.bay
        edges = np.unique(self.solid.grid[:, 2])[::2]
        stress = [np.interp(place, *self.line(self.along, bay.cladding + bay.plate / 2, z)) for z in edges]
        band = min(max(bay.flange_width, bay.stem + 4 * bay.plate), bay.spacing) / 2
        return np.interp(np.linspace(0, band, 50), edges, stress).mean()

    def _panel_stress(self):
        """Along the vessel, on the outer face beside the stem: the hot spot, from one and two thicknesses off."""
        bay = self.bay
        nodes = self.solid.nodes(*(self.face + bay.skin, 0)[:: 1 - 2 * self.axis])
        nodes = nodes[np.argsort(self.solid.grid[nodes, 2])]
        near = np.interp(bay.stem / 2 + np.array([1, 2]) * bay.skin, self.solid.grid[nodes, 2], self.across[nodes])
        return abs(2 * near[0] - near[1])


def buckling(bay, about=1.0, whole_ring=False, thrust=True):
    """The least factor on the pressure. `about` must be under it: CalculiX finds the factors just above its load.

    A quarter of the section, a whole bay long, has the modes of the plate and the stiffener. The whole ring, half a
    bay long, has the one in which the section racks.
    """
    solid = _solid(bay, 1, whole_bay=not whole_ring, whole_ring=whole_ring)
    cards, lead = _held(bay, solid, whole_ring)
    loads = _suction(bay, solid, about, (1, -1) if whole_ring else (1,))
    loads += _thrust(bay, lead, about * (1 if whole_ring else 0.25)) if thrust else []
    found = solid.solve(bay.materials, [*cards, "*STEP", "*BUCKLE", "3,0.001", *loads, "*END STEP"]).buckling
    return about * min(factor for factor in found if factor > 0)
