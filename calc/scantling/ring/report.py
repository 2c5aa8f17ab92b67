"""A ring girder inside the top of a cylinder, under an axial load on its inner edge. Any consistent units.

Source: E. Wenk, Analysis of a Cylindrical Gun Foundation under Axial Loading, David Taylor Model Basin.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from scantling.errors import Floats, InputError, finite, not_negative, positive, require

TORQUES = ("report", "consistent")
THICKEST = 0.1  # of the radius, for thin-shell theory


@dataclass(frozen=True)
class Girder:
    """Outside dimensions. With no walls and plates the ring is solid; `plate` is each of the top and bottom."""

    inner_radius: float
    outer_radius: float
    height: float
    inner_wall: float | None = None
    outer_wall: float | None = None
    plate: float | None = None

    def __post_init__(self) -> None:
        positive(inner_radius=self.inner_radius, outer_radius=self.outer_radius, height=self.height)
        width = self.outer_radius - self.inner_radius
        message = "the inner radius, {}, must be less than the outer radius, {}"
        require(width > 0, message, self.inner_radius, self.outer_radius)
        if self.inner_wall is None or self.outer_wall is None or self.plate is None:
            if (self.inner_wall, self.outer_wall, self.plate) != (None, None, None):
                raise InputError("give inner_wall, outer_wall and plate for a hollow ring, or none for a solid one")
            return
        positive(inner_wall=self.inner_wall, outer_wall=self.outer_wall, plate=self.plate)
        require(
            self.inner_wall + self.outer_wall <= width, "the walls are thicker than the box, which is {} wide", width
        )
        require(2 * self.plate <= self.height, "the plates are thicker than the box, which is {} high", self.height)

    @property
    def centre_radius(self) -> float:
        return (self.inner_radius + self.outer_radius) / 2

    @property
    def section_terms(self) -> tuple[float, float]:
        """h³/12 ln(d/c) of the outline and of the hollow (equation 6)."""
        outline, hollow = self._integrals(3)
        return outline / 12, hollow / 12

    @property
    def hoop_constant(self) -> float:
        """∬ dA / r, which resists a change of radius."""
        outline, hollow = self._integrals(1)
        return outline - hollow

    def _integrals(self, power: int) -> tuple[float, float]:
        outline = self.height**power * math.log(self.outer_radius / self.inner_radius)
        if self.inner_wall is None or self.outer_wall is None or self.plate is None:
            return outline, 0.0
        ratio = (self.outer_radius - self.outer_wall) / (self.inner_radius + self.inner_wall)
        return outline, (self.height - 2 * self.plate) ** power * math.log(ratio)

    @property
    def section_constant(self) -> float:
        """M / Eθ (equation 7)."""
        outline, hollow = self.section_terms
        return outline - hollow


@dataclass(frozen=True)
class ShellProfile:
    """Deflection is outward. Stresses are magnitudes but for the hoop stress, positive in tension."""

    deflection: Floats
    moment: Floats
    shear: Floats
    bending_stress: Floats
    hoop_stress: Floats
    longitudinal_stress: Floats


@dataclass(frozen=True)
class Cylinder:
    """A long thin shell, whose strips bend as beams on an elastic foundation."""

    radius: float
    thickness: float
    modulus: float
    poisson: float

    def __post_init__(self) -> None:
        positive(radius=self.radius, thickness=self.thickness, modulus=self.modulus)
        require(0 <= self.poisson <= 0.5, "poisson must be from 0 to 0.5, not {}", self.poisson)
        require(self.thickness < self.radius, "the cylinder's wall, {}, is thicker than its radius", self.thickness)

    @property
    def beta(self) -> float:
        """Equation 9."""
        return float((3 * (1 - self.poisson**2) / (self.radius * self.thickness) ** 2) ** 0.25)

    @property
    def foundation(self) -> float:
        """k, equation 21."""
        return self.modulus * self.thickness / self.radius**2

    @property
    def rigidity(self) -> float:
        return self.modulus * self.thickness**3 / (12 * (1 - self.poisson**2))

    @property
    def edge_stiffness(self) -> float:
        """M0 / θ, equation 17."""
        return self.foundation / (2 * self.beta**3)

    @property
    def shortest(self) -> float:
        """π / β: the length over which an edge load dies away to 4%."""
        return math.pi / self.beta

    def profile(self, distance: ArrayLike, rotation: float, load: float = 0.0) -> ShellProfile:
        """Equation 13, whose exponent should be negative, at distances down from the ring."""
        not_negative(distance=distance)
        finite(rotation=rotation, load=load)
        angle = self.beta * np.asarray(distance, dtype=float)
        sin, cos = np.exp(-angle) * np.sin(angle), np.exp(-angle) * np.cos(angle)
        deflection, edge = rotation / self.beta * sin, self.edge_stiffness * rotation
        bending, hoop = 6 * np.abs(edge * cos) / self.thickness**2, self.modulus * deflection / self.radius
        direct = abs(load) / (2 * math.pi * self.radius * self.thickness)
        return ShellProfile(deflection, edge * cos, self.beta * edge * (cos + sin), bending, hoop, bending + direct)

    def warnings(self, length: float) -> list[str]:
        positive(length=length)
        tests = (
            (length < self.shortest, f"the cylinder is too short for the theory, which needs {self.shortest:.3g}"),
            (
                self.thickness > THICKEST * self.radius,
                "the cylinder is too thick for the theory: over a tenth of its radius",
            ),
        )
        return [words for broken, words in tests if broken]


@dataclass(frozen=True)
class Response:
    """θ, M0 and P0; R per length of the inner edge; Mt per length of the centreline; and M on a section."""

    rotation: float
    edge_moment: float
    edge_shear: float
    line_load: float
    torque: float
    ring_moment: float


def respond(girder: Girder, cylinder: Cylinder, load: float, torque: str = "report") -> Response:
    """Equations 16 to 20 and 25.

    The report's equation 18 applies R, which is per length of the inner edge, along the outer edge, and so
    overstates the torque by d/c. `torque="consistent"` does not.
    """
    finite(load=load)
    if torque not in TORQUES:
        raise InputError(f'torque must be report or consistent, not "{torque}"')
    c, d = girder.inner_radius, girder.outer_radius
    line_load = load / (2 * math.pi * c)
    applied = line_load * (d - c) * (d if torque == "report" else c)
    ring = cylinder.modulus * girder.section_constant
    rotation = applied / (ring + d * cylinder.edge_stiffness * (1 + cylinder.beta * girder.height / 2))
    edge, moment = cylinder.edge_stiffness * rotation, ring * rotation
    return Response(rotation, edge, cylinder.beta * edge, line_load, moment / girder.centre_radius, moment)


@dataclass(frozen=True)
class Joint:
    """At the top of the cylinder. The deflection is outward; `stress` is bending plus direct, as a magnitude."""

    rotation: float
    deflection: float
    moment: float
    stress: float
    hoop_stress: float


def compatible_joint(girder: Girder, cylinder: Cylinder, load: float) -> Joint:
    """The joint when the cylinder follows the ring's lower edge outward, with consistent statics.

    Equation 14 holds that edge still. It moves by about θh/2, which makes the edge moment several times greater.
    """
    finite(load=load)
    beta, d, t = cylinder.beta, girder.outer_radius, cylinder.thickness
    # Unknowns: the outward movement of the section's centre, and its rotation.
    to_edge = np.array([[1, girder.height / 2], [0, 1]])
    shell = cylinder.edge_stiffness * np.array([[2 * beta**2, beta], [beta, 1]])
    ring = cylinder.modulus * np.diag([girder.hoop_constant, girder.section_constant])
    torque = load * (d - girder.inner_radius) / (2 * math.pi)
    edge = to_edge @ np.linalg.solve(ring + d * to_edge.T @ shell @ to_edge, [0, torque])
    (deflection, rotation), moment = edge.tolist(), float(shell[1] @ edge)
    stress = 6 * abs(moment) / t**2 + abs(load) / (2 * math.pi * d * t)
    return Joint(rotation, deflection, moment, stress, cylinder.modulus * deflection / d)


def web_shear(load: float, webs: float, height: float, thickness: float, shear_modulus: float) -> tuple[float, float]:
    """The further rotation γ of the top plate, and the stress τ, in equal radial webs (equations 23 and 24)."""
    finite(load=load)
    positive(webs=webs, height=height, thickness=thickness, shear_modulus=shear_modulus)
    stress = load / (webs * height * thickness)
    return stress / shear_modulus, stress


def fibre_stress(rotation: float, height: ArrayLike, radius: ArrayLike, modulus: float) -> Floats:
    """Hoop stress at `height` below the section's centre, positive in tension (equation 28)."""
    finite(rotation=rotation, height=height)
    positive(radius=radius, modulus=modulus)
    return modulus * rotation * np.divide(height, radius)


def yield_load(girder: Girder, cylinder: Cylinder, yield_stress: float, torque: str = "report") -> float:
    """The load at which the girder's inner corners yield (equation 29)."""
    positive(yield_stress=yield_stress)
    rotation = respond(girder, cylinder, 1.0, torque).rotation
    return yield_stress / float(fibre_stress(rotation, girder.height / 2, girder.inner_radius, cylinder.modulus))
