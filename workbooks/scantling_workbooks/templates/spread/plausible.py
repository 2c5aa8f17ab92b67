"""What is usual in a spread mooring's inputs, from a small pontoon to a floating wind turbine."""

import math

from scantling_workbooks.kit import Book, Column
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.mooring import plausible as dock
from scantling_workbooks.templates.spread.inputs import MOST_HEADINGS, MOST_LINES

_LOADS = {"wind": "", "current": "current_speed", "waves": "wave_height"}
# EA over the weight, in feet. It is about 470 km for chain, 1,100 to 2,900 for wire, and 100 or more for rope in air.
_LEAST_STRETCH_LENGTH, _MOST_FOR_CHAIN, _MOST_FOR_STEEL = 1.6e5, 2.6e6, 1.1e7
_STEEL = 45  # EA over the breaking load is more than this for chain and wire, and less for polyester and nylon.
_LEAST_FOR_ROPE = 1e5  # Rope breaks under more than this many feet of itself, even in air.


def declare(book: Book) -> None:
    inputs = book.inputs
    inputs.usual(dock.WIND_AND_ANCHORS)
    inputs.usual(
        {
            "current_speed": (0.05, 8),
            "wave_height": (0.2, 65),
            "water_level": (0, 50),
            "heading current_heading wave_heading lay_bearing": (0, 360),
            "current_factor": (2.6, 3.1),
            "uplift_limit": (10, 1e7),
            "offset_limit": (0.3, 1_500),
            "factors.chain factors.anchor": (1, 10),
            "factors.share": (0.3, 1),
            "factors.bottom": (0, 1_000),
            "link_diameter": (0.2, 8.3),
            "lay_pretension": (2, 2e6),
            "lines.fairlead_x lines.fairlead_y lay_x lay_y": (0, 1_200),
            "lines.anchor_x lines.anchor_y": (0, 20_000),
            "lines.rise lay_rise": (0, 11_000),
            "lines.length lay_length": (3, 25_000),
            "lines.weight lay_weight": (0.002, 650),
            "lines.ea lay_ea": (2_000, 2e9),
            "lines.friction": dock.FRICTION,
            "lines.breaking_load": dock.WIND_AND_ANCHORS["breaking_load"],
            "lines.holding": (50, 2e7),
        }
    )
    inputs.relative("lay_length", "lay_rise", (1, 50), "the rise")
    inputs.relative("lay_pretension", "lay_weight*lay_rise", (1, 500), "the weight of the line that hangs")
    inputs.relative("lay_ea", "lay_weight", (_LEAST_STRETCH_LENGTH, math.inf), "the weight", u.FT)
    _lines(book)
    _at_rest(book)
    _criteria(book)
    inputs.relative("wave_height", "MAX([shape.rise:])", (0, 0.9), "the greatest rise")
    _loads(book)
    for names, column, own in (
        ("breaking_load", "breaking_load", "breaking load"),
        ("anchor_weight holding_ratio", "holding", "holding power"),
    ):
        some = f'OR(line_count=0,SUMPRODUCT(([used.name:]<>"")*([shape.own_{column}:]=0))>0)'
        inputs.used_if(names, some, f"every line has its own {own}")
    extents = (max(filter(None, inputs.every[f"lines.fairlead_{axis}"].example)) for axis in "xy")
    moved = ",".join(f"ABS(MAX([shape.{axis}:])/{extent}-1)>0.001" for axis, extent in zip("xy", extents, strict=True))
    inputs.leftovers("breaking_load anchor_weight offset_limit", once="scantling_own_lines")
    inputs.leftovers("wind", once="AND(scantling_own_lines,wind_speed>0)")
    book.workings.result("scantling_own_lines", "The fairleads are not the dock's", f"=IFERROR(AND({moved}),FALSE)")
    inputs.the_job("wind_speed lines wind breaking_load anchor_weight offset_limit")


def _feet(book: Book, length: float) -> float:
    return u.FT.convert(length, book.si)


