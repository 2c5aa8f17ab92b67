"""The bare workbook that the engine loads: constants, rewritten formulas and names, and no cached values."""

from collections import defaultdict
from functools import partial
from html import escape as escape_attribute

from scantling_addin.cells import ERROR_CODES, Cell, CellError
from scantling_workbooks.recalc.formulas import Rewriter
from scantling_workbooks.xlsx.address import Place
from scantling_workbooks.xlsx.package import MAIN, RELATED, zipped
from scantling_workbooks.xlsx.sheet import Sheet, escape_text
from scantling_workbooks.xlsx.workbook import Workbook

escape = partial(escape_attribute, quote=False)
_MAIN, _RELATED = MAIN[1:-1], RELATED[1:-1]
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def working_copy(book: Workbook) -> bytes:
    rewriter, computed = Rewriter(book), book.computed()
    parts, sheets, links, types = {}, "", "", ""
    for i, sheet in enumerate(book.sheets.values(), 1):
        parts[f"xl/worksheets/sheet{i}.xml"] = _sheet(sheet, rewriter, computed)
        sheets += f'<sheet name="{escape_attribute(sheet.name)}" sheetId="{i}" r:id="s{i}"/>'
        links += f'<Relationship Id="s{i}" Type="{_RELATED}/worksheet" Target="worksheets/sheet{i}.xml"/>'
        types += f'<Override PartName="/xl/worksheets/sheet{i}.xml" ContentType="{_TYPE}.worksheet+xml"/>'
    names = ""
    for name in book.names:  # The rewriter writes names out. These are for INDIRECT.
        if name.area and name.scope is None:
            names += f'<definedName name="{escape(name.name)}">{escape(name.area.absolute)}</definedName>'
    settings = book.root.find(MAIN + "workbookPr")
    epoch = int(settings is not None and settings.get("date1904") in ("1", "true"))
    parts["xl/workbook.xml"] = (
        f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATED}"><workbookPr date1904="{epoch}"/>'
        f"<sheets>{sheets}</sheets><definedNames>{names}</definedNames></workbook>"
    )
    parts["xl/_rels/workbook.xml.rels"] = f'<Relationships xmlns="{_PACKAGE}/relationships">{links}</Relationships>'
    parts["_rels/.rels"] = (
        f'<Relationships xmlns="{_PACKAGE}/relationships">'
        f'<Relationship Id="w" Type="{_RELATED}/officeDocument" Target="xl/workbook.xml"/></Relationships>'
    )
    parts["[Content_Types].xml"] = (
        f'<Types xmlns="{_PACKAGE}/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>{types}</Types>'
    )
    return zipped({name: text.encode() for name, text in parts.items()})


def _sheet(sheet: Sheet, rewriter: Rewriter, computed: dict[Place, Place]) -> str:
    cells: dict[int, dict[int, str]] = defaultdict(dict)
    for place, value in sheet.values.items():
        if value is not None and place not in computed:
            cells[place.row][place.column] = _constant(place, value)
    for place, formula in sheet.formulas.items():
        text = rewriter.cell(place, formula)
        if formula.block and formula.kind != "dynamic":
            # Each cell of a fixed block depends on the first in so many words. The engine finds what
            # depends on a spill only by starting again, and gives up on a chain of more than five.
            anchor = f"{rewriter.sheet_numbers[sheet.name]},{place.row},{place.column}"
            for cell in formula.block.places():
                item = f"SCANTLING.ITEM({anchor},{cell.row - place.row},{cell.column - place.column},{place.local})"
                cells[cell.row][cell.column] = f'<c r="{cell.local}"><f>{item}</f></c>'
        cells[place.row][place.column] = f'<c r="{place.local}"><f>{escape(text)}</f></c>'
    rows = ""
    for number in sorted(cells):
        hidden = ' hidden="1"' if number in sheet.rows and sheet.rows[number].get("hidden") in ("1", "true") else ""
        rows += f'<row r="{number}"{hidden}>{"".join(text for _, text in sorted(cells[number].items()))}</row>'
    return f'<worksheet xmlns="{_MAIN}"><sheetData>{rows}</sheetData></worksheet>'


def _constant(place: Place, value: Cell) -> str:
    if isinstance(value, str):
        text = escape(escape_text(value))
        return f'<c r="{place.local}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
    if isinstance(value, bool):
        return f'<c r="{place.local}" t="b"><v>{int(value)}</v></c>'
    if isinstance(value, CellError):
        return f'<c r="{place.local}" t="e"><v>{value.code if value.code in ERROR_CODES[:7] else "#VALUE!"}</v></c>'
    return f'<c r="{place.local}"><v>{value!r}</v></c>'
