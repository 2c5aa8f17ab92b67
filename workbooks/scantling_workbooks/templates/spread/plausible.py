"""What is usual in a spread mooring's inputs, from a small pontoon to a floating wind turbine."""

import math

from scantling_workbooks.kit import Book, Column
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.mooring import plausible as dock
from scantling_workbooks.templates.spread import loads, plausible_lines
from scantling_workbooks.templates.spread.criteria import ANCHOR, anchor_inputs
from scantling_workbooks.templates.spread.loads import MOST_HEADINGS, by_particulars

_LOADS = {"wind": "", "current": "current_speed", "waves": "wave_height"}


def declare(book: Book) -> None:
    inputs = book.inputs
    inputs.usual(dock.WIND_AND_ANCHORS)
    inputs.usual(
        {
            "current_speed": (0.05, 8),
            "wave_height": (0.2, 65),
            "water_level low_water high_water": (0, 50),
            "water_depth": (2, 12_000),
            "heading current_heading wave_heading lay_bearing": (0, 360),
            "current_factor": (2.6, 3.1),
            "uplift_limit": (10, 1e7),
            "offset_limit": (0.3, 1_500),
            "factors.chain factors.anchor factors.bend factors.wire factors.rope": (1, 10),
            "factors.share": (0.3, 1),
            "factors.bottom": (0, 1_000),
            "link_diameter": (0.2, 8.3),
            "lay_pretension": (2, 2e6),
            "lay_x lay_y": (0, 1_200),
            "lay_rise": (0, 11_000),
            "lay_length": (3, 25_000),
            "lay_weight": (0.002, 650),
            "lay_ea": (2_000, 2e9),
            "anchor_mass": (0.005, 450),
        }
    )
    inputs.relative("lay_length", "lay_rise", (1, 50), "the rise")
    inputs.relative("lay_pretension", "lay_weight*lay_rise", (1, 500), "the weight of the line that hangs")
    inputs.relative("lay_ea", "lay_weight", (plausible_lines.LEAST_STRETCH_LENGTH, math.inf), "the weight", u.FT)
    plausible_lines.declare(book)
    _criteria(book)
    inputs.relative("wave_height", "MAX([shape.height:])", (0, 0.9), "the highest fairlead's height above the bottom")
    inputs.relative("water_depth", "MAX([shape.height:])", (0.33, 3), "the highest fairlead's height above the bottom")
    outside = "AND(changed(water_level)>0,OR(water_level<MIN(job_levels),water_level>MAX(job_levels)))"
    inputs.doubt("water_level", outside, "is outside low_water to high_water, which are the levels that are checked")
    inputs.relative("uplift_limit", "MAX([shape.strength:])", (0, 2), "the line's strength")
    inputs.relative("offset_limit", "MAX([laid.length:])", (0.002, 1), "the longest line", when="scantling_spread")
    _loads(book)
    _vessel(book)
    _hardware(book)


def _hardware(book: Book) -> None:
    inputs, (usual, other) = book.inputs, anchor_inputs(book)
    plain = 'SUMPRODUCT(([used.breaking_load:]<>"")*([shape.own_breaking_load:]=0))+SUM([pieces_shape.borrows:])'
    inputs.used_if("breaking_load", f"OR(line_count=0,{plain}>0)", "every line and segment has its own breaking load")
    anchored = 'OR(line_count=0,SUMPRODUCT(([used.holding_power:]<>"")*([shape.own_holding:]=0))>0)'
    inputs.used_if(f"{usual} {other} holding_ratio", anchored, "every line has its own holding power, or no anchor")
    inputs.used_if(usual, f'{other}=""', f"{other} is used in its place: clear one of them")
    for name in (usual, other):
        value = f'anchor_load*holding_ratio*(1-[shape.own_holding:])*({name}<>"")*([used.holding_power:]<>"")'
        against = "the line's strength, times the holding ratio,"
        when = "TRUE" if name == other else f'{other}=""'
        inputs.relative(name, "[shape.strength:]", dock.HOLDING_OVER_STRENGTH, against, value=value, when=when)
    extents = (max(filter(None, inputs.every[f"lines.fairlead_{axis}"].example)) for axis in "xy")
    moved = ",".join(f"ABS(MAX([shape.{axis}:])/{extent}-1)>0.001" for axis, extent in zip("xy", extents, strict=True))
    own = f"=IFERROR(AND(line_count>0,{moved}),FALSE)"
    book.workings.result("scantling_own_lines", "The fairleads are not the dock's", own)
    inputs.leftovers(f"breaking_load {usual} offset_limit", once="scantling_own_lines")
    if book.si:  # As a workbook of format 1 has it.
        inputs.leftover(other, f"AND(scantling_own_lines,{anchored},anchor_weight={u.LB.convert(ANCHOR, True)})")
    inputs.leftovers("wind", once="AND(scantling_own_lines,wind_speed>0)")
    inputs.the_job(f"wind_speed lines wind breaking_load {usual} offset_limit")


