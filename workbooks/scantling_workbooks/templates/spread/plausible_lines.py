"""What is usual in a spread's lines and segments, and in the mooring that they make at rest."""

import math

from scantling_workbooks.kit import Book, Column
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.mooring import plausible as dock
from scantling_workbooks.templates.spread.lines import MOST_LINES, MOST_SEGMENT_ROWS

# EA over the weight, in feet. It is about 470 km for chain, 1,100 to 2,900 for wire, and 100 or more for rope in air.
LEAST_STRETCH_LENGTH, _MOST_FOR_CHAIN, _MOST_FOR_STEEL = 1.6e5, 2.6e6, 1.1e7
_STEEL = 45  # EA over the breaking load is more than this for chain and wire, and less for polyester and nylon.
# Rope breaks under more than this many feet of itself. Chain with a breaking load ten times too high does so in air.
_LEAST_FOR_ROPE_IN_AIR, _LEAST_FOR_ROPE = 1e5, 2e5
_PLAIN = ("length", "weight", "ea", "friction", "breaking_load")


def declare(book: Book) -> None:
    book.inputs.usual(
        {
            "lines.fairlead_x lines.fairlead_y": (0, 1_200),
            "lines.anchor_x lines.anchor_y": (0, 20_000),
            "lines.rise lines.clearance": (0, 11_000),
            "lines.length segments.length": (1, 25_000),
            "lines.weight segments.weight": (0.002, 650),
            "lines.ea segments.ea": (2_000, 2e9),
            "lines.friction segments.friction": dock.FRICTION,
            "lines.breaking_load segments.breaking_load": dock.WIND_AND_ANCHORS["breaking_load"],
            "lines.holding": (50, 2e7),
            "lines.pretension": (2, 3e6),
            "segments.diameter": (0.2, 14),
            "segments.point_weight": (5, 1e6),
        }
    )
    _lines(book)
    _segments(book)
    _at_rest(book)


def _table(book: Book, key: str, formulas: dict[str, str], rows: int, when: str) -> None:
    columns = [Column(name, name, content=f'=IFERROR({formula},"")') for name, formula in formulas.items()]
    book.workings.table(key, columns, rows, when=when)


