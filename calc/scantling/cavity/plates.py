"""Flat panels between stiffeners (the report's PANEL), and equivalent solid plates (its appendices)."""

import math
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from scantling.errors import Floats, InputError, not_negative, positive

Ratio = TypeVar("Ratio", float, Floats)
# The fitted stress peaks at this ratio of sides, just short of a square.
_PEAK_RATIO = (0.5 / 0.623) ** (1 / 6)


@dataclass(frozen=True)
class Panel:
    """Magnitudes: the deflection at the centre, the moment and stress at the middle of a long edge."""

    alpha: float
    beta: float
    deflection: float
    moment: float
    stress: float


def panel_factors(ratio: Ratio) -> tuple[Ratio, Ratio]:
    """α and β, from the short side over the long one."""
    return 0.0284 / (1 + 1.056 * ratio**5), 0.0833 / (1 + 0.623 * ratio**6)


def panel(length: float, width: float, thickness: float, pressure: float, modulus: float) -> Panel:
    """A rectangular plate clamped on all four edges. Either side may be the shorter.

    Small-deflection theory: good while the deflection is under half the thickness.
    Source: Howell, ORNL-TM-1990, chapter 2, after Roark.
    """
    positive(length=length, width=width, thickness=thickness, modulus=modulus)
    not_negative(pressure=pressure)
    short, long = sorted((length, width))
    alpha, beta = panel_factors(short / long)
    moment = beta * pressure * short**2
    return Panel(alpha, beta, alpha * pressure * short**4 / (modulus * thickness**3), moment, 6 * moment / thickness**2)


def widest_panel(
    length: float,
    thickness: float,
    pressure: float,
    modulus: float,
    stress: float = math.inf,
    deflection: float = math.inf,
) -> float:
    """The width up to which a panel keeps within both limits; infinite if every width does."""
    if math.isinf(stress) and math.isinf(deflection):
        raise InputError("give a limit on stress, on deflection, or both")
    positive(length=length, pressure=pressure, stress=min(stress, 1e300), deflection=min(deflection, 1e300))

    def excess(log_width: float) -> float:
        found = panel(length, math.exp(log_width), thickness, pressure, modulus)
        return max(found.stress / stress, found.deflection / deflection) - 1

    high = math.log(length * _PEAK_RATIO)
    if excess(high) <= 0 and excess(high := math.log(length * 1e4)) <= 0:
        return math.inf
    from scipy.optimize import brentq

    low = high - 37
    # A hair under the root, so that the panel passes.
    return math.exp(low if excess(low) > 0 else brentq(excess, low, high, xtol=1e-14) - 1e-13)


def solid_thickness(inertia: float) -> float:
    """The solid plate with a given inertia per unit width (Appendix A)."""
    positive(inertia=inertia)
    return math.cbrt(12 * inertia)


def clad_thickness(steel: float, cladding: float, modular_ratio: float) -> float:
    """The solid steel plate as stiff as a clad one (Appendix B). The ratio is the cladding's E over the steel's."""
    positive(steel=steel, modular_ratio=modular_ratio)
    not_negative(cladding=cladding)
    areas = np.array([steel, modular_ratio * cladding])
    own = areas @ np.square([steel, cladding]) / 12
    return solid_thickness(float(own + areas.prod() / areas.sum() * ((steel + cladding) / 2) ** 2))
