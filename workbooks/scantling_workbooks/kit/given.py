"""The hidden formulas about each input by itself: is it valid, still to be entered, moved, or still the example's?"""

import re

from scantling_workbooks.kit.draft import Draft
from scantling_workbooks.kit.inputs import Input
from scantling_workbooks.kit.table import Column
from scantling_workbooks.recalc.problems import FLAG
from scantling_workbooks.xlsx import named_cells

RETYPED = "scantling_retyped"


def cells(book: Draft) -> list[Input]:
    """The single inputs, in the order of the table `given`."""
    return [item for item in book.inputs.every.values() if not item.column]


def columns(book: Draft) -> list[Input]:
    return [item for item in book.inputs.every.values() if item.column]


def joined(key: str, heading: str, part: str, test: str) -> Column:
    """Text that grows down a table, by `part` in each row where `test` is true."""
    return Column(key, heading, content=lambda n: f'={f"[{key}^]&" * (n > 1)}IF({test},{part},"")')


def write(book: Draft) -> None:
    items = cells(book)
    table = [
        Column("name", "Input", content=[item.key for item in items]),
        Column("value", "Its value", content=[f'=IF({item.key}="","",{item.key})' for item in items]),
        Column("example", "The example's", content=[item.example[0] for item in items]),
        Column("changed", "Changed", content='=IFERROR(1*OR(([value]="")<>([example]=""),[value]<>[example]),1)'),
        Column("flag", "Why it is refused", content=[_flag(book, item) for item in items]),
        Column("moved", "Moved", content=[_moved(item) for item in items]),
        Column("retyped", "Unit retyped", content=[_retyped(book, item) for item in items]),
        joined("all_retyped", "All of those", '", "&[name]', "[retyped]=1"),
        joined("all_moved", "All that were moved", '", "&[name]', "[moved]=1"),
    ]
    book.workings.table("given", table, len(items))
    book.flags.append(book.tables["given"].area("flag"))
    _changed_columns(book)
    counted = [reference(book, item) for item in book.inputs.every.values() if not item.view]
    book.workings.result(book.UNCHANGED, "The inputs are the example's", f"=SUM({','.join(counted)})=0")
    _missing(book)


def reference(book: Draft, item: Input) -> str:
    """The cell that counts an input's changes."""
    if item.column:
        return f"[changes.count@{columns(book).index(item) + 1}]"
    return f"[given.changed@{cells(book).index(item) + 1}]"


def with_changes(book: Draft, formula: str) -> str:
    def count(match: re.Match[str]) -> str:
        return f"({'+'.join(reference(book, item) for item in book.inputs.of(match[1]))})"

    return re.sub(r"\bchanged\(([\w.]+)\)", count, formula)


def needed(book: Draft, name: str) -> str:
    """A formula that is true while a blank workbook waits for this input or table."""
    items = book.inputs.of(name)
    empty = f"COUNTA({','.join(item.cells for item in items)})=0" if items[0].column else f'{name}=""'
    return f"IFERROR(AND({named_cells.BLANK},{empty},{book.inputs.used.get(name, 'TRUE')}),FALSE)"


def _flag(book: Draft, item: Input) -> str:
    valid, name = item.rule.condition(item.key), item.key
    excuses = [named_cells.BLANK] * (name in book.inputs.job)
    excuses += [f"NOT({book.inputs.used[name]})"] if name in book.inputs.used else []
    if excuses:
        valid = f'IF(IFERROR(AND({name}="",OR({",".join(excuses)})),FALSE),TRUE,{valid})'
    return f'=IF({valid},"","{FLAG}{name} must be {item.rule.words}")'


def _moved(item: Input) -> str:
    """A cut cell takes its name along, and leaves the line from its label to its unit where it was."""
    line, name = item.area._replace(left=1, right=item.area.right + 1).absolute, item.key
    inside = f"ROW({name})=ROW(INDEX({line},1,1)),COLUMN({name})>1,COLUMN({name})<COLUMNS({line})"
    return f"=IFERROR(IF(AND({inside},SUMPRODUCT(--({line}={name}))>0),0,1),0)"


def _retyped(book: Draft, item: Input) -> str | int:
    """Whether the unit beside an input, or in a column's heading, is no longer the one that the formulas take."""
    if not (unit := item.unit.label(book.si)):
        return 0
    if item.column:
        heading = item.area._replace(top=item.area.top - 1, bottom=item.area.top - 1).absolute
        return f'=IFERROR(1*AND(RIGHT({heading})=")",RIGHT({heading},{len(unit) + 2})<>"({unit})"),0)'
    beside = item.area._replace(left=item.area.left + 1, right=item.area.left + 1).absolute
    return f'=IFERROR(1*({beside}<>"{unit}"),0)'


def _changed_columns(book: Draft) -> None:
    tests = []
    for i, item in enumerate(columns(book)):
        values, area = list(item.example), item.area
        filled = len(values) - next((n for n, value in enumerate(reversed(values)) if value is not None), len(values))
        same = "0"
        if filled:
            book.workings.table(f"example_{i}", [Column("value", f"Example's {item.key}", content=values)], filled)
            same = f"SUMPRODUCT(--({area._replace(bottom=area.top + filled - 1).absolute}<>[example_{i}.value:]))"
        tests.append(f"=IFERROR({same}+ABS(COUNTA({area.absolute})-{sum(value is not None for value in values)}),1)")
    retyped = f"[given.all_retyped@{len(cells(book))}]"
    if tests:
        table = [
            Column("name", "Column", content=[item.key for item in columns(book)]),
            Column("count", "Cells changed", content=tests),
            Column("retyped", "Unit retyped", content=[_retyped(book, item) for item in columns(book)]),
            joined("all_retyped", "All of those", '", "&[name]', "[retyped]=1"),
        ]
        book.workings.table("changes", table, len(tests))
        retyped += f"&[changes.all_retyped@{len(tests)}]"
    book.workings.result(RETYPED, "Units retyped", f"=MID({retyped},3,999)")


def _missing(book: Draft) -> None:
    wanted = [
        name for name in dict.fromkeys(book.inputs.job) if not all(item.rule.optional for item in book.inputs.of(name))
    ]
    table = [
        Column("name", "Needed", content=wanted),
        Column("blank", "Still to be entered", content=[f"=1*{needed(book, name)}" for name in wanted]),
        joined("all", "All of those", '", "&[name]', "[blank]=1"),
    ]
    book.workings.table("needed", table, len(wanted))
    book.workings.result(named_cells.MISSING, "Still to be entered", f"=MID([needed.all@{len(wanted)}],3,999)")