def _lines(book: Book) -> None:
    inputs, sheet = book.inputs, book.workings
    across = "+".join(f"([laid.anchor_{axis}]-[used.fairlead_{axis}])^2" for axis in "xy")
    own = "([parts.makeup:]=[used.makeup])"
    mean = f"SUMPRODUCT({own}*[pieces_shape.strength:])/SUMPRODUCT(1*{own})"
    formulas = {
        **{axis: f"[used.fairlead_{axis}]*1" for axis in "xy"},
        "free": "1*([lines.clearance]*1>0)",
        "height": "[used.rise]+[lines.clearance]*1",
        "rise": 'IF([free]=1,"",[used.rise]*1)',
        "typical": 'IF([rise]="",0,1*(ABS([rise]/MEDIAN([rise:])-1)<0.15))',
        "stray": 'IF([rise]="",0,1*OR([rise]>3*MEDIAN([rise:]),3*[rise]<MEDIAN([rise:])))',
        "scope": f"[laid.length]/SQRT({across}+[used.rise]^2)",
        "gap": "[laid.length]/[scope]",
        "slope": "[rise]/[laid.length]",
        "strength": f'IF([used.makeup]="",[used.breaking_load],{mean})',
        "own_breaking_load": '1*([lines.breaking_load]<>"")',
        "own_holding": '1*([lines.holding]<>"")',
        "twice_laid": '1*AND([lines.anchor_x]<>"",[lines.bearing]&[lines.pretension]<>"")',
        "twice_made": '1*AND([used.makeup]<>"",' + "&".join(f"[lines.{key}]" for key in _PLAIN) + '<>"")',
        **_material(book, "[used.weight]", "[used.ea]", "[used.breaking_load]"),
    }
    _table(book, "shape", formulas, MOST_LINES, "[used.name]")
    sheet.result("line_count", "Lines", "=COUNT([shape.own_holding:])")
    fairleads, anchors = (
        "+".join(f"(MAX([{column}{axis}:])-MIN([{column}{axis}:]))^2" for axis in "xy")
        for column in ("shape.", "laid.anchor_")
    )
    sheet.result("body_size", "Across the fairleads", f"=SQRT({fairleads})")
    # A vessel on one anchor, or on a bridle to one, lies slack until it is blown to the end of its scope.
    sheet.result("scantling_spread", "There is more than one anchor", f"=IFERROR({anchors}>0,TRUE)")
    against = "the distance to its anchor"
    inputs.relative("lines.length", "1", (0.8, 2.5), against, value="[shape.scope:]", when="scantling_spread")
    inputs.relative("lines.rise", "1", (0.02, 1), "the length, at the steepest,", value="MAX([shape.slope:])")
    inputs.doubt(
        "lines.rise",
        "AND(COUNT([shape.rise:])>3,SUM([shape.stray:])=1,SUM([shape.typical:])=COUNT([shape.rise:])-1)",
        "is far from the others' in row {MATCH(1,[shape.stray:],0)}: is it in other units, or to a quay, which needs a "
        "Clearance?",
    )
    inputs.relative("lines.holding", "[shape.strength:]", dock.HOLDING_OVER_STRENGTH, "the line's strength")
    inputs.relative("lines.pretension", "[shape.strength:]", (0.001, 0.6), "the line's strength")
    inputs.relative("lines.clearance", "MAX([laid.length:])", (0, 2), "the longest line")
    for column, words in (
        ("twice_laid", "an anchor's place, so its Bearing and Pretension are not used"),
        ("twice_made", "a Makeup, so its own Length, Weight, EA, Friction and Breaking load are not used"),
    ):
        inputs.doubt("lines", f"SUM([shape.{column}:])>0", f"has in row {{MATCH(1,[shape.{column}:],0)}} {words}")
    _materials(book, "lines", "shape", "[used.breaking_load:]")
    value = "breaking_load*(1-[shape.own_breaking_load:])"
    inputs.relative("breaking_load", "[shape.chain:]", dock.BREAKING_LENGTH, "the chain's weight", u.FT, value=value)


def _segments(book: Book) -> None:
    inputs = book.inputs
    typed = 'IF([segments.weight]*1>0,[parts.weight],"")'  # The catalogue's own figures need no check.
    formulas = {
        "borrows": '1*([segments.breaking_load]&[types.breaking_load]="")',
        "idle": "1*(SUMPRODUCT(--([used.makeup:]=[parts.makeup]))=0)",
        "floats": "1*AND([idle]=0,OR([parts.weight]<0,[segments.point_weight]*1<0))",
        "weight": typed,
        "listed": 'IF([segments.weight]="","",[segments.weight]/[types.weight])',
        "rated": 'IF([segments.breaking_load]="","",[segments.breaking_load]/[types.breaking_load])',
        **_material(book, "[weight]", "[parts.ea]", "[parts.strength]"),
    }
    columns = [Column(name, name, content=f'=IF([parts.makeup]="","",IFERROR({f},""))') for name, f in formulas.items()]
    columns.append(Column("strength", "strength", content="=IF(ISNUMBER([parts.strength]),[parts.strength],0)"))
    book.workings.table("pieces_shape", columns, MOST_SEGMENT_ROWS)
    _materials(book, "segments", "pieces_shape", "[parts.strength:]")
    value = "breaking_load*[pieces_shape.borrows:]"
    inputs.relative(
        "breaking_load", "[pieces_shape.chain:]", dock.BREAKING_LENGTH, "a segment's weight", u.FT, value=value
    )
    inputs.relative("segments.weight", "1", (0.5, 2), "the catalogue's", value="[pieces_shape.listed:]")
    inputs.relative("segments.breaking_load", "1", (0.25, 2.2), "the catalogue's", value="[pieces_shape.rated:]")
    inputs.relative("segments.point_weight", "[parts.strength:]", (0.001, 1), "the segment's strength")
    idle = "INDEX([parts.makeup:],MATCH(1,[pieces_shape.idle:],0))"
    words = f"has the make-up {{{idle}}}, which no line names in its column Makeup"
    inputs.doubt("segments", "AND(line_count>0,SUM([pieces_shape.idle:])>0)", words)
    words = "is blank, so nothing stops a buoy or a floating rope at the surface"
    inputs.doubt("water_depth", 'AND(water_depth="",SUM([pieces_shape.floats:])>0)', words)


