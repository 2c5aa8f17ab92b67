"""The Summary and Verification sheets."""

from scantling_workbooks.kit import ANY, NOT_NEGATIVE, Book, Page, Printed, Rule, verification
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.mooring.summary import wind_speed
from scantling_workbooks.templates.spread.inputs import USED
from scantling_workbooks.templates.spread.results import HEADINGS, LOADS, PLAN, TENSION_CHART


def summary(book: Book, title: str) -> None:
    page = book.page("Summary", [54, 16, 14, 16, 16, 18])
    page.title(
        title,
        "A static analysis: steady loads only, with no motion from waves or gusts. Type in the cream cells, here and "
        "on the sheets Lines, Loads and Criteria. The example is the drydock of Saunders and VanderWolk (1948).",
    )
    page.status()
    page.section("Conditions")
    wind_speed(page)
    page.input("current_speed", "Current speed", 0, u.KNOTS, _needs("current_speed", "current"))
    page.input("current_heading", "Current from", None, u.DEGREES, ANY.or_blank, "blank: with the wind")
    page.input("wave_height", "Significant wave height", 0, u.FT, _needs("wave_height", "waves"))
    page.input("wave_heading", "Waves from", None, u.DEGREES, ANY.or_blank, "blank: with the wind")
    page.input("water_level", "Water level", 0, u.FT, ANY, "above the level that the rises are for")
    page.input("heading", "Heading to show in full", 45, u.DEGREES, ANY, "from the bow towards starboard")
    known = Rule(text=True, source='"report,UFC stockless,UFC high-efficiency"').that(
        "ISNUMBER(chain_factor)", "with a name from the sheet Criteria"
    )
    page.input("criteria", "Criteria", "UFC stockless", rule=known, note="a row of the sheet Criteria", view=True)
    page.section("The hardware that is checked", "The least of any line. Change it on the sheets Criteria and Lines.")
    page.result("least_breaking_load", "Breaking load", "=MIN([used.breaking_load:])/1000", u.KIPS)
    page.result("least_holding_power", "Holding power of an anchor", "=MIN([used.holding:])/1000", u.KIPS)
    _results(page)
    page.section("Checks")
    page.checks(
        ("Cases with no equilibrium", "unheld_cases", "0", u.NUMBER, "FAIL: a case has no equilibrium"),
        ("Chain, intact", _intact("MAX([checked.chain_use:])"), "1", u.PERCENT),
        ("Chain, one line missing", _damaged("MAX([checked.chain_use_1:])"), "1", u.PERCENT),
        ("Anchors, intact", _intact("MAX([checked.anchor_use:])"), "1", u.PERCENT),
        ("Anchors, one line missing", _damaged("MAX([checked.anchor_use_1:])"), "1", u.PERCENT),
        ("Uplift on an anchor, intact", _intact("MAX([checked.uplift:])"), "uplift_limit/1000", u.KIPS, "FAIL: uplift"),
        (
            "Length required on the bottom against the least left, intact",
            _intact("bottom_required"),
            "MIN([checked.bottom:])",
            u.FT(1),
            "FAIL: chain left on the bottom",
        ),
        ("Offset, intact", _intact("MAX([env.offset:])"), "offset_limit", u.FT(1), "FAIL: offset"),
    )
    page.charts(TENSION_CHART, PLAN, rows=20)
    _chain(page)
    page.section("Assumptions and limits")
    page.bullets(
        "This is a static analysis. The UFC's heavy-weather service types call for a dynamic one, so there these "
        "results are preliminary.",
        "A missing line is solved at rest: the overshoot as it breaks is not included.",
        "The body is rigid, and does not heave, roll or pitch. Loads keep their direction, and their size, as it "
        "turns.",
        "Each line is uniform, in a vertical plane, on a level bottom. Anchors do not drag, and lines do not touch "
        "the body or each other.",
        "Headings are every 10°, and the four diagonals. The current and waves are either with the wind or from one "
        "fixed direction.",
    )


def _needs(name: str, table: str) -> Rule:
    return NOT_NEGATIVE.that(f"OR({name}=0,COUNTA({table})>4)", f"and 0 while the table {table} on Loads is empty")


_INTACT = f"COUNT([env.intact:])<{HEADINGS}"


