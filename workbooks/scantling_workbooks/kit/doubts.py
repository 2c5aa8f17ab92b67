"""The formulas that raise CHECK INPUT from a template's declarations, and the sheet on which a user accepts one."""

import math
import re

from scantling_workbooks.kit import given, slips
from scantling_workbooks.kit.draft import Draft
from scantling_workbooks.kit.inputs import Doubt, Usual, as_formula
from scantling_workbooks.kit.rules import NAME
from scantling_workbooks.kit.table import Column, resolve
from scantling_workbooks.xlsx.address import quoted

SHEET, ACCEPTED, LISTED = "Input checks", "accepted", 12
OPEN, TAKEN = "scantling_doubts", "scantling_accepted"
_ENDLESS = 1e100
_FILLED = ("least", "most", "row")
_DATES = 36_526, 73_051  # The years 2000 to 2099.


def page(book: Draft) -> None:
    sheet = book.page(SHEET, [24, 22, 88], before_last=True)
    sheet.title(
        "Input checks",
        "Each input is held against the sizes that real jobs have, and against the inputs related to it. One that is "
        "changed and not used, or left over from the example, is listed too. No check can see a slip that gives "
        "another plausible job, such as knots for miles per hour.",
    )
    sheet.section("To accept an odd value that is real", "List the names from the table below, with commas between.")
    sheet.input(ACCEPTED, "Accepted as real", None, rule=NAME, view=True, wide=True)
    sheet.section("In doubt, and accepted")
    row = "MATCH([#],[doubts.rank:],0)"
    pick = f'=IF([#]>MAX([doubts.rank:]),"",INDEX([doubts.{{}}:],{row}))'
    columns = [
        Column("key", "Name", content=pick.format("key")),
        Column("state", "State", content=pick.format("state"), style="verdict"),
        Column("text", "Why", content=pick.format("text"), style="wrapped"),
    ]
    top = sheet.row + 1
    sheet.table("listed", columns, LISTED, spare=True)
    for row_number in range(top, top + LISTED):
        sheet.height(row_number, 26)
    more = f"MAX([doubts.rank:])-{LISTED}"
    sheet.note(
        f'=IF({more}=-{LISTED},"No input is in doubt.",IF({more}>0,"The status line has "&({more})&" more.",""))', 1
    )
    sheet.unused_if("MAX([doubts.rank:])=0")


def write(book: Draft) -> None:
    if undeclared := book.inputs.undeclared():
        raise ValueError(f"these inputs declare no usual range: {', '.join(undeclared)}")
    doubts = [*_out_of_range(book), *book.inputs.doubts]
    sheet, count = book.workings, len(doubts)
    listed = f'SUBSTITUTE(SUBSTITUTE(LOWER({ACCEPTED})," ",","),";",",")'
    sheet.result("scantling_listed", "Accepted names", f'=IFERROR(","&{listed}&",","")')
    tests = [f"=IFERROR(1*({doubt.test}),0)" for doubt in doubts]
    texts = [f'=IF([bad]=0,"",[key]&{_where(book, doubt.key)}&IFERROR({doubt.text},"is in doubt"))' for doubt in doubts]
    table = [
        Column("key", "In doubt", content=[doubt.key for doubt in doubts]),
        Column("leftover", "A leftover", content=[int(doubt.leftover) for doubt in doubts]),
        Column("bad", "It applies", content=tests),
        Column("text", "Why", content=texts),
        Column(
            "state",
            "State",
            content='=IF([bad]=0,"",IF(ISNUMBER(FIND(","&[key]&",",scantling_listed)),"accepted","CHECK INPUT"))',
        ),
        Column("rank", "Place in the list", content=lambda n: "=[bad]" + "+[rank^]" * (n > 1)),
        given.joined("open", "All in doubt", '" "&[text]&IF(RIGHT([text])="?","",".")', _state("CHECK INPUT", 0)),
        given.joined("left", "All left over", '", "&[key]', _state("CHECK INPUT", 1)),
        Column("taken", "All accepted", content=_taken),
    ]
    sheet.table("doubts", table, count)
    left = f"[doubts.left@{count}]"
    leftovers = f'IF({left}="",""," Still the example\'s, though the job is yours: "&MID({left},3,999)&".")'
    sheet.result(OPEN, "In doubt", f"={leftovers}&[doubts.open@{count}]")
    sheet.result(TAKEN, "Accepted", f"=MID([doubts.taken@{count}],3,999)")
    _remarks(book, doubts)


def _state(state: str, leftover: int) -> str:
    return f'AND([state]="{state}",[leftover]={leftover})'


def _taken(n: int) -> str:
    before = "[taken^]" if n > 1 else '""'
    return f'={before}&IF([state]<>"accepted","",IF(ISNUMBER(FIND(" "&[key]&",",{before}&",")),"",", "&[key]))'


def _where(book: Draft, key: str) -> str:
    """The cell, wherever inserted rows have put it, or a table's sheet."""
    item = book.inputs.of(key)[0]
    if item.column:
        return f'" (sheet {item.area.sheet}) "'
    sheet = item.area.sheet if item.area.sheet.isalpha() else quoted(item.area.sheet)
    return f'" ({sheet}!"&ADDRESS(ROW({key}),COLUMN({key}),4)&") "'


