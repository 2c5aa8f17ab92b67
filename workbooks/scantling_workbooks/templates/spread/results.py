"""The envelope by heading and by line, and one heading in full."""

from scantling_workbooks.kit import Block, Book, Chart, Column, Series
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.spread.inputs import MOST_LINES, USED

STEPS = sorted({*range(0, 360, 10), *range(45, 360, 90)})  # Coefficient tables often peak on the diagonals.
HEADINGS = len(STEPS) + 1  # then the heading on the Summary
LOADS = "[cases.force_x:moment+]"
DESIGN = ",".join(f"[cases.{key}@{HEADINGS}]" for key in ("force_x", "force_y", "moment"))
TENSION_CHART = Chart(
    "Worst tension against heading",
    "Heading of the wind",
    "Tension",
    [
        Series(name, "env.heading", f"polar.{key}", "both", rows=(1, HEADINGS - 1))
        for key, name in (("intact", "Intact"), ("damaged", "One line missing"))
    ],
    (0, 360, 45),
)
PLAN = Chart(
    "Plan under load, not to scale",
    "Forward",
    "To port",
    [
        *(Series(f"Line {n}", "plan.x", "plan.y", colour=0, rows=(2 * n - 1, 2 * n)) for n in range(1, MOST_LINES + 1)),
        Series("Fairleads", "moved.x", "moved.y", "points", 1),
    ],
    legend=False,
)


def _kips(cell: str) -> str:
    """A force in thousands, or the words that stand in for it."""
    return f"=IF(ISNUMBER({cell}),{cell}/1000,{cell})"


def _cases(book: Book) -> None:
    parts = {"wind": "", "current": "current_heading", "waves": "wave_heading"}
    pressures = ("wind_pressure", "current_pressure", "wave_pressure")
    columns: list[Column | Block] = [
        Column(key, name, unit, "=" + "+".join(f"[{part}_{key}]" for part in parts))
        for key, name, unit in (
            ("force_x", "Force x", u.LB),
            ("force_y", "Force y", u.LB),
            ("moment", "Moment", u.LB_FT),
        )
    ]
    for (part, fixed), pressure in zip(parts.items(), pressures, strict=True):
        columns.append(
            Column(
                part,
                f"{part} from",
                u.DEGREES,
                f'=IF(TRIM({fixed})="",[env.heading],{fixed})' if fixed else "=[env.heading]",
            )
        )
        columns.append(
            Block(
                f"=MOOR_HEADING_LOAD([{part}:],{pressure},{part})",
                [f"{part}_{key}" for key in ("force_x", "force_y", "moment")],
            )
        )
    book.workings.table("cases", columns, HEADINGS)


def envelope(book: Book) -> None:
    _cases(book)
    page = book.page("Envelope", [13, 14, 14, 16, 16, 10, 11, 16, 10, 10, 14])
    page.title(
        "The envelope, heading by heading",
        "Each heading is solved intact and with every line missing in turn. The last row is the heading on the "
        "Summary.",
    )
    found = ["intact_t", "intact_line", "offset_", "damaged_t", "damaged_line", "missing_", "unheld_"]
    columns = [
        Column("heading", "Heading", u.DEGREES(0), [*STEPS, "=heading"]),
        Column("fx", "Force x", u.KIPS, "=[cases.force_x]/1000"),
        Column("fy", "Force y", u.KIPS, "=[cases.force_y]/1000"),
        Column("m", "Moment", u.FT_KIPS, "=[cases.moment]/1000"),
        Column("intact", "Intact: worst tension", u.KIPS, _kips("[intact_t]")),
        Column("line", "In line", content="=[intact_line]"),
        Column("offset", "Offset", u.FT, "=[offset_]"),
        Column("damaged", "One missing: worst tension", u.KIPS, _kips("[damaged_t]")),
        Column("other", "In line", content="=[damaged_line]"),
        Column("missing", "Missing", content="=[missing_]"),
        Column("unheld", "Cases with no equilibrium", u.NUMBER, "=[unheld_]"),
        Block(f"=MOOR_ENVELOPE_CASES({USED},{LOADS})", found),
    ]
    page.table("env", columns, HEADINGS, freeze=True)
    # The first of equal headings governs, and a case with no equilibrium before any.
    ranks = [
        Column(
            f"{key}_rank",
            f"{key} governs",
            content=f"=IF(COUNT([env.{key}:])<{HEADINGS},IF(ISNUMBER([env.{key}]),0,1),"
            f"IF([env.{key}]>=MAX([env.{key}:])*(1-1E-8),1,0))",
        )
        for key in ("intact", "damaged")
    ]
    plotted = [Column(key, key, u.KIPS, f'=IF(ISTEXT([env.{key}]),"",[env.{key}])') for key in ("intact", "damaged")]
    book.workings.table("polar", [*plotted, *ranks], HEADINGS, spare=True)


