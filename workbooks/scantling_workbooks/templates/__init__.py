"""The template workbooks. Each module or package has `build(si)`, which returns the finished `Book`."""

from importlib import import_module

from scantling_workbooks.xlsx.package import Package
from scantling_workbooks.xlsx.workbook import Workbook

TEMPLATES = ("mooring", "cavity", "shock", "ring")


def build(template: str, si: bool = False) -> Workbook:
    """A template with its example's inputs, not yet calculated."""
    data = import_module(f"{__name__}.{template}").build(si).to_bytes()
    return Workbook(Package(data, f"the {template} template"))
