"""A copy of a computed workbook that holds values in place of formulas, and so needs no add-in."""

import re

from lxml import etree

from scantling_addin.functions import FUNCTIONS
from scantling_workbooks.xlsx.links import drop_idle_links
from scantling_workbooks.xlsx.named_cells import template_of
from scantling_workbooks.xlsx.package import MAIN
from scantling_workbooks.xlsx.sheet import Sheet
from scantling_workbooks.xlsx.workbook import Workbook

_FROZEN = "This copy holds values only, so no result would follow a change. Edit the original workbook."


def strip_formulas(book: Workbook) -> None:
    template = template_of(book)
    for place, owner in book.computed().items():
        sheet, value = book.sheets[place.sheet], book.value(place)
        if place == owner:
            sheet.drop_formula(place)
        sheet.write(place, None if value == "" else value)
    for sheet in book.sheets.values():
        if template:
            _refuse_typing(sheet)
        for part in book.package.related(sheet.part, "table"):
            table = book.package.xml(part)
            etree.strip_elements(table, MAIN + "calculatedColumnFormula", MAIN + "totalsRowFormula")
            book.package.put(part, table)
    for name in book.root.findall(f"{MAIN}definedNames/{MAIN}definedName"):
        if FUNCTIONS.keys() & set(re.findall(r"([A-Z_]+)\(", (name.text or "").upper())):
            name.getparent().remove(name)
            book.package.put(book.part, book.root)
    drop_idle_links(book)


def _refuse_typing(sheet: Sheet) -> None:
    """A new input beside old results would be a plausible wrong answer."""
    for _, rule in list(sheet.validations()):
        rule.attrib.pop("operator", None)
        rule.attrib.update({"type": "custom", "showErrorMessage": "1", "errorTitle": "Scantling", "error": _FROZEN})
        rule[:] = [etree.Element(MAIN + "formula1")]
        rule[0].text = "1=0"
        sheet.changed = True
