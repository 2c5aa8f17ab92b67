"""Properties of structural sections."""

from scantling.sections.built_up import built_up_inertia

__all__ = ["built_up_inertia"]
