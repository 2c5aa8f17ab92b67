"""The copies of their data that charts keep, and that previews draw from."""

import re
from collections.abc import Callable

from lxml import etree

from scantling_addin.cells import Cell
from scantling_workbooks.xlsx.package import Element, Package
from scantling_workbooks.xlsx.sheet import escape_text

_CHART = "{http://schemas.openxmlformats.org/drawingml/2006/chart}"


def refresh_charts(package: Package, plotted: Callable[[str], list[Cell] | None]) -> None:
    """Refill each cache from `plotted(reference)`. A chart whose data has not changed is left byte for byte."""
    for part in [name for name in package.parts if re.fullmatch(r"xl/charts/chart[^/]*\.xml", name)]:
        root = package.xml(part)
        references = list(root.iter(_CHART + "numRef", _CHART + "strRef"))
        if sum(_refresh(item, plotted(item.findtext(_CHART + "f", ""))) for item in references):
            package.put(part, root)


def _refresh(reference: Element, cells: list[Cell] | None) -> bool:
    if cells is None:
        return False
    numeric = reference.tag == _CHART + "numRef"
    points = {}
    for i, cell in enumerate(cells):
        if isinstance(cell, float):
            points[str(i)] = repr(cell).removesuffix(".0")
        elif isinstance(cell, str) and not numeric:
            points[str(i)] = escape_text(cell)
    tag = _CHART + ("numCache" if numeric else "strCache")
    cache = reference.find(tag)
    if cache is None:
        cache = etree.Element(tag)
        reference.insert(1, cache)
    elif {point.get("idx"): point.findtext(_CHART + "v") for point in cache.iter(_CHART + "pt")} == points:
        return False
    cache[:] = cache.findall(_CHART + "formatCode")
    etree.SubElement(cache, _CHART + "ptCount", val=str(len(cells)))
    for index, text in points.items():
        etree.SubElement(etree.SubElement(cache, _CHART + "pt", idx=index), _CHART + "v").text = text
    return True