def _material(book: Book, weight: str, ea: str, strength: str) -> dict[str, str]:
    """By what a line seems to be: chain's weight, rope's breaking length, or steel's EA over its weight."""
    steel = f"[stretch]*{weight}>{_STEEL}*{strength}"
    return {
        "stretch": f'IF({ea}="",0,{ea}/{weight})',
        "chain": f'IF(AND([stretch]<{u.FT.convert(_MOST_FOR_CHAIN, book.si)},[rope]=""),{weight}*1,"")',
        "rope": f'IF(AND([stretch]>0,NOT({steel})),{strength}/{weight},"")',
        "steel": f'IF({steel},[stretch],"")',
    }


def _materials(book: Book, table: str, found: str, strength: str) -> None:
    """A weight, an EA and a breaking load must be those of one material."""
    inputs, most, least = book.inputs, f"MAX([{found}.steel:])", f"MIN([{found}.rope:])"
    bounds = (LEAST_STRETCH_LENGTH, math.inf)
    inputs.relative(f"{table}.ea", "1", bounds, "the weight", u.FT, value=f"[{found}.stretch:]")
    inputs.doubt(
        f"{table}.weight",
        f"{most}>{u.FT.convert(_MOST_FOR_STEEL, book.si)}",
        f"is too light for a steel line in row {{MATCH({most},[{found}.steel:],0)}}: EA over it is "
        f"{{FIXED({most}*{book.pick(u.FOOT, 1)}/1000,0)}} km, where chain's is 470 and wire's up to 3,000. Is it a "
        f"mass in kg/m? It must be the weight in water, in {u.LB_PER_FT.label(book.si)}",
    )
    dry, wet = (u.FT.convert(length, book.si) for length in (_LEAST_FOR_ROPE_IN_AIR, _LEAST_FOR_ROPE))
    inputs.doubt(
        f"{table}.ea",
        f"AND({least}>0,{least}<IF(SUM([shape.free:])>0,{dry},{wet}))",
        f"is under {_STEEL} times the breaking load in row {{MATCH({least},[{found}.rope:],0)}}, as a rope's is, but "
        "the line weighs what steel does: is EA too low, or the breaking load too high?",
    )
    inputs.relative(f"{table}.ea", strength, (2, 400), "the breaking load")
    inputs.relative(f"{table}.breaking_load", f"[{found}.chain:]", dock.BREAKING_LENGTH, "the chain's weight", u.FT)


def _at_rest(book: Book) -> None:
    _table(book, "rest", {"pull": "[checked.rest_h]/[checked.rest_t]"}, MOST_LINES, "[used.name]")
    worst = "MATCH(MAX([checked.rest_use:]),[checked.rest_use:],0)"
    tension = f"{{FIXED(INDEX([checked.rest:],{worst}),1)}} {u.KIPS.label(book.si)}"
    book.inputs.doubt(
        "lines",
        "MAX([checked.rest_use:])>1",
        f"overstress line {{INDEX([used.name:],{worst})}} at rest, with {tension} and no load: is a line too short for "
        "its gap, or an anchor misplaced?",
    )
    book.inputs.doubt(
        "lines",
        "AND(scantling_spread,MAX([checked.rest_t:])>0,MAX([rest.pull:])<0.001)",
        "are all slack at rest, so nothing holds the body on station: are they too long, or the anchors too near?",
    )
