"""Writing a MoorDyn v2 file for a static solution, within what MoorPy 1.3.0's reader takes."""

import math
import re
from collections.abc import Sequence
from itertools import accumulate
from urllib.parse import quote

from scantling_workbooks.tabular.moordyn.model import INEXTENSIBLE, Leg, Mooring, Segment
from scantling_workbooks.xlsx.errors import FileError

# MoorPy's own, so that it matters nothing whether it reads the options before the line types.
_GRAVITY, _DENSITY = 9.81, 1025.0
_STEEL = 7850.0
_HEADINGS = {
    "LINE TYPES": "TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx\n"
    "(name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-)",
    "BODIES": "ID Attachment X0 Y0 Z0 r0 p0 y0 Mass CG I Volume CdA Ca\n"
    "(-) (-) (m) (m) (m) (deg) (deg) (deg) (kg) (m) (kg-m^2) (m^3) (m^2) (-)",
    "POINTS": "ID Attachment X Y Z Mass Volume CdA Ca\n(-) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)",
    "LINES": "ID LineType AttachA AttachB UnstrLen NumSegs Outputs\n(-) (name) (-) (-) (m) (-) (-)",
}

_Row = Sequence[str | float]
_Types = dict[tuple[str, float, float, float], str]
"""The name in the file of each line type, by its own name, diameter, mass and EA."""


def moordyn_text(mooring: Mooring, notes: list[str] | None = None) -> str:
    """The file's text, in ASCII. Where it departs from `mooring`, it says so at its top and in `notes`."""
    if not mooring.legs or not all(leg.segments for leg in mooring.legs):
        raise FileError("a MoorDyn file needs at least one leg, and a segment in every leg")
    depth = round(mooring.depth if mooring.depth is not None else max(map(_submerging_depth, mooring.legs)), 6)
    types: _Types = {}
    points: list[_Row] = []
    lines: list[_Row] = []
    names = []
    for leg in mooring.legs:
        places = _places(leg, depth)
        surfaces = leg.buoyant or any(z > 0 for *_, z in places)
        points.append((len(points) + 1, "Fixed", *places[0], 0, 0, 0, 0))
        for i, (segment, place) in enumerate(zip(leg.segments, places[1:], strict=True), 1):
            lump = segment.point_weight / _GRAVITY
            attachment = "Body1" if i == len(leg.segments) else "Free"
            points.append((len(points) + 1, attachment, *place, max(lump, 0), max(-lump, 0) / _DENSITY, 0, 0))
            kind = _line_type(segment, surfaces, types)
            lines.append((len(lines) + 1, kind, len(points) - 1, len(points), segment.length, 20, "-"))
        # Three dashes would start a section.
        names.append(f"The leg that ends in line {len(lines)} is named {quote(leg.name, ' +').replace('--', '%2D%2D')}")
    remarks = _remarks(mooring, depth)
    if notes is not None:
        notes += remarks
    friction = min(segment.friction for leg in mooring.legs for segment in leg.segments)
    options = (depth, "WtrDpth"), (_GRAVITY, "g"), (_DENSITY, "WtrDnsty"), (friction, "FrictionCoefficient")
    text = [
        _rule("MoorDyn Input File"),
        "Written by Scantling for a static solution. Diameters and masses give the right weight in water and no more:",
        "enter the true ones, with damping and drag, before a dynamic run.",
        *(remark[0].upper() + remark[1:] + "." for remark in remarks),
        *names,
        *_table("LINE TYPES", [(name, *kind[1:], -1, 0, 1.2, 1, 0.2, 0) for kind, name in types.items()]),
        *_table("BODIES", [(1, "Coupled", *[0] * 12)]),
        *_table("POINTS", points),
        *_table("LINES", lines),
        _rule("OPTIONS"),
        *_aligned([(0.001, "dtM"), *options]),
        _rule("OUTPUTS"),
        "END",
        _rule("need this line"),
    ]
    return "\n".join(text) + "\n"


