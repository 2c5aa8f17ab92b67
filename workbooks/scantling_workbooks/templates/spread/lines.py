"""The sheets Lines and Segments, and the same tables as the functions take them."""

from scantling.mooring.catalogue import MATERIALS
from scantling.mooring.design import GRADES, WET_NYLON
from scantling_workbooks.kit import ANY, NAME, NOT_NEGATIVE, POSITIVE, Block, Book, Column, Entry, Rule
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.mooring import example

MOST_LINES, MOST_SEGMENT_ROWS = 60, 40
GRADE = Rule(text=True, source='"' + ",".join(GRADES) + '"')
_BY_PRETENSION, _MADE_UP = 'AND([bearing]<>"",[pretension]<>"")', 'TRIM([makeup])<>""'
_LINE = [
    Entry("name", "Name", rule=NAME),
    *(Entry(f"fairlead_{axis}", f"Fairlead {axis}", u.FT) for axis in "xy"),
    *(
        Entry(f"anchor_{axis}", f"Anchor {axis}", u.FT, ANY.unless(_BY_PRETENSION, "a Bearing and a Pretension"))
        for axis in "xy"
    ),
    Entry("rise", "Rise", u.FT, ANY.that("OR([rise]*1>0,[clearance]*1>0)", "above 0 unless there is a Clearance")),
    Entry("length", "Length", u.FT, POSITIVE.unless(_MADE_UP, "a Makeup")),
    Entry("weight", "Weight", u.LB_PER_FT, POSITIVE.unless(_MADE_UP, "a Makeup")),
    Entry("ea", "EA", u.LB, POSITIVE.or_blank),
    Entry("friction", "Friction", u.NUMBER, NOT_NEGATIVE.or_blank),
    Entry("breaking_load", "Breaking load", u.LB, POSITIVE.or_blank),
    Entry("holding", "Holding power", u.LB, POSITIVE.or_blank),
    Entry("makeup", "Makeup", rule=NAME),
    Entry("bearing", "Bearing", u.DEGREES, Rule(-360, 360).or_blank),
    Entry("pretension", "Pretension", u.LB, POSITIVE.or_blank),
    Entry("clearance", "Clearance", u.FT, NOT_NEGATIVE.or_blank),
]
_MATERIAL = Rule(text=True, optional=True, source='"' + ",".join(MATERIALS) + '"')
_LISTED = 'TRIM([material])<>""'
_SEGMENT = [
    Entry("makeup", "Makeup", rule=Rule(text=True)),
    Entry("length", "Length", u.FT, POSITIVE),
    Entry("material", "Material", rule=_MATERIAL),
    Entry("diameter", "Diameter", u.IN, POSITIVE.unless('TRIM([material])=""', "no Material")),
    Entry("grade", "Grade", rule=GRADE.or_blank),
    Entry("point_weight", "Point weight", u.LB, ANY.or_blank),
    Entry("weight", "Weight", u.LB_PER_FT, ANY.unless(_LISTED, "a Material")),
    Entry("ea", "EA", u.LB, POSITIVE.or_blank),
    Entry("breaking_load", "Breaking load", u.LB, POSITIVE.or_blank),
    Entry("friction", "Friction", u.NUMBER, NOT_NEGATIVE.or_blank),
]


def _report_lines() -> list[tuple[object, ...]]:
    """The report's 32 chains, from the edges of its dock to anchors 652 ft straight out."""
    rows: list[tuple[object, ...]] = []
    for pair, direction, place in example.PAIRS:
        letter, numbers = pair.split("-")
        for number, side in zip(numbers.split(","), (1, -1), strict=True):
            across = (place, -128 * side, place, -780 * side)
            points = across if direction == "transverse" else (413.5 * side, place, 1065.5 * side, place)
            rows.append((f"{letter}-{number}", *points, 90, 700, 72.5, 1.1e8, *[None] * 7))
    return rows


def _copied(table: str, key: str, unless: str = "") -> Column:
    cell = f"[{table}.{key}]"
    blank = f'OR({unless},TRIM({cell})="")' if unless else f'TRIM({cell})=""'
    return Column(key, key, content=f'=IF({blank},"",{cell})')


