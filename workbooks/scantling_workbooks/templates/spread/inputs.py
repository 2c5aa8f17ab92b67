"""The sheets that the user fills in: lines, loads and criteria, and two calculators."""

from dataclasses import astuple

import numpy as np

from scantling import mooring
from scantling.mooring.design import GRADES
from scantling_addin.functions.spread_design import CRITERIA
from scantling_workbooks.kit import ANY, NAME, NOT_NEGATIVE, POSITIVE, Book, Column, Entry, Rule, one_of
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.mooring import example

MOST_LINES, MOST_HEADINGS = 60, 37
USED = "[used.name:friction+]"
GRADE = one_of(1, 2, 3, *(grade for grade in GRADES if grade[0] == "R"))
_LINE = [
    Entry("name", "Name", rule=NAME),
    *(Entry(f"{end}_{axis}", f"{end.title()} {axis}", u.FT) for end in ("fairlead", "anchor") for axis in "xy"),
    Entry("rise", "Rise", u.FT, POSITIVE),
    Entry("length", "Length", u.FT, POSITIVE),
    Entry("weight", "Weight", u.LB_PER_FT, POSITIVE),
    Entry("ea", "EA", u.LB, POSITIVE.or_blank),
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
            rows.append((f"{letter}-{number}", *points, 90, 700, 72.5, 1.1e8, None, None, None))
    return rows


def lines(book: Book) -> None:
    page = book.page("Lines", [10] + [13] * 7 + [15, 10, 17, 17])
    page.title(
        "Lines",
        "x is forward and y to port. Fairleads are on the body, from its origin; anchors are where they lie with the "
        "body at rest. Rise is from anchor to fairlead, and weight is submerged. Leave EA blank for no stretch, "
        "Friction blank for none, and the last two blank for the values on the sheet Criteria.",
    )
    own = [
        Entry("breaking_load", "Breaking load", u.LB, POSITIVE.or_blank),
        Entry("holding", "Holding power", u.LB, POSITIVE.or_blank),
    ]
    page.table("lines", [*_LINE, *own], MOST_LINES, data=_report_lines(), freeze=True)
    everything = "&".join(f"[lines.{entry.key}]" for entry in (*_LINE, *own))
    used = [
        Column(
            "name",
            "Name",
            content=lambda n: f'=IF(TRIM({everything})="","",IF([lines.name]="","row {n}",[lines.name]&""))',
        )
    ]
    for entry in _LINE[1:]:
        cell = f"[lines.{entry.key}]"
        used.append(
            Column(
                entry.key,
                entry.heading,
                entry.unit,
                f'=IF({cell}="","",{cell}{"+water_level" * (entry.key == "rise")})',
            )
        )
    for entry, usual in zip(own, ("breaking_load", "anchor_weight*holding_ratio"), strict=True):
        used.append(
            Column(
                entry.key,
                entry.heading,
                u.LB,
                f'=IF([name]="","",IF([lines.{entry.key}]="",{usual},[lines.{entry.key}]*1))',
            )
        )
    book.workings.table("used", used, MOST_LINES, spare=True)


def _report_wind() -> list[tuple[float, ...]]:
    """The report's Table 4 per unit pressure. It has nothing at 0°, where the end-on force of 30° is assumed."""
    rows: list[tuple[float, ...]] = [(0, -7507.2, 0, 0)]
    for angle, sides in example.COEFFICIENTS.items():
        wind = mooring.wind_load(np.transpose(sides), [62852, 46312, 46312, 62852], 1.0, 827)
        rows.append(
            (angle, round(-7360 * example.END_COEFFICIENTS[angle], 1), round(wind.force, 1), round(wind.moment))
        )
    return rows


def loads(book: Book) -> None:
    page = book.page("Loads", [22, 22, 22, 22, 22], value_column=3)
    page.title(
        "Load coefficients",
        "A heading is where the load comes from, in degrees from the bow towards starboard. Surge is forward, sway "
        "to port and yaw anticlockwise from above, so a load from the starboard bow has negative surge and positive "
        "sway. A table that stops at 180° is mirrored to port, and one that stops at 90° is also mirrored aft. "
        "Values between are linear.",
    )
    page.input("pressure_factor", "Wind pressure factor", 0.00256, u.WIND_FACTOR)
    density = u.Unit("lb/ft²/kn²", "Pa/(m/s)²", u.PSF.factor / u.KNOTS.factor**2)
    page.input("current_factor", "Current pressure factor, ½ρ", 2.835, density, note="sea water", view=True)
    page.result("wind_pressure", "Wind pressure", "=MOOR_WIND_PRESSURE(wind_speed,pressure_factor)", u.PSF)
    page.result("current_pressure", "Current pressure", "=MOOR_WIND_PRESSURE(current_speed,current_factor)", u.PSF)
    page.result("wave_pressure", "Mean square wave amplitude, Hs² / 8", "=wave_height^2/8", u.FT2(2))
    drift = u.Unit("lb/ft²", "N/m²", u.PSF.factor), u.Unit("lb·ft/ft²", "N·m/m²", u.PSF.factor * u.FOOT)
    tables: tuple[tuple[str, str, str, tuple[u.Unit, u.Unit], list[tuple[float, ...]]], ...] = (
        (
            "wind",
            "Wind: coefficient × area",
            "The example is the report's Table 4. Its row for 0° is an assumption.",
            (u.FT2, u.FT3),
            _report_wind(),
        ),
        ("current", "Current: coefficient × area", "The report gives none.", (u.FT2, u.FT3), []),
        ("waves", "Steady wave drift: load per wave amplitude squared", "The report gives none.", drift, []),
    )
    for key, heading, note, (force, moment), data in tables:
        page.section(heading, note)
        columns = [
            Entry("heading", "Heading", u.DEGREES, Rule(-360, 360)),
            Entry("surge", "Surge", force),
            Entry("sway", "Sway", force),
        ]
        page.table(key, [*columns, Entry("yaw", "Yaw", moment)], MOST_HEADINGS, data=data)


def criteria(book: Book) -> None:
    page = book.page("Criteria", [38, 17, 19, 22, 24])
    page.title(
        "Criteria",
        "The Summary chooses a row by its name. Edit the factors, or add a row. The UFC rows are from UFC 4-159-03, "
        "2005 edition, since superseded: check them against the one that applies. A blank share leaves a missing "
        "line unchecked.",
    )
    columns = [
        Entry("name", "Name", rule=Rule(text=True)),
        Entry("chain", "Factor on chain", u.NUMBER, POSITIVE),
        Entry("anchor", "Factor on anchors", u.NUMBER, POSITIVE),
        Entry("share", "Share with one line missing", u.NUMBER, Rule(0, 1, above=True).or_blank),
        Entry("bottom", "Length left on the bottom", u.FT, NOT_NEGATIVE),
    ]
    page.table("factors", columns, 6, data=[(name, *astuple(mooring.published_criteria(name))) for name in CRITERIA])
    page.section("In use")
    row = "INDEX(factors,MATCH(TRIM(criteria),INDEX(factors,0,1),0),{})"
    page.result("chain_factor", "Factor on chain", f"={row.format(2)}*1", u.NUMBER(3))
    page.result("anchor_factor", "Factor on anchors", f"={row.format(3)}*1", u.NUMBER(2))
    page.result(
        "damaged_share",
        "Share with one line missing",
        f'=IF({row.format(4)}="",0,{row.format(4)}*1)',
        u.PERCENT,
        "0% is not checked",
    )
    page.result("bottom_required", "Length left on the bottom", f"={row.format(5)}*1", u.FT(0))
    page.section("Chain, anchors and limits")
    page.input("breaking_load", "Breaking load of chain", 693_000, u.LB, note="unless a line has its own")
    page.input("anchor_weight", "Anchor weight", 30_000, u.LB, note="unless a line has its own holding power")
    page.input("holding_ratio", "Holding power over anchor weight", 7.1, note="stockless anchor in sand")
    page.input("uplift_limit", "Uplift allowed on an anchor", 0, u.LB, NOT_NEGATIVE, "0 for a drag anchor", view=True)
    page.input("offset_limit", "Offset allowed", 70, u.FT, note="an example: the report gives none", view=True)
    page.input("chain_grade", "Grade of chain to size", 2, rule=GRADE, note="1, 2, 3, R3, R4 or R5", view=True)
    page.input(
        "size_series", "Sizes to choose from", "inch", rule=one_of("inch", "metric"), note="inch or metric", view=True
    )


def helpers(book: Book) -> None:
    page = book.page("Calculators", [46, 16, 12, 40])
    page.title("Calculators", "For filling in the sheet Lines. Nothing else depends on these.")
    page.section("Stud-link chain", "Typical values from secondary sources, in the grade on the sheet Criteria.")
    page.input("link_diameter", "Diameter", 3, u.IN, view=True)
    page.results(
        f'MOOR_STUD_LINK(link_diameter,chain_grade,"{book.pick("us", "si")}")',
        ("", "Weight in air", u.LB_PER_FT),
        ("link_weight", "Submerged weight", u.LB_PER_FT),
        ("link_ea", "EA", u.LB),
        ("link_breaking_load", "Breaking load", u.LB),
    )
    page.section("Anchor position from pretension")
    given = (
        ("x", "Fairlead x", 389.5, u.FT, ANY),
        ("y", "Fairlead y", 128, u.FT, ANY),
        ("bearing", "Direction to the anchor, anticlockwise from forward", 90, u.DEGREES, ANY),
        ("pretension", "Pretension at the fairlead", 9750, u.LB, POSITIVE),
        ("rise", "Rise", 90, u.FT, POSITIVE),
        ("length", "Length", 700, u.FT, POSITIVE),
        ("weight", "Submerged weight", 72.5, u.LB_PER_FT, POSITIVE),
        ("ea", "EA", 1.1e8, u.LB, POSITIVE.or_blank),
    )
    for key, label, value, unit, rule in given:
        page.input(f"lay_{key}", label, value, unit, rule, view=True)
    call = f"MOOR_ANCHOR({','.join('lay_' + item[0] for item in given)})"
    page.results(call, ("lay_anchor_x", "Anchor x", u.FT), ("lay_anchor_y", "Anchor y", u.FT))
