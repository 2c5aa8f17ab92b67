"""Stresses and first yield of the ring and its cylinder as they are built."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from scantling.errors import Floats, finite, not_negative, positive, require
from scantling.ring import hot_spots
from scantling.ring.model import Model
from scantling.ring.report import Cylinder, Girder
from scantling.ring.structure import Structure, Webs

# On every stress, for the model's own error and for the spread between meshes that read a hot spot.
ALLOWANCE = 1.1
_FLUSH = 1e-3  # A wall this near the cylinder's thickness is flush with it: the step would be a sliver of an element.


@dataclass(frozen=True)
class AsBuilt:
    """Stresses are magnitudes, with the allowance. `shell_stress` is the greatest from the joint to the foot.

    `plate_stress` is that of a solid ring's own faces, which has no wall or web stress. `rotation` is of the outer
    face, and `drop` of the loaded edge: both are means round the ring.
    """

    first_yield_load: float
    first_to_yield: str
    joint_stress: float
    shell_stress: float
    corner_stress: float
    plate_stress: float
    wall_stress: float
    web_stress: float
    rotation: float
    drop: float


@dataclass(frozen=True)
class BuiltProfile:
    """Outward deflection, and the stress on the worse face with the allowance. A solid ring's pairs are equal."""

    deflection_at_web: Floats
    deflection_between: Floats
    stress_at_web: Floats
    stress_between: Floats


@dataclass(frozen=True)
class _UnitResponse:
    """For a unit load, modulus and cylinder thickness. `profile` has the columns of a `BuiltProfile`."""

    stresses: dict[str, float]
    rotation: float
    drop: float
    distances: Floats
    profile: Floats


def as_built(structure: Structure, load: float, yield_stress: float) -> AsBuilt:
    """Linear elastic, so buckling is not covered. Good within `structure.proportions()`."""
    finite(load=load)
    positive(yield_stress=yield_stress)
    unit, t = _respond(_in_thicknesses(structure)), structure.cylinder.thickness
    place = max(unit.stresses, key=unit.stresses.__getitem__)
    joint, shell, corner, plate, wall, web = (stress * abs(load) / t**2 for stress in unit.stresses.values())
    first, strain = yield_stress * t**2 / unit.stresses[place], load / (structure.cylinder.modulus * t**2)
    return AsBuilt(first, place, joint, shell, corner, plate, wall, web, unit.rotation * strain, unit.drop * strain * t)


def built_profile(structure: Structure, load: float, distance: ArrayLike) -> BuiltProfile:
    """The cylinder at distances down from the girder, under a web and midway between two."""
    finite(load=load)
    not_negative(distance=distance)
    message = "distance must be at most the cylinder's length, not {}"
    require(np.less_equal(distance, structure.length * (1 + 1e-9)), message, distance)
    unit, t = _respond(_in_thicknesses(structure)), structure.cylinder.thickness
    scales = [load / (structure.cylinder.modulus * t)] * 2 + [abs(load) / t**2] * 2
    return BuiltProfile(*(np.interp(np.divide(distance, t), unit.distances, y) for y in (unit.profile * scales).T))


def _in_thicknesses(structure: Structure) -> Structure:
    """Rounded, so that one solution serves the same structure in any units and under any load."""

    def ratio(size: float) -> float:
        found = float(f"{size / structure.cylinder.thickness:.9g}")
        return 1.0 if abs(found - 1) < _FLUSH else found

    girder = Girder(**{name: ratio(size) for name, size in vars(structure.girder).items() if size is not None})
    webs = structure.webs and Webs(structure.webs.count, ratio(structure.webs.thickness))
    cylinder = Cylinder(girder.outer_radius, 1.0, 1.0, structure.cylinder.poisson)
    return Structure(girder, cylinder, ratio(structure.length), webs)


@lru_cache(maxsize=64)
def _respond(structure: Structure) -> _UnitResponse:
    from threadpoolctl import threadpool_limits

    # The matrices are small. On a busy machine, threads that wait for each other take ten times as long as one.
    with threadpool_limits(1):
        return _read(Model(structure))


def _read(model: Model) -> _UnitResponse:
    girder, hollow = model.structure.girder, model.structure.webs is not None
    c, d, h = girder.inner_radius, girder.outer_radius, girder.height
    distances, shell = hot_spots.cylinder(model)
    stresses = {
        "joint": shell[0].max(),
        "cylinder": shell.max(),
        "corners": hot_spots.corners(model),
        "plates" if hollow else "ring's faces": hot_spots.plates(model),
        "walls": hot_spots.walls(model) if hollow else 0,
        "webs": hot_spots.webs(model) if hollow else 0,
    }
    bottom, top, edge = model.displacement(np.array([d, d, c]), np.array([0, h, h]), mean=True)[:, 0]
    outward = model.displacement(np.full_like(distances, d - 0.5), -distances)[..., 0]
    return _UnitResponse(
        {place: ALLOWANCE * float(stress) for place, stress in stresses.items()},
        float(bottom[0] - top[0]) / h,
        -float(edge[2]),
        distances,
        np.hstack([outward[:, [0, -1]], ALLOWANCE * shell[:, [0, -1]]]),
    )