def lines(book: Book) -> None:
    page = book.page("Lines", [14] + [9] * 7 + [12.5, 8, 11, 11, 10, 8.5, 11, 10], landscape=True)
    page.title(
        "Lines",
        "x is forward and y to port. Fairleads are on the body, from its origin. Give each anchor's place with the "
        "body at rest, or else its Bearing (anticlockwise from forward) and the Pretension at the fairlead, both at "
        "water level 0. Rise is from anchor to fairlead. Give a plain chain's Length and submerged Weight, or else a "
        "Makeup from the sheet Segments. Clearance is the height above the bottom of an end on a quay or pile. Leave "
        "EA blank for no stretch, Friction for none, and Breaking load and Holding power for those on Criteria.",
    )
    page.table("lines", _LINE, MOST_LINES, data=_report_lines(), freeze=True)
    everything = "&".join(f"[lines.{entry.key}]" for entry in _LINE)
    name = f'=IF(TRIM({everything})="","",IF([lines.name]="","row "&[#],[lines.name]&""))'
    plain = ("length", "weight", "ea", "friction")
    given = ("fairlead_x", "fairlead_y", "anchor_x", "anchor_y", "rise", "makeup", "bearing", "pretension", "clearance")
    # An end on a quay has no anchor, so only a holding power of its own is checked.
    usual = 'IF([lines.clearance]*1>0,"",anchor_load*holding_ratio)'
    formulas = {
        "depth": 'IF(water_depth="","",water_depth)',
        "working_load": 'IF([breaking_load]="","",[breaking_load]/chain_factor)',
        "holding": 'IF([holding_power]="","",[holding_power]/anchor_factor)',
        "chain": '1*AND([makeup]="",[lines.clearance]*1=0)',
        "breaking_load": 'IF([makeup]<>"","",IF([lines.breaking_load]="",breaking_load,[lines.breaking_load]*1))',
        "holding_power": f'IF([lines.holding]="",{usual},[lines.holding]*1)',
    }
    used = [
        Column("name", "name", content=name),
        *(_copied("lines", key) for key in given),
        *(_copied("lines", key, '[makeup]<>""') for key in plain),
        *(Column(key, key, content=f'=IF([name]="","",{formula})') for key, formula in formulas.items()),
    ]
    book.workings.table("used", used, MOST_LINES, spare=True)
    book.name_table("job_lines", "used", "name", "chain")
    laid = [
        Column("anchor_x", "Anchor x", u.FT),
        Column("anchor_y", "Anchor y", u.FT),
        Column("length", "Length", u.FT),
    ]
    book.workings.table("laid", [Block("=MOOR_LAYOUT(job_lines,job_parts)", laid)], MOST_LINES, when="[used.name]")


def segments(book: Book) -> None:
    page = book.page("Segments", [11, 9.5, 16, 9.5, 7.5, 11, 10, 13, 12, 8.5, 11, 13, 12], landscape=True)
    page.title(
        "Segments",
        "A make-up is up to 10 rows with one name, from the anchor up. Give a Material and Diameter, with a Grade for "
        "chain, or your own Weight, EA and Breaking load, which overrule the catalogue's. Its wire is spiral strand, "
        "which is stronger than six-strand. A segment with no Material is checked as chain. Weights are in water, and "
        "negative if they float. A Point weight acts at the segment's upper end: a sinker's is positive, and a "
        "buoy's negative.",
    )
    in_use = [
        Column(f"{key}_", f"{heading} in use", unit, f"=[parts.{key}]")
        for key, heading, unit in (
            ("weight", "Weight", u.LB_PER_FT(2)),
            ("ea", "EA", u.LB),
            ("strength", "Strength", u.LB),
        )
    ]
    page.table("segments", [*_SEGMENT, *in_use], MOST_SEGMENT_ROWS, freeze=True)
    page.unused_if("changed(segments)=0")
    sheet, wanted = (
        book.workings,
        [_copied("segments", key, '[segments.material]=""') for key in ("material", "diameter", "grade")],
    )
    call = f'=MOOR_LINE_TYPE([material:],[diameter:],[grade:],"{book.pick("us", "si")}")'
    sheet.table("types", [*wanted, Block(call, ["dry", "weight", "ea", "breaking_load", "kind"])], MOST_SEGMENT_ROWS)

    def either(key: str) -> str:
        return f'IF([segments.{key}]="",[types.{key}],[segments.{key}]*1)'

    dry = either("breaking_load")
    formulas = {
        "weight": either("weight"),
        "ea": either("ea"),
        "working_load": "[strength]/[factor]",
        "chain": '1*OR([types.kind]="",[types.kind]="chain")',
        "strength": f'IF({dry}="",breaking_load,{dry})*IF([types.kind]="nylon",{WET_NYLON},1)',
        "factor": 'IF([chain]=1,chain_factor,IF([types.kind]="wire",wire_factor,rope_factor))',
    }
    parts = [
        *(_copied("segments", key) for key in ("makeup", "length", "friction", "point_weight")),
        *(Column(key, key, content=f'=IF([makeup]="","",{formula})') for key, formula in formulas.items()),
    ]
    sheet.table("parts", parts, MOST_SEGMENT_ROWS)
    book.name_table("job_parts", "parts", "makeup", "chain")
