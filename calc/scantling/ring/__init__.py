"""A ring girder inside the top of a cylinder: by Wenk's report, and as it is built. Any consistent units."""

from scantling.ring.built import ALLOWANCE, AsBuilt, BuiltProfile, as_built, built_profile
from scantling.ring.report import (
    THICKEST,
    TORQUES,
    Cylinder,
    Girder,
    Joint,
    Response,
    ShellProfile,
    compatible_joint,
    fibre_stress,
    respond,
    web_shear,
    yield_load,
)
from scantling.ring.structure import Proportion, Structure, Webs

__all__ = [
    "ALLOWANCE",
    "THICKEST",
    "TORQUES",
    "AsBuilt",
    "BuiltProfile",
    "Cylinder",
    "Girder",
    "Joint",
    "Proportion",
    "Response",
    "ShellProfile",
    "Structure",
    "Webs",
    "as_built",
    "built_profile",
    "compatible_joint",
    "fibre_stress",
    "respond",
    "web_shear",
    "yield_load",
]