def line_checks(book: Book) -> None:
    page = book.page("Line checks", [10] + [13] * 10 + [10])
    page.title(
        "The envelope, line by line",
        "Each line's extremes over every heading. Utilisation is factor × load / capacity: over 100% fails.",
    )

    def used(key: str, heading: str, force: str, capacity: str, factor: str) -> Column:
        return Column(key, heading, u.PERCENT, f'=IF(ISTEXT([{force}]),"",{factor}*[{force}]*1000/[used.{capacity}])')

    most = "MAX([chain_use],[anchor_use],[chain_use_1],[anchor_use_1])"
    passes = f"AND({most}<=1,[uplift]*1000<=uplift_limit,[bottom]>=bottom_required)"
    columns = [
        Column("name", "Line", content="=[used.name]"),
        Column("tension", "Intact: tension", u.KIPS, _kips("[t]")),
        used("chain_use", "Chain utilisation", "tension", "breaking_load", "chain_factor"),
        Column("anchor", "Anchor H", u.KIPS, _kips("[h]")),
        used("anchor_use", "Anchor utilisation", "anchor", "holding", "anchor_factor"),
        Column("uplift", "Uplift", u.KIPS, _kips("[v]")),
        Column("bottom", "Least on the bottom", u.FT(1), "=[lying]"),
        Column("tension_1", "One missing: tension", u.KIPS, _kips("[t_1]")),
        used("chain_use_1", "Chain utilisation", "tension_1", "breaking_load", "damaged_share*chain_factor"),
        Column("anchor_1", "Anchor H", u.KIPS, _kips("[h_1]")),
        used("anchor_use_1", "Anchor utilisation", "anchor_1", "holding", "damaged_share*anchor_factor"),
        Column("verdict", "Verdict", content=f'=IF(unheld_cases>0,"FAIL",IF({passes},"PASS","FAIL"))', style="verdict"),
        Block(f"=MOOR_ENVELOPE_LINES({USED},{LOADS})", ["t", "h", "v", "lying", "t_1", "h_1"]),
    ]
    page.table("checked", columns, MOST_LINES, when="[used.name]", freeze=True)


def one_heading(book: Book) -> None:
    page = book.page("One heading", [13] + [15] * 8, value_column=4)
    page.title("The intact mooring at the Summary's heading")
    page.results(
        f"MOOR_OFFSET({USED},{DESIGN})",
        ("surge", "Surge, forward", u.FT(3)),
        ("sway", "Sway, to port", u.FT(3)),
        ("yaw", "Yaw, anticlockwise", u.DEGREES(4)),
    )
    page.section("Stiffness there")
    force, moment = u.Unit(pattern="0.000E+00"), book.pick(("lb", "ft"), ("N", "m"))
    matrix = [
        Column(key, f"Per {per}", force)
        for key, per in (("x", f"{moment[1]} of surge"), ("y", f"{moment[1]} of sway"), ("z", "radian of yaw"))
    ]
    names = [f"Fx ({moment[0]})", f"Fy ({moment[0]})", f"M ({'·'.join(moment)})"]
    page.table(
        "stiffness", [Column("name", "Load", content=names), Block(f"=MOOR_STIFFNESS({USED},{DESIGN})", matrix)], 3
    )
    _pictures(book)
    page.charts(
        PLAN,
        Chart("Profile of the worst line", "From the anchor", "Height", [Series("Line", "profile.x", "profile.z")]),
        rows=22,
    )
    page.section("Line by line")
    columns = [
        Column("name", "Line", content="=[used.name]"),
        Column("rest", "Tension with no load", u.KIPS(2), "=[rest_t]/1000"),
        *(Column(f"{key}_", heading, u.KIPS(2), f"=[{key}]/1000") for key, heading in _FORCES.items()),
        Column("bottom", "On the bottom", u.FT(1), "=[lying]"),
        Column("use", "Chain utilisation", u.PERCENT, "=[share]"),
        Block(f"=MOOR_FORCES({USED},{DESIGN})", [*_FORCES, "lying"]),
        Block(f"=MOOR_FORCES({USED},0,0,0)", ["rest_h", "rest_v", "rest_t"]),
        Block("=MOOR_UTILISATION([t:],[used.breaking_load:],chain_factor)", ["share"]),
    ]
    page.table("one", columns, MOST_LINES, when="[used.name]")


_FORCES = {"h": "Fairlead H", "v": "Fairlead V", "t": "Tension", "anchor": "Anchor H", "uplift": "Uplift"}


def _pictures(book: Book) -> None:
    sheet = book.workings
    found = [Column("x", "Fairlead x", u.FT), Column("y", "Fairlead y", u.FT), Column("span", "Span", u.FT)]
    sheet.table("moved", [Block(f"=MOOR_FAIRLEADS({USED},{DESIGN})", found)], MOST_LINES, when="[used.name]")
    ends = [
        Column(
            axis,
            f"Plan {axis}",
            u.FT,
            [
                f'=IF([used.name@{n}]="",0,{end}@{n}]*1)'
                for n in range(1, MOST_LINES + 1)
                for end in (f"[moved.{axis}", f"[used.anchor_{axis}")
            ],
        )
        for axis in "xy"
    ]
    sheet.table("plan", ends, 2 * MOST_LINES)
    sheet.table(
        "worst",
        [Column("is", "The worst line", content='=IF([one.t_]="",0,IF([one.t_]>=MAX([one.t_:])*(1-1E-8),1,0))')],
        MOST_LINES,
    )
    sheet.result("scantling_worst", "Its row", "=MATCH(1,[worst.is:],0)")
    columns = ("moved.span", "used.rise", "used.length", "used.weight", "used.ea", "used.friction")
    sheet.table("line", [Column(c.split(".")[1], c, content=f"=INDEX([{c}:],scantling_worst)") for c in columns], 1)
    given = ",".join(f"[line.{column.split('.')[1]}@1]" for column in columns)
    sheet.table(
        "profile", [Block(f"=MOOR_LINE_PROFILE({given},41)", ["s", Column("x", "x", u.FT), Column("z", "z", u.FT)])], 41
    )
