"""Walls of rectangular vacuum cavities, after Howell, ORNL-TM-1990 (1968). Any consistent units."""

from scantling.cavity import built
from scantling.cavity.frame import Box, Span, StayedBox, box, stayed_box
from scantling.cavity.plates import Panel, clad_thickness, panel, solid_thickness, widest_panel
from scantling.cavity.sizing import Sizing, Trial, size_box, size_stayed_box, uniform_inertia
from scantling.cavity.stiffeners import Choice, Limits, Wall, lightest_walls, stiffened_wall, widest_spacing
from scantling.cavity.validity import theory_warnings

__all__ = [
    "Box",
    "Choice",
    "Limits",
    "Panel",
    "Sizing",
    "Span",
    "StayedBox",
    "Trial",
    "Wall",
    "box",
    "built",
    "clad_thickness",
    "lightest_walls",
    "panel",
    "size_box",
    "size_stayed_box",
    "solid_thickness",
    "stayed_box",
    "stiffened_wall",
    "theory_warnings",
    "uniform_inertia",
    "widest_panel",
    "widest_spacing",
]
