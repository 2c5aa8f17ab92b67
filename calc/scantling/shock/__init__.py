"""Shock design of a foundation beam, after O'Hara and Cunniff (1983) and by DDAM. Any consistent units."""

from scantling.shock.beam import Beam, Diagram
from scantling.shock.ddam import Response, nrl_sum, respond
from scantling.shock.design import (
    Capacity,
    Levels,
    Weights,
    allowable_levels,
    allowable_weights,
    elastic_capacity,
    plastic_capacity,
)
from scantling.shock.modes import Modes, Span, with_own_weight
from scantling.shock.section import Section, plate_section, rolled_section
from scantling.shock.spectrum import Spectrum, design_spectrum
from scantling.shock.strength import ElasticLimit, HingeShift, PlasticLimit, elastic_limit, hinge_shifts, plastic_limit

__all__ = [
    "Beam",
    "Capacity",
    "Diagram",
    "ElasticLimit",
    "HingeShift",
    "Levels",
    "Modes",
    "PlasticLimit",
    "Response",
    "Section",
    "Span",
    "Spectrum",
    "Weights",
    "allowable_levels",
    "allowable_weights",
    "design_spectrum",
    "elastic_capacity",
    "elastic_limit",
    "hinge_shifts",
    "nrl_sum",
    "plastic_capacity",
    "plastic_limit",
    "plate_section",
    "respond",
    "rolled_section",
    "with_own_weight",
]