def _remarks(mooring: Mooring, depth: float) -> list[str]:
    segments = [segment for leg in mooring.legs for segment in leg.segments]
    remarks = []
    if mooring.depth is None:
        remarks.append(f"no depth was given, so the file has {depth:g} m, which keeps every leg under water")
    if any(segment.ea >= INEXTENSIBLE for segment in segments):
        remarks.append(f"a line that does not stretch has an EA of {INEXTENSIBLE:g} N")
    if len({segment.friction for segment in segments}) > 1:
        remarks.append("MoorDyn has one coefficient of friction, so the file has the least")
    if any(segment.friction for segment in segments):
        remarks.append("MoorPy leaves out friction on the bottom")
    if any(segment.point_weight > 0 for segment in segments):
        remarks.append("MoorPy lightens a sinker that is within 2 m of the bottom, unless its zTol is set lower")
    if any(leg.segments[-1].weight < 0 and leg.clearance + leg.rise > depth for leg in mooring.legs):
        remarks.append("MoorPy gives less buoyancy to a floating line that ends above water")
    return remarks


def _submerging_depth(leg: Leg) -> float:
    """What floats may rise until the line is straight on both sides of it. MoorPy's buoys are 2 m tall."""
    if leg.buoyant:
        return math.ceil(leg.clearance + max(0, leg.rise, (leg.rise + leg.length) / 2)) + 2
    return leg.clearance + max(leg.rise, 0)


def _places(leg: Leg, depth: float) -> list[tuple[float, float, float]]:
    """The anchor, the joints and the fairlead. Each leg keeps its heights above the file's one bottom."""
    span = math.dist(leg.anchor, leg.fairlead)
    if leg.joints:
        if len(leg.joints) != len(leg.segments) - 1:
            raise FileError(f"leg {leg.name} has {len(leg.segments)} segments and {len(leg.joints)} joints")
        joints = [(distance / span if span else 0.0, max(height, 0)) for distance, height in leg.joints]
    else:
        shares = accumulate(segment.length / leg.length for segment in leg.segments[:-1])
        joints = [(share, leg.clearance + share * leg.rise) for share in shares]
    (x, y), (to_x, to_y) = leg.anchor, leg.fairlead
    return [
        (round(x + share * (to_x - x), 9), round(y + share * (to_y - y), 9), round(height - depth, 6))
        for share, height in ((0.0, leg.clearance), *joints, (1.0, leg.clearance + leg.rise))
    ]


def _line_type(segment: Segment, surfaces: bool, types: _Types) -> str:
    """The name of a type with the segment's weight in water, which is added to `types` if it is new.

    MoorPy gives part of its dry weight to a line with an end above water. So in a leg that `surfaces`, the dry weight
    is made as near to the wet one as it can be. Elsewhere what sinks is as dense as steel.
    """
    wet = segment.weight / _GRAVITY
    buoyancy = 1e-5 if surfaces else _DENSITY / (_STEEL - _DENSITY)
    displaced = buoyancy * wet if wet > 0 else max(-1.01 * wet, 1e-3)
    diameter = math.sqrt(4 * displaced / (math.pi * _DENSITY))
    kind = (segment.name, diameter, wet + displaced, min(segment.ea, INEXTENSIBLE))
    if kind not in types:
        name = "_".join(re.findall("[A-Za-z0-9]+", segment.name))[:14] or "type"
        taken = {known.lower() for known in types.values()}
        numbered = (f"{name}_{i}" for i in range(2, len(taken) + 3))
        types[kind] = next(word for word in (name, *numbered) if word.lower() not in taken)
    return types[kind]


def _rule(title: str) -> str:
    return f"{'-' * 20} {title} ".ljust(80, "-")


def _table(title: str, rows: Sequence[_Row]) -> list[str]:
    return [_rule(title), *_aligned([*map(str.split, _HEADINGS[title].splitlines()), *rows])]


def _aligned(rows: Sequence[_Row]) -> list[str]:
    words = [[_word(value) for value in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*words, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in words]


def _word(value: str | float) -> str:
    if isinstance(value, str):
        return value
    if not math.isfinite(value):
        raise FileError(f"a MoorDyn file cannot hold the number {value}")
    return f"{value + 0.0:.13g}"
