"""The hidden formulas that notice a damaged sheet: a formula typed over, an input cut away, or a copied Summary."""

import re

from scantling_workbooks.kit import given
from scantling_workbooks.kit.draft import Draft
from scantling_workbooks.kit.table import Column
from scantling_workbooks.xlsx import named_cells
from scantling_workbooks.xlsx.address import Area, Place, column_runs, quoted

_COPY = (
    "CHECK INPUT: this sheet is a copy, so its inputs drive nothing and its results are not theirs. "
    "For another case, save a copy of the whole workbook."
)
_ROW = 1000  # A cell is known by its row times this, plus its column.


def write(book: Draft) -> None:
    """To be called once every formula but the status line's own is in place."""
    guarded, watched = set[Place](), set[Place]()
    for area, formula, *_ in book.formulas:
        # Remarks look like room for a note. What shows the status cannot also be something that it depends on.
        aside = area.first in book.asides or re.search(rf"\b{book.STATUS}\b", formula)
        (watched if aside else guarded).update(area.places())
    areas = column_runs(guarded)
    where = f'[sheet]&"!"&ADDRESS(INT([cell]/{_ROW}),MOD([cell],{_ROW}),4)'
    table = [
        Column("sheet", "Sheet", content=[a.sheet if a.sheet.isalpha() else quoted(a.sheet) for a in areas]),
        Column("cell", "A formula is gone from", content=[_gone(area) for area in areas]),
    ]
    sheet = book.workings
    sheet.table("guards", table, len(areas))
    book.name(named_cells.GUARDED, book.tables["guards"].area("cell"))
    first = "MATCH(MAX([guards.cell:]),[guards.cell:],0)"
    sheet.table(
        "gone",
        [
            Column("cell", "Typed over", content="=MAX([guards.cell:])"),
            Column("sheet", "Its sheet", content=f"=INDEX([guards.sheet:],{first})"),
            Column("where", "In words", content=f'=IF([cell]=0,"",{where})'),
        ],
        1,
    )
    others = column_runs(watched)
    sheet.table(
        "watched", [Column("rows", "Not guarded", content=[f"=ROWS({a.absolute})" for a in others])], len(others)
    )
    book.name(named_cells.WATCHED, book.tables["watched"].area("rows"))
    moved = f"[given.all_moved@{len(given.cells(book))}]"
    typed = '" The formula in "&[gone.where@1]&" was typed over or cleared, so results no longer follow the inputs: '
    typed += 'undo that, or rebuild with scantling new --from."'
    cut = f'" The cell of "&MID({moved},3,999)&" was cut or moved, so what is typed beside its label is not used: '
    cut += 'move it back."'
    relabelled = f'" The unit of "&{given.RETYPED}&" was retyped, which converts nothing: put it back."'
    parts = (("[gone.cell@1]=0", typed), (f'{moved}=""', cut), (f'{given.RETYPED}=""', relabelled))
    sheet.result(named_cells.DAMAGE, "Damage", "=" + "&".join(f'IF({whole},"",{words})' for whole, words in parts))


def _gone(area: Area) -> str:
    """Rows that a user inserts add no formulas and take none away. A deleted sheet shows as errors, if it mattered."""
    cells = area.absolute
    held = f"_xlfn.ISFORMULA({cells})"
    place = f"SUMPRODUCT(MAX((1-{held})*(ROW({cells})*{_ROW}+COLUMN({cells}))))"
    return f"=IFERROR(IF(SUMPRODUCT(--{held})<{area.size},{place},0),0)"


def status_line(book: Draft, sheet: str) -> str:
    """On a copy of the sheet, the references to its own inputs lead to the copy's, which may then differ."""
    own = [
        f'(IF({item.area.local}="","",{item.area.local})<>[given.value@{n}])'
        for n, item in enumerate(given.cells(book), 1)
        if item.area.sheet == sheet
    ]
    return f'=IF(IFERROR(AND({"+".join(own)}>0,{named_cells.DAMAGE}=""),FALSE),"{_COPY}",{book.STATUS})'
