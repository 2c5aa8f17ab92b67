"""Properties of structural sections."""

from scantling.sections.built_up import built_up_inertia
from scantling.sections.european import european_beams, find_beam
from scantling.sections.shapes import Tee, WideFlange, find_shape, tees, wide_flanges

__all__ = ["Tee", "WideFlange", "built_up_inertia", "european_beams", "find_beam", "find_shape", "tees", "wide_flanges"]
