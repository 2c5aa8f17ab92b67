"""The cavity's wall as it is built: stiffeners that run round the corners, outside plate of given inside dimensions.

Not in the report. Any consistent units. docs/cavity.md gives the model, and its ratios to finite elements.
"""

from scantling.cavity.built.analysis import Behaviour, analyse
from scantling.cavity.built.parts import BARE, Plate, Stiffener, Vessel, Wall, flat_bar, from_tee, named_stiffener
from scantling.cavity.built.search import Allowed, Design, lightest
from scantling.cavity.built.validity import doubts

__all__ = [
    "BARE",
    "Allowed",
    "Behaviour",
    "Design",
    "Plate",
    "Stiffener",
    "Vessel",
    "Wall",
    "analyse",
    "doubts",
    "flat_bar",
    "from_tee",
    "lightest",
    "named_stiffener",
]
