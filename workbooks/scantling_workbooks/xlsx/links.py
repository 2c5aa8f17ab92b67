"""The values that a workbook has saved of the other workbooks that it links to."""

from dataclasses import dataclass

from scantling_addin.cells import Cell
from scantling_workbooks.xlsx.address import Area, Place
from scantling_workbooks.xlsx.package import MAIN, RELATED
from scantling_workbooks.xlsx.sheet import stored_value
from scantling_workbooks.xlsx.workbook import Workbook


@dataclass(frozen=True)
class Link:
    """`sheets` lacks any sheet that could not be read when the link was last updated. Keys are in lower case."""

    sheets: dict[str, dict[Place, Cell]]
    names: dict[str, str]


def links(book: Workbook) -> dict[int, Link]:
    """By the number that formulas put in square brackets."""
    relations, found = book.package.relations(book.part), {}
    for number, item in enumerate(book.root.iterfind(f"{MAIN}externalReferences/{MAIN}externalReference"), 1):
        relation = relations.get(item.get(RELATED + "id"))
        if relation is None or relation.part not in book.package.parts:
            continue
        root = book.package.xml(relation.part)
        titles = {str(i): title.get("val", "") for i, title in enumerate(root.iter(MAIN + "sheetName"))}
        sheets = {
            titles[data.get("sheetId")].casefold(): {
                area.first: stored_value(cell.findtext(MAIN + "v"), cell.get("t", "n").replace("str", "s"))
                for cell in data.iter(MAIN + "cell")
                if cell.findtext(MAIN + "v") and (area := Area.parse(cell.get("r", "")))
            }
            for data in root.iter(MAIN + "sheetData")
            if data.get("sheetId") in titles and len(data) and data.get("refreshError") not in ("1", "true")
        }
        names = {
            name.get("name", "").casefold(): name.get("refersTo", "")
            for name in root.iter(MAIN + "definedName")
            if name.get("sheetId") is None
        }
        found[number] = Link(sheets, names)
    return found
