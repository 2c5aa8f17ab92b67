"""The hidden formulas behind the status line."""

import re

from scantling_addin.cells import PASSED_ON
from scantling_addin.functions import FUNCTIONS
from scantling_workbooks.kit import doubts, given, guards
from scantling_workbooks.kit.draft import Draft
from scantling_workbooks.kit.table import Column, resolve
from scantling_workbooks.recalc.problems import FLAG, REBUILD, ROWS_DELETED
from scantling_workbooks.xlsx import named_cells
from scantling_workbooks.xlsx.address import Area

_NO_INSERTING = "an inserted row is not computed here. Undo it, and type in the spare rows"
_NOT_RUNNING = (
    "ERROR: the Scantling functions are not running, so the results are out of date. In Excel, click Re-enter formulas "
    "on the Scantling tab. If there is no such tab, or that does not help, run scantling doctor."
)


def write(book: Draft, line: Area) -> None:
    """`line` is the Summary's cell that shows the status."""
    sheet = book.workings
    _reshaped(book)
    given.write(book)
    doubts.write(book)
    _first_flag(book)
    _first_failure(book)
    _probe(book)
    for word in ("FAIL", "WARNING", "ERROR"):
        listed = "&".join(f'IF({cell.absolute}="{word}","; {words}","")' for words, cell in book.verdicts)
        sheet.result(f"scantling_{word.lower()}s", word, f"=MID({listed or chr(34) * 2},3,999)")
    book.defer(line, guards.status_line(book, line.sheet))
    guards.write(book)
    missing, found = named_cells.MISSING, f"{named_cells.DAMAGE}&{doubts.OPEN}"
    waiting = f'IF({missing}="",""," Still to be entered: "&{missing}&".")'
    accept = f'IF({doubts.OPEN}="",""," If a value is real, accept it on the sheet {doubts.SHEET}.")'
    failed = 'IF(scantling_failure<>"",scantling_failure,IF(scantling_errors<>"","a check has no value",""))'
    parts = {
        "error": f'IF({book.FLAGGED}<>"",MID({book.FLAGGED},{len(FLAG) + 1},999),IF({missing}<>"","",{failed}))',
        "check": f'IF({missing}&{found}="","","CHECK INPUT:"&{waiting}&{found}&{accept})',
        "verdict": 'IF(scantling_fails="",""," FAIL: "&scantling_fails&".")&'
        'IF(scantling_warnings="",""," WARNING: "&scantling_warnings&".")',
    }
    for key, formula in parts.items():
        sheet.result(f"scantling_{key}", f"The status: {key}", "=" + formula)
    nothing = 'IF(scantling_fails=""," Nothing fails.","")'
    sound = f'IF(scantling_verdict="","PASS: every check is met.",scantling_verdict&{nothing})'
    words = (
        'IF(scantling_error<>"","ERROR: "&scantling_error&". "&scantling_check,'
        f'IF(scantling_check<>"",scantling_check&scantling_verdict,{sound}))'
    )
    accepted = f'IF({doubts.TAKEN}="",""," Accepted as real: "&{doubts.TAKEN}&".")'
    sheet.result(book.STATUS, "Status", f'=IF(NOT({book.RUNNING}),"{_NOT_RUNNING}",TRIM({words}&{accepted}))')


