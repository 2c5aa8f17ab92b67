"""Template workbooks, and recalculation without a spreadsheet program. See docs/python.md.

book = scantling_workbooks.new("mooring").set(wind_speed=90, water_depth="25 m")
book.results["max_moment"]
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from scantling_workbooks.book.document import Book
    from scantling_workbooks.book.opening import load, new

__all__ = ["Book", "load", "new"]


def __getattr__(name: str) -> object:
    """Imported on first use, so that the command line can answer Ctrl+C from its start."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.book.{'document' if name == 'Book' else 'opening'}"), name)
