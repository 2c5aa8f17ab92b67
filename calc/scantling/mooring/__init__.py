"""Moorings of a floating drydock, after Saunders and VanderWolk (1948). Any consistent units."""

from scantling.mooring.chain import (
    Chain,
    LineForces,
    LineStiffness,
    ParametricCatenary,
    Profile,
    parametric_catenary,
)
from scantling.mooring.dock import Approximation, Dock, DockLoad, elastic_estimate, equal_share_estimate
from scantling.mooring.hardware import Check, anchor_check, chain_check, required_diameter
from scantling.mooring.hull import HullDiagram, bending_stress, hull_diagram, shear_stress
from scantling.mooring.pair import Pair, PairState
from scantling.mooring.wind import WindLoad, wind_load, wind_pressure

__all__ = [
    "Approximation",
    "Chain",
    "Check",
    "Dock",
    "DockLoad",
    "HullDiagram",
    "LineForces",
    "LineStiffness",
    "Pair",
    "PairState",
    "ParametricCatenary",
    "Profile",
    "WindLoad",
    "anchor_check",
    "bending_stress",
    "chain_check",
    "elastic_estimate",
    "equal_share_estimate",
    "hull_diagram",
    "parametric_catenary",
    "required_diameter",
    "shear_stress",
    "wind_load",
    "wind_pressure",
]
