"""Which cells show a date. A spreadsheet may take 1/8 or 1.5 for one, whose number is nothing like what was typed."""

import re

from scantling_workbooks.xlsx.package import MAIN
from scantling_workbooks.xlsx.workbook import Workbook

_BUILT_IN = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)


def date_styles(book: Workbook) -> set[str]:
    """The styles with a date or time format, as a cell's `s` attribute names them."""
    found = set()
    for styles in map(book.package.xml, book.package.related(book.part, "styles")):
        codes = {item.get("numFmtId"): item.get("formatCode", "") for item in styles.iter(MAIN + "numFmt")}
        dated = {str(number) for number in _BUILT_IN} - codes.keys()
        dated |= {n for n, code in codes.items() if re.search("[dmhys]", _LITERAL.sub("", code.split(";")[0]), re.I)}
        listed = enumerate(styles.iterfind(f"{MAIN}cellXfs/{MAIN}xf"))
        found |= {str(i) for i, style in listed if style.get("numFmtId") in dated}
    return found