def _reshaped(book: Draft) -> None:
    """A message beside each input table's heading, for rows inserted or deleted where the formulas cannot follow."""
    for key, cell in book.typed:
        table = book.tables[key]
        rows, own = table.rows, f"ROWS([{key}.{table.entries[0]}:])"
        last = table.columns[table.entries[-1]] - table.columns[table.entries[0]] + 1
        checks = cell._replace(top=table.top, bottom=table.top + rows - 1).fixed
        tests = [(f"ROWS({key})<={rows}", f"{ROWS_DELETED}{REBUILD}")]
        if len(table.entries) < table.width:
            tests.append((f"OR(ROWS({key})>{rows + 1},COUNTA({checks})<{rows})", _NO_INSERTING))
        else:
            beyond = f"COUNTA(INDEX({key},{rows + 2},1):INDEX({key},ROWS({key}),{last}))>0"
            tests.append((f"IF(ROWS({key})>{rows + 1},{beyond},FALSE)", f"only the first {rows} rows are computed"))
            if any(re.search(rf"\[{key}\.\w+:\w*\]", formula) for _, formula, *_ in book.formulas):
                tests.append((f"{own}+1<ROWS({key})", _NO_INSERTING))
        if not table.totals:
            under = table.area(table.entries[0], table.entries[-1])._replace(
                top=table.top + rows, bottom=table.top + rows
            )
            tests.append(
                (
                    f"IFERROR(COUNT({under.fixed})>0,FALSE)",
                    "the row under the table is not computed. Move it into a spare row",
                )
            )
        formula = '""'
        for test, words in reversed(tests):
            formula = f'IF({test},"{FLAG}{key}: {words}",{formula})'
        book.defer(cell, f'=IFERROR({formula},"{FLAG}{key}: its cells were moved or deleted. Undo that")')


def _first_flag(book: Draft) -> None:
    def message(n: int) -> str:
        area = book.flags[n - 1]
        cells = area.absolute
        own = f'IF(LEFT({cells},2)="{FLAG}",{cells},"")'
        if area.size > 1:
            own = f'IFERROR(INDEX({cells},MATCH("{FLAG}*",{cells},0)),"")'
        return f'=IF([message^]<>"",[message^],{own})' if n > 1 else "=" + own

    book.workings.table("flags", [Column("message", "First bad input", content=message)], len(book.flags))
    book.workings.result(book.FLAGGED, "Bad input", f"=[flags.message@{len(book.flags)}]")


def _first_failure(book: Draft) -> None:
    """SCANTLING_EXPLAIN runs only for a cell that is in error, so it costs nothing otherwise."""
    explained = []
    for area, formula, table, number, _ in book.formulas:
        if call := _outer_call(resolve(formula, book.tables, "", table, number)):
            anchor = area._replace(bottom=area.top, right=area.left).absolute
            # LibreOffice does not call a function with an error among its arguments.
            cause = f'IFERROR(SCANTLING_EXPLAIN("{call[0]}",{call[1]}),"{PASSED_ON}")'
            explained.append((area.sheet, f'=IF(ISERROR({anchor}),{cause},"OK")'))

    def first(n: int) -> str:
        own = f'IF(OR([cause]="OK",ISNUMBER(FIND("{PASSED_ON}",[cause]))),"",[cause]&" (sheet "&[sheet]&")")'
        return f'=IF([first^]<>"",[first^],{own})' if n > 1 else "=" + own

    columns = [
        Column("cause", "Why a function failed", content=[formula for _, formula in explained]),
        Column("sheet", "Sheet", content=[sheet for sheet, _ in explained]),
        Column("first", "First failure", content=first),
    ]
    book.workings.table("failures", columns, len(explained))
    book.workings.result("scantling_failure", "Failure", f"=[failures.first@{len(explained)}]")


def _probe(book: Draft) -> None:
    """A call that every input reaches directly. LibreOffice without the extension would show old results as new."""
    counts = [f"=COUNTA({area.absolute})" for area in book.typed_areas]
    book.workings.table("filled", [Column("count", "Input cells filled", content=counts)], len(counts))
    book.workings.result(book.RUNNING, "The functions run", "=ISNUMBER(MOOR_SHEAR_STRESS(SUM([filled.count:]),1))")


def _outer_call(formula: str) -> tuple[str, str] | None:
    """The name and arguments of the first cell function in a formula."""
    plain = re.sub(r"\"[^\"]*\"|'[^']*'", lambda match: " " * len(match[0]), formula)
    start = next((m for m in re.finditer(r"([A-Z_]+)\(", plain) if m[1] in FUNCTIONS), None)
    if start is None or start[1] == "SCANTLING_EXPLAIN":
        return None
    depth, end = 1, start.end()
    while depth:
        depth += {"(": 1, ")": -1}.get(plain[end], 0)
        end += 1
    return start[1], formula[start.end() : end - 1]
