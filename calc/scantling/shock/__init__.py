"""Shock design of a foundation beam, after O'Hara and Cunniff (1983). Any consistent units."""

from scantling.shock.beam import Beam, Diagram
from scantling.shock.design import (
    Capacity,
    Levels,
    Weights,
    allowable_levels,
    allowable_weights,
    elastic_capacity,
    plastic_capacity,
)
from scantling.shock.section import Section, plate_section, rolled_section
from scantling.shock.strength import ElasticLimit, HingeShift, PlasticLimit, elastic_limit, hinge_shifts, plastic_limit

__all__ = [
    "Beam",
    "Capacity",
    "Diagram",
    "ElasticLimit",
    "HingeShift",
    "Levels",
    "PlasticLimit",
    "Section",
    "Weights",
    "allowable_levels",
    "allowable_weights",
    "elastic_capacity",
    "elastic_limit",
    "hinge_shifts",
    "plastic_capacity",
    "plastic_limit",
    "plate_section",
    "rolled_section",
]