def _intact(value: str) -> str:
    return f'IF({_INTACT},"n/a",{value})'


def _damaged(value: str) -> str:
    return f'IF(OR(damaged_share=0,COUNT([env.damaged:])<{HEADINGS}),"n/a",{value})'


def _results(page: Page) -> None:
    page.section("The worst over all headings")
    states = (
        ("intact", "Intact", {"line": "In line"}),
        ("damaged", "One line missing", {"other": "In line", "missing": "With this line missing"}),
    )
    for key, label, more in states:
        worst = f"INDEX([env.{{}}:],MATCH(1,[polar.{key}_rank:],0))"
        page.headline(f"max_{key}_tension", f"{label}: greatest tension", "=" + worst.format(key), u.KIPS)
        page.result(f"{key}_heading", "     At heading", "=" + worst.format("heading"), u.DEGREES(0))
        for column, words in more.items():
            page.result(
                "missing_line" if column == "missing" else f"{key}_line", "     " + words, "=" + worst.format(column)
            )
    page.headline(
        "max_offset", "Intact: greatest offset", f"=IF({_INTACT},max_intact_tension,MAX([env.offset:]))", u.FT
    )
    unheld = f"={HEADINGS}-COUNT([env.intact:])+IF(damaged_share>0,SUM([env.unheld:]),0)"
    page.result("unheld_cases", "Cases to be checked that have no equilibrium", unheld, u.NUMBER)


def _chain(page: Page) -> None:
    page.section(
        "The smallest standard chain that is strong enough",
        "For every line, solved again with its own weight and stiffness, and with the anchors where they are. Enter "
        "it on the sheets Lines and Criteria to check the anchors, uplift and offset with it.",
    )
    share, units = 'IF(damaged_share>0,damaged_share,"")', page.book.pick("us", "si")
    page.results(
        f'IF(unheld_cases>0,"n/a",MOOR_SMALLEST_CHAIN({USED},{LOADS},chain_grade,chain_factor,{share},"{units}",size_series))',
        ("required_diameter", "Diameter", u.IN),
        ("required_weight", "Submerged weight", u.LB_PER_FT),
        ("required_ea", "EA", u.LB),
        ("required_breaking_load", "Breaking load", u.LB),
        ("required_utilisation", "Utilisation", u.PERCENT),
        bold="required_diameter",
    )


def compare(book: Book) -> None:
    printed = ",".join(
        f"{unit.convert(value, book.si):.15g}" for value, unit in ((-2.44e5, u.LB), (3.657e6, u.LB), (230.9e6, u.LB_FT))
    )
    book.workings.results(
        f"IFERROR(MOOR_OFFSET({USED},{printed}),0)",
        *((f"scantling_{key}", key, u.FT) for key in ("surge", "sway", "yaw")),
    )
    worst = f"INDEX(MOOR_FORCES({USED},{printed}),1,{{}})"
    idealised = "The report's chains neither stretch nor swing."
    groups = {
        "The 1948 report, at 45°": [
            Printed("Transverse force", 3.657e6, f"[cases.force_y@{HEADINGS}]", u.LB),
            Printed("Longitudinal force", 244e3, f"-[cases.force_x@{HEADINGS}]", u.LB),
            Printed("Moment", 230.9e6, f"[cases.moment@{HEADINGS}]", u.LB_FT),
            Printed("Horizontal force in the worst chain", 365.5, "MAX([one.h_:])", u.KIPS, idealised),
            Printed("Its tension", 372, "MAX([one.t_:])", u.KIPS, idealised),
        ],
        "Not in the report: MoorPy 1.3.0 on the same lines, under the report's printed loads": [
            Printed("Surge", -30.699, "scantling_surge", u.FT(3), tolerance=1e-4),
            Printed("Sway", 41.952, "scantling_sway", u.FT(3), tolerance=1e-4),
            Printed("Yaw", 0.19817, "scantling_yaw", u.DEGREES(5), tolerance=1e-4),
            Printed("Horizontal force in line a-1", 360_237, worst.format(1), u.LB, tolerance=1e-4),
            Printed("Uplift on its anchor", 21_286, worst.format(5), u.LB, tolerance=1e-4),
        ],
    }
    verification(book, "the sources named below", groups)
