"""The proportions within which the as-built model was checked against finite elements."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from scantling.cavity.built.analysis import Behaviour
from scantling.cavity.built.parts import Vessel, Wall
from scantling.cavity.built.strips import Strips
from scantling.errors import Floats

LEAST_FRAME_FACTOR = 5.0  # Under it, the thrust adds more to the deflection than the model's margin.


@dataclass(frozen=True)
class Proportion:
    name: str
    value: Floats | float
    low: float = 0.0
    high: float = math.inf

    @property
    def outside(self) -> NDArray[np.bool_]:
        return np.less(self.value, self.low * (1 - 1e-9)) | np.greater(self.value, self.high * (1 + 1e-9))


def of_vessel(vessel: Vessel, wall: Wall) -> list[Proportion]:
    """Those that no choice of stiffener changes."""
    height, widths, plate = vessel.height, vessel.widths, wall.plate
    found = [
        Proportion("short side / long side", np.minimum(height, widths) / np.maximum(height, widths), 0.03),
        Proportion("cladding / steel", plate.cladding / plate.thickness, high=0.5),
        Proportion("modular ratio", plate.modular_ratio if plate.cladding else 1.0, 0.35, 1.0),
    ]
    if vessel.between:
        found.append(Proportion("span between stays / height", vessel.between / height, 0.15, 0.6))
        found.append(Proportion("width / height, with stays", widths / height, 0.1, 1.3))
    return found


def of_walls(vessel: Vessel, walls: Sequence[Wall], behaviour: Behaviour) -> list[Proportion]:
    span, plate = vessel.longest_span, walls[0].plate
    found = [Proportion("the frame's buckling factor", behaviour.frame_buckling, LEAST_FRAME_FACTOR)]
    if behaviour.panel_deflection is None:
        return [*found, Proportion("span / plate", span / plate.thickness, 6, 120)]
    strips = Strips.of(walls)
    beside_stay = min(vessel.between, vessel.outer_span) or math.inf
    bar = strips.flatness > 0.5
    return [
        *found,
        Proportion("panel deflection / plate", behaviour.panel_deflection / plate.thickness, high=0.5),
        Proportion("span / stiffener's depth", span / strips.depth, 2.5, 45),
        Proportion("shortest span at a stay / spacing", beside_stay / strips.spacing, 1),
        Proportion("shortest span at a stay / stiffener's depth", beside_stay / strips.depth, 2),
        Proportion("span / spacing", span / strips.spacing, 1, 70),
        Proportion("flange width / spacing", strips.flange_width / strips.spacing, high=0.7),  # Room to weld.
        Proportion("spacing / plate", strips.spacing / plate.thickness, 6, 120),
        Proportion("stiffener's depth / plate", strips.depth / plate.thickness, 4),
        Proportion("stiffener's depth / stem", strips.depth / strips.stem, 3, 70),
        Proportion("stem / plate", strips.stem / plate.thickness, 0.12, 4),
        Proportion("flat bar's depth / plate", np.where(bar, strips.depth / plate.thickness, 0), high=50),
        Proportion("flat bar's thickness / plate", np.where(bar, strips.stem / plate.thickness, 1), 0.25),
        Proportion("doubler / stem", strips.doubler / strips.stem, high=2),
    ]


def doubts(vessel: Vessel, wall: Wall, behaviour: Behaviour) -> list[list[str]]:
    """For each station, in words, why its results are not confirmed. None is good."""
    found: list[list[str]] = [[] for _ in vessel.widths]
    for item in (*of_vessel(vessel, wall), *of_walls(vessel, [wall], behaviour)):
        values, outside = (np.broadcast_to(np.ravel(each), len(found)) for each in (item.value, item.outside))
        for station in np.flatnonzero(outside):
            bound = f"under {item.low:g}" if values[station] < item.low else f"over {item.high:g}"
            found[station].append(f"{item.name} is {values[station]:.3g}, {bound}")
    always = ["the tee's flange and stem are estimated: enter them"] * wall.stiffener.estimated
    always += ["the stays are taken as rigid: enter their size"] * bool(vessel.between and vessel.stay_area == math.inf)
    return [own + always for own in found]
