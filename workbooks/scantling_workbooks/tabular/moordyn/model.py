"""A mooring as it passes to and from a MoorDyn file: in metres and newtons, with weights in water."""

import math
from dataclasses import dataclass

INEXTENSIBLE = 1e14
"""The EA that stands in a file for no stretch."""


@dataclass(frozen=True)
class Segment:
    """`point_weight` acts at the fairlead end: a sinker is positive, a buoy negative."""

    length: float
    weight: float
    ea: float = math.inf
    point_weight: float = 0.0
    friction: float = 0.0
    name: str = ""


@dataclass(frozen=True)
class Leg:
    """`fairlead` and `anchor` are in the vessel's axes, and `segments` run from the anchor up.

    `rise` is the fairlead's height above the anchor, and `clearance` the anchor's above the bottom. `joints`, if
    known, has each joint's distance from the anchor and height above the bottom: a first guess for other solvers.
    """

    name: str
    fairlead: tuple[float, float]
    anchor: tuple[float, float]
    rise: float
    clearance: float
    segments: tuple[Segment, ...]
    joints: tuple[tuple[float, float], ...] = ()

    @property
    def length(self) -> float:
        return sum(segment.length for segment in self.segments)

    @property
    def buoyant(self) -> bool:
        return any(segment.weight < 0 or segment.point_weight < 0 for segment in self.segments)


@dataclass(frozen=True)
class Mooring:
    legs: tuple[Leg, ...]
    depth: float | None = None