def _vessel(book: Book) -> None:
    inputs = book.inputs
    inputs.usual(
        {
            "length_overall waterline_length": (10, 1_600),
            "frontal_area side_area": (5, 300_000),
            "side_centroid": (0, 400),
            "beam": (3, 400),
            "draft": (0.3, 100),
            "block_coefficient midship_coefficient": (0.3, 1),
            "form_drag": (0.03, 2.5),
            "propeller_ratio": (40, 600),
        }
    )
    inputs.relative("side_area", "length_overall^2", (0.015, 0.5), "the length squared")
    inputs.relative("frontal_area", "side_area", (0.06, 1.2), "the side area")
    inputs.relative("side_centroid", "length_overall", (0, 0.3), "the length")
    inputs.relative("beam", "waterline_length", (0.07, 1), "the length")
    inputs.relative("draft", "beam", (0.04, 1), "the beam")
    inputs.relative("waterline_length", "length_overall", (0.7, 1.05), "the length overall")
    sized = "AND(scantling_spread,body_size>0.03*MAX([shape.gap:]))"
    for name in ("length_overall", "waterline_length"):
        inputs.relative(name, "body_size", (0.6, 3), "the distance across the fairleads", when=sized)
    for kind, names in (("wind", loads.WIND_PARTICULARS), ("current", loads.HULL_PARTICULARS)):
        inputs.used_if(names, by_particulars(kind), f"it is not used until {kind}_source is particulars")
        inputs.used_if(kind, f"NOT({by_particulars(kind)})", f"it is not used while {kind}_source is particulars")
        inputs.the_job(" ".join(name for name in names.split() if name != "yaw_hull"))
    fast = f"AND({by_particulars('current')},current_speed>{book.pick(1.5 / u.KNOTS.factor, 1.5):.4g})"
    inputs.doubt("current_speed", fast, "is over the 1.5 m/s (2.9 knots) up to which the UFC's formulas hold")
    inputs.used_if("current_source", "current_speed>0", "it is not used while current_speed is 0")


def _criteria(book: Book) -> None:
    row = book.inputs.every["factors.name"].example.index(book.inputs.every["criteria"].example[0])
    numbers = book.inputs.of("factors")[1:]
    same = ",".join(f"[{item.key}@{row + 1}]={item.example[row]}" for item in numbers)
    words = "was changed, but not in the row in use: set criteria to the name of your row"
    book.inputs.doubt("factors", f"AND(changed(factors)>0,changed(criteria)=0,{same})", words)


def _unlike(row: int) -> str | int:
    """Whether a row's force all but vanishes, or leaps, between its neighbours'."""
    if row in (1, MOST_HEADINGS):
        return 0
    here, both = "[force]", f"[force^],[force@{row + 1}]"
    apart = f"OR({here}>4*MAX({both}),4*{here}<MIN({both}))"
    # Not at the bow or the stern, where a slender body's force does fall away, nor beside them.
    sideways = f"MIN([sway^],[sway@{row + 1}])>0,[downwind^]>0,ABS([sine])>0.1"
    return f"=IFERROR(1*AND(COUNT({both})=2,{sideways},{apart}),0)"


def _loads(book: Book) -> None:
    inputs = book.inputs
    for table, size in _LOADS.items():
        surge, sway, yaw = (f"[{table}.{column}]" for column in ("surge", "sway", "yaw"))
        angle = f"RADIANS([{table}.heading]*1)"
        formulas = {
            "sine": f"SIN({angle})",
            "downwind": f"{sway}*SIN({angle})-{surge}*COS({angle})",
            **{key: f"ABS({cell}*1)" for key, cell in (("surge", surge), ("sway", sway), ("yaw", yaw))},
        }
        formulas["force"] = f"SQRT({surge}^2+{sway}^2)"
        sizes = [Column(key, f"{table}: {key}", content=f'=IFERROR({formula},"")') for key, formula in formulas.items()]
        sizes.append(Column("odd", f"{table}: unlike its neighbours", content=_unlike))
        book.workings.table(f"{table}_sizes", sizes, MOST_HEADINGS, when=f"[{table}.heading]")
        most = {key: f"MAX([{table}_sizes.{key}:])" for key in ("surge", "sway", "yaw")}
        least = f"MIN([{table}_sizes.downwind:])"
        heading = f"INDEX([{table}.heading:],MATCH({least},[{table}_sizes.downwind:],0))"
        inputs.doubt(
            table,
            f"{least}<-0.02*MAX([{table}_sizes.surge:sway])",
            f"has a force that points {'upwind' if table == 'wind' else 'upstream'} at {{{heading}}}°: is a sign "
            "reversed? A load from the bow has negative surge, and one from starboard positive sway",
        )
        odd = f"MATCH(1,[{table}_sizes.odd:],0)"
        words = f"has a force in row {{{odd}}} that is far from those on either side: is a number mistyped?"
        inputs.doubt(table, f"MAX([{table}_sizes.odd:])>0", words)
        inputs.greatest(f"{table}.heading", (7, 360))
        force, moment = ((0, 50_000), (0, 1e7)) if table == "waves" else ((0, 300_000), (0, 5e7))
        inputs.usual({f"{table}.surge {table}.sway": force, f"{table}.yaw": moment})
        inputs.relative(
            f"{table}.surge", most["sway"], (0.01, 5), "the sway, both at their greatest,", value=most["surge"]
        )
        # Fairleads close together, as on a turret, say nothing of the body's size.
        body = "AND(scantling_spread,body_size>0.03*MAX([shape.gap:]))"
        lever = f"{most['sway']}*body_size"
        inputs.relative(f"{table}.yaw", lever, (0, 0.6), "the sway × the body's size", value=most["yaw"], when=body)
        if table == "waves":  # A wall that reflects all of a wave takes ½ρg, 32 lb/ft³.
            per_length = u.Unit("lb/ft³", "N/m³", u.PSF.factor / u.FOOT)
            inputs.relative(
                "waves.sway", "body_size", (0.3, 100), "the body's size", per_length, value=most["sway"], when=body
            )
        else:
            bounds = (0.012, 1.5) if table == "wind" else (0.003, 1.5)
            against = "the body's size squared, at its greatest,"
            inputs.relative(f"{table}.sway", "body_size^2", bounds, against, value=most["sway"], when=body)
        if size:
            names = f"{table} {'current' if table == 'current' else 'wave'}_heading"
            inputs.used_if(names, f"{size}>0", f"it is not used while {size} is 0")
