"""Flat panels between stiffeners (the report's PANEL), and equivalent solid plates (its appendices)."""

import math
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from scantling.errors import Floats, InputError, not_negative, positive

Ratio = TypeVar("Ratio", float, Floats)
# A strip's deflection and moment are divided by 1 + factor × ratio^power.
_DEFLECTION_FIT, _MOMENT_FIT = (1.056, 5), (0.623, 6)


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
    alpha, beta = (1 / (1 + factor * ratio**power) for factor, power in (_DEFLECTION_FIT, _MOMENT_FIT))
    return 0.0284 * alpha, 0.0833 * beta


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
    strip = panel(length, length * 1e9, thickness, pressure, modulus)
    ratio = min(
        _first_ratio(stress / strip.stress, 2, *_MOMENT_FIT),
        _first_ratio(deflection / strip.deflection, 4, *_DEFLECTION_FIT),
    )
    return length * ratio * (1 - 1e-13)  # A hair under the root, so that the panel passes.


def _first_ratio(share: float, growth: int, factor: float, power: int) -> float:
    """The least width over length at which a result reaches `share` of an endless strip's.

    Up to a square, with r that ratio, the share is r^growth / (1 + factor r^power): a polynomial in 1/r.
    """
    if share >= 1:
        return math.inf
    terms = np.zeros(power + 1)
    terms[[0, growth, power]] = share, -1, share * factor
    roots = np.roots(terms)
    if (inverse := roots.real[roots.imag == 0].max(initial=0)) >= 1:
        return float(1 / inverse)
    return float(((1 / share - 1) / factor) ** (-1 / power))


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
