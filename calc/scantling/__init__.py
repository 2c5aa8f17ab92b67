"""The engineering behind Scantling: pure functions in any consistent units."""

from scantling.errors import InputError, NoSolutionError, ScantlingError

__all__ = ["InputError", "NoSolutionError", "ScantlingError"]
