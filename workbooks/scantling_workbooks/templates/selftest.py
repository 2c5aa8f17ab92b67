"""selftest.xlsx: every function's worked example, and one verdict."""

from scantling_addin.functions import FUNCTIONS
from scantling_addin.reference import example_call
from scantling_workbooks.kit import Book, Column
from scantling_workbooks.kit import units as u
from scantling_workbooks.kit.grid import line_count

_WIDTHS = (24, 44, 60, 9, 15, 15, 9, 34)


def build(si: bool) -> Book:
    book = Book("selftest", "Scantling self-test", False)
    book.native.calculation.fullCalcOnLoad = True
    page = book.page("Self-test", _WIDTHS, landscape=True)
    page.title(
        "Scantling self-test and examples",
        "Every cell function, with an example whose answer comes from a report or a separate calculation. Each row is "
        "computed afresh whenever the sheet is, so a result saved on another machine does not last.",
    )
    count, passed = len(FUNCTIONS), 'COUNTIF([tests.verdict:],"PASS")'
    verdict = page.across(
        f'=IF({passed}={count},"PASS: all {count} functions give their expected answers.",'
        f'"FAIL: "&({count}-{passed})&" of {count} functions do not. Run scantling doctor.")',
        "status",
        lines=2,
    )
    page.signal(verdict)
    book.name("verdict", verdict)
    functions = list(FUNCTIONS.values())
    found, verdicts = [], []
    for function in functions:
        example, call = function.example, example_call(function)
        if (example.row, example.column) != (1, 1):
            call = f"INDEX({call},{example.row},{example.column})"
        # RAND is volatile: no spreadsheet trusts the cached value of a formula that holds it.
        found.append(f"=IF(RAND()<2,{call})")
        test = (
            "[found]=[expected]"
            if isinstance(example.expected, str)
            else f"ABS([found]/[expected]-1)<={example.tolerance:G}"
        )
        verdicts.append(f'=IF(IFERROR({test},FALSE),"PASS","FAIL")')
    value = u.Unit(pattern="General")
    texts = {
        "help": [function.help for function in functions],
        "call": [example_call(function) for function in functions],
        "source": [function.example.source for function in functions],
    }
    columns = [
        Column("name", "Function", content=list(FUNCTIONS)),
        Column("help", "What it gives", content=texts["help"], style="wrapped"),
        Column("call", "Example", content=texts["call"], style="wrapped"),
        Column("place", "Row, column", content=[f"{f.example.row}, {f.example.column}" for f in functions]),
        Column("expected", "Expected", value, [function.example.expected for function in functions], "wrapped"),
        Column("found", "Computed", value, found, "wrapped"),
        Column("verdict", "Verdict", content=verdicts, style="verdict"),
        Column("source", "Source of the expected value", content=texts["source"], style="wrapped"),
    ]
    page.table("tests", columns, count, freeze=True)
    for i, function in enumerate(functions):
        lines = max(line_count(texts["help"][i], _WIDTHS[1]), line_count(texts["source"][i], _WIDTHS[7]))
        lines = max(lines, len(texts["call"][i]) // (_WIDTHS[2] - 4) + 1, len(str(function.example.expected)) // 18 + 1)
        page.height(book.tables["tests"].top + i, 12 * lines + 4)
    return book