def _lines(book: Book) -> None:
    inputs, sheet = book.inputs, book.workings
    across = "+".join(f"([used.anchor_{axis}]-[used.fairlead_{axis}])^2" for axis in "xy")
    steel = f"[stretch]*[used.weight]>{_STEEL}*[used.breaking_load]"
    formulas = {
        "x": "[used.fairlead_x]*1",
        "y": "[used.fairlead_y]*1",
        "anchor_x": "[used.anchor_x]*1",
        "anchor_y": "[used.anchor_y]*1",
        "gap": f"SQRT({across}+[used.rise]^2)",
        "rise": "[used.rise]*1",
        "slope": "[used.rise]/[used.length]",
        "stretch": 'IF([used.ea]="",0,[used.ea]/[used.weight])',
        "chain": f'IF(AND([stretch]<{_feet(book, _MOST_FOR_CHAIN)},[rope]=""),[used.weight]*1,"")',
        "rope": f'IF(AND([stretch]>0,NOT({steel})),[used.breaking_load]/[used.weight],"")',
        "steel": f'IF({steel},[stretch],"")',
        "own_breaking_load": '1*([lines.breaking_load]<>"")',
        "own_holding": '1*([lines.holding]<>"")',
    }
    columns = [Column(key, key, content=f'=IFERROR({formula},"")') for key, formula in formulas.items()]
    sheet.table("shape", columns, MOST_LINES, when="[used.name]")
    sheet.result("line_count", "Lines", "=COUNT([shape.own_holding:])")
    spreads = ["+".join(f"(MAX([shape.{p}{a}:])-MIN([shape.{p}{a}:]))^2" for a in "xy") for p in ("", "anchor_")]
    sheet.result("body_size", "Across the fairleads", f"=SQRT({spreads[0]})")
    # A vessel on one anchor, or on a bridle to one, lies slack until it is blown to the end of its scope.
    sheet.result("scantling_spread", "There is more than one anchor", f"={spreads[1]}>0")
    inputs.relative("lines.length", "[shape.gap:]", (0.8, 2.5), "the distance to its anchor", when="scantling_spread")
    inputs.relative("lines.rise", "1", (0.02, 1), "the length, at the steepest,", value="MAX([shape.slope:])")
    _materials(book)
    against = "the line's breaking load"
    inputs.relative("lines.holding", "[used.breaking_load:]", dock.HOLDING_OVER_STRENGTH, against)
    holding = "anchor_weight*holding_ratio*(1-[shape.own_holding:])"
    against = f"{against}, times the holding ratio,"
    inputs.relative("anchor_weight", "[used.breaking_load:]", dock.HOLDING_OVER_STRENGTH, against, value=holding)
    inputs.relative("uplift_limit", "MAX([used.breaking_load:])", (0, 2), "the breaking load")
    inputs.relative("offset_limit", "MAX([lines.length:])", (0.002, 1), "the longest line", when="scantling_spread")


def _materials(book: Book) -> None:
    """A line's weight, EA and breaking load must be those of one material."""
    inputs = book.inputs
    inputs.relative("lines.ea", "[lines.weight:]", (_LEAST_STRETCH_LENGTH, math.inf), "the weight", u.FT)
    most, least = "MAX([shape.steel:])", "MIN([shape.rope:])"
    inputs.doubt(
        "lines.weight",
        f"{most}>{_feet(book, _MOST_FOR_STEEL)}",
        f"is too light for a steel line in row {{MATCH({most},[shape.steel:],0)}}: EA over it is "
        f"{{FIXED({most}*{book.pick(u.FOOT, 1)}/1000,0)}} km, where chain's is 470 and wire's up to 3,000. Is it a "
        f"mass in kg/m? It must be the weight in water, in {u.LB_PER_FT.label(book.si)}",
    )
    inputs.doubt(
        "lines.ea",
        f"AND({least}>0,{least}<{_feet(book, _LEAST_FOR_ROPE)})",
        f"is under {_STEEL} times the breaking load in row {{MATCH({least},[shape.rope:],0)}}, as a rope's is, but the "
        "line weighs what steel does: is EA too low, or the breaking load too high?",
    )
    inputs.relative("lines.ea", "[used.breaking_load:]", (2, 400), "the breaking load")
    for key, own in (("breaking_load", "(1-[shape.own_breaking_load:])"), ("lines.breaking_load", "1")):
        value = f"{inputs.every[key].cells}*{own}"
        inputs.relative(key, "[shape.chain:]", dock.BREAKING_LENGTH, "the chain's weight", u.FT, value=value)


def _criteria(book: Book) -> None:
    row = book.inputs.every["factors.name"].example.index(book.inputs.every["criteria"].example[0])
    in_use = {"chain": "chain_factor", "anchor": "anchor_factor", "share": "damaged_share", "bottom": "bottom_required"}
    same = ",".join(f"{name}={book.inputs.every[f'factors.{key}'].example[row]}" for key, name in in_use.items())
    words = "was changed, but not in the row in use: set criteria to the name of your row"
    book.inputs.doubt("factors", f"AND(changed(factors)>0,changed(criteria)=0,{same})", words)


def _at_rest(book: Book) -> None:
    shares = [
        Column("use", "At rest: utilisation", content="=chain_factor*[one.rest_t]/[used.breaking_load]"),
        Column("pull", "At rest: H over T", content="=[one.rest_h]/[one.rest_t]"),
    ]
    book.workings.table("rest", shares, MOST_LINES, when="[used.name]")
    worst = "MATCH(MAX([rest.use:]),[rest.use:],0)"
    tension = f"{{FIXED(INDEX([one.rest:],{worst}),1)}} {u.KIPS.label(book.si)}"
    book.inputs.doubt(
        "lines",
        "MAX([rest.use:])>1",
        f"overstress line {{INDEX([used.name:],{worst})}} at rest, with {tension} and no load: is a line too short for "
        "its gap, or an anchor misplaced?",
    )
    book.inputs.doubt(
        "lines",
        "AND(scantling_spread,MAX([rest.pull:])<0.001)",
        "are all slack at rest, so nothing holds the body on station: are they too long, or the anchors too near?",
    )


def _loads(book: Book) -> None:
    inputs = book.inputs
    for table, size in _LOADS.items():
        surge, sway, yaw = (f"[{table}.{column}]" for column in ("surge", "sway", "yaw"))
        angle = f"RADIANS([{table}.heading]*1)"
        formulas = {
            "downwind": f"{sway}*SIN({angle})-{surge}*COS({angle})",
            **{key: f"ABS({cell}*1)" for key, cell in (("surge", surge), ("sway", sway), ("yaw", yaw))},
        }
        sizes = [Column(key, f"{table}: {key}", content=f'=IFERROR({formula},"")') for key, formula in formulas.items()]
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