def _out_of_range(book: Draft) -> list[Doubt]:
    """A row of the table `usual` for each range. One that is relative is silent while an input of it is itself odd."""
    ranges = sorted(book.inputs.ranges, key=lambda usual: bool(usual.against))
    bounds = [
        [usual.unit.convert(min(bound, _ENDLESS), book.si) for bound in (usual.low, usual.high)] for usual in ranges
    ]
    table = [
        Column("key", "Input", content=[usual.key for usual in ranges]),
        Column("low", "Usual from", content=[low for low, _ in bounds]),
        Column("high", "Usual to", content=[high for _, high in bounds]),
        Column("least", "Least"),
        Column("most", "Most"),
        Column("size", "The odd size", content="=IF([most]>[high],[most],IF([least]<[low],[least],0))"),
        Column("shown", "In words", content='=IF([size]=0,"",FIXED([size],MAX(0,2-INT(LOG10([size])))))'),
        Column("row", "In row"),
    ]
    book.workings.table("usual", table, len(ranges))
    alone = {usual.key: f"[usual.size@{n}]" for n, usual in enumerate(ranges, 1) if not usual.against}
    doubts = []
    for n, (usual, (low, high)) in enumerate(zip(ranges, bounds, strict=True), 1):
        by_row = _measure(book, usual, n)
        tests = [f"[usual.size@{n}]>0", *[usual.when] * bool(usual.when)]
        if usual.against:
            tests += [used] if (used := book.inputs.used.get(usual.key.partition(".")[0])) else []
            mentioned = dict.fromkeys((usual.key, *re.findall(r"[a-z_][\w.]*", usual.value)))
            tests += [
                f'OR({alone[key]}=0,ISNUMBER(FIND(",{key},",scantling_listed)))' for key in mentioned if key in alone
            ]
        doubts.append(Doubt(usual.key, f"AND({','.join(tests)})", _words(book, usual, n, low, high, by_row)))
    return doubts


def _measure(book: Draft, usual: Usual, n: int) -> bool:
    """Fill in a range's least and most size, and say whether they are taken over a table's rows."""
    table, value = book.tables["usual"], usual.value
    least, most, row = (table.area(key)._replace(top=table.top + n - 1, bottom=table.top + n - 1) for key in _FILLED)
    if ":]" not in re.sub(r"(?:MAX|MIN|SUM|COUNT)\(\[[^()]*\)", "", value):
        book.defer(least, f"=IFERROR(ABS({value}),0)")
        book.defer(most, "=[least]", "usual", n)
        return False
    sizes = f'IFERROR(IF({value}*1=0,"",IF({value}*1<0,-{value},{value}*1)),"")'
    if book.inputs.every[usual.key].rule.low == 0:
        sizes = f'IFERROR(IF({value}*1=0,"",{value}*1),"")'
    book.defer(least, f"=MIN({sizes})", array=True)
    book.defer(most, f"=MAX({sizes})", array=True)
    size = resolve("[size]", book.tables, table.sheet, "usual", n)
    book.defer(row, f"=IF({size}=0,0,MATCH({size},{sizes},0))", array=True)
    return True


def _words(book: Draft, usual: Usual, n: int, low: float, high: float, by_row: bool) -> str:
    item, size = book.inputs.every[usual.key], f"[usual.size@{n}]"
    unit = f" {usual.unit.label(book.si)}".rstrip()
    found = f"{{[usual.shown@{n}]}}{unit}" + f" in row {{[usual.row@{n}]}}" * by_row
    found = (
        f"over {usual.against} is {found}"
        if usual.against
        else f"{'reaches' if item.column and not by_row else 'is'} {found}"
    )
    span = f"{_figure(low)} to {_figure(high)}" if low else f"up to {_figure(high)}"
    if math.isinf(usual.high):
        span, high = f"{_figure(low)} or more", 100 * low
    example = max((abs(value) for value in item.example if isinstance(value, int | float)), default=0)
    typical = example if example and not usual.against else math.sqrt((low or high / 100) * high)
    steps = slips.likely(item.unit, book.si, low, high, typical)
    edges, units = ",".join(f"{edge:G}" for edge, _ in steps), ",".join(f'"{name}"' for _, name in steps)
    cause = f'"in "&LOOKUP({size},{{{edges}}},{{{units}}})' if len(steps) > 1 else '"mistyped"'
    if usual.against:
        cause += '&", or is the other wrong"'
    elif high < _DATES[0]:
        cause = f'IF(AND({size}>={_DATES[0]},{size}<{_DATES[1]},MOD({size},1)=0),"a date, or ","")&{cause}'
    return f'{as_formula(f"{found}, where {span} is usual: is it ")}&{cause}&"?"'


def _figure(value: float) -> str:
    return f"{float(f'{value:.3g}'):,.12f}".rstrip("0").removesuffix(".")


def _remarks(book: Draft, doubts: list[Doubt]) -> None:
    """Beside each input: why it is refused, that it is wanted or in doubt, or else its note."""
    for n, item in enumerate(given.cells(book), 1):
        if item.key == ACCEPTED:
            continue
        remark = f'"{item.note}"'
        if re.search(r"\bexample\b", item.note):  # That is no longer true of a value that the user gives.
            remark = f'IF([given.changed@{n}]=0,{remark},"")'
        if states := "&".join(f"[doubts.state@{i}]" for i, doubt in enumerate(doubts, 1) if doubt.key == item.key):
            seen = f'IF(LEFT({states})="C","CHECK INPUT","odd, and accepted as real")'
            remark = f'IF({states}="",{remark},{seen})'
        if item.key in book.inputs.job and not item.rule.optional:
            remark = f'IF({given.needed(book, item.key)},"to be entered",{remark})'
        cell = item.area._replace(left=item.area.left + 2, right=item.area.left + 2)
        book.defer(cell, f'=IF([given.flag@{n}]="",{remark},[given.flag@{n}])')
