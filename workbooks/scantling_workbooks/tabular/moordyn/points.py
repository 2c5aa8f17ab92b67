"""The points of a MoorDyn file: what holds each, and where it is in the vessel's axes."""

import math
import re
from dataclasses import dataclass

from scantling_workbooks.tabular.moordyn.sections import Row, by_id
from scantling_workbooks.xlsx.errors import FileError

_ATTACHMENTS = {
    "fixed": "fixed fix anchor",
    "vessel": "coupled cpld vessel ves fairlead turbine1",
    "free": "free point connect con",
}
_HELD = {word: held for held, words in _ATTACHMENTS.items() for word in words.split()}


@dataclass(frozen=True, eq=False)
class Point:
    """`held` is "fixed", "vessel" or "free". `z` is up from the surface."""

    row: Row
    held: str
    plan: tuple[float, float]
    z: float


@dataclass(frozen=True)
class _Body:
    name: str = "1"
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0
    yaw: float = 0.0
    free: bool = False

    def own(self, x: float, y: float) -> tuple[float, float]:
        """A place on the earth, in the body's axes."""
        cos, sin = math.cos(math.radians(self.yaw)), math.sin(math.radians(self.yaw))
        return cos * (x - self.x) + sin * (y - self.y), cos * (y - self.y) - sin * (x - self.x)


def read_points(points: list[list[str]], bodies: list[list[str]], depth: float, notes: list[str]) -> dict[str, Point]:
    body = _body(list(by_id(bodies, "body").values()))
    if body.x or body.y or body.yaw:
        notes.append(
            f"positions are now in the axes of the body, which stood at {body.x:g}, {body.y:g} m, turned {body.yaw:g}°"
        )
    return {name: _point(row, body, depth) for name, row in by_id(points, "point").items()}


def _body(rows: list[Row]) -> _Body:
    if not rows:
        return _Body()
    if len(rows) > 1:
        raise FileError(f"several bodies cannot be read, and {rows[1].label} is a second")
    row = rows[0]
    attachment = row.word(1, "attachment")
    if (held := _HELD.get(attachment.lower())) not in ("vessel", "free"):
        raise row.refused(f'must be Coupled or Free to be the vessel, not "{attachment[:40]}"')
    x, y, z, roll, pitch, yaw = (row.number(i, name) for i, name in enumerate("X Y Z roll pitch yaw".split(), 2))
    if roll or pitch:
        raise row.refused("has roll or pitch: the vessel must be level")
    return _Body(row.words[0], x, y, z, yaw, held == "free")


def _point(row: Row, body: _Body, depth: float) -> Point:
    attachment = row.word(1, "attachment")
    x, y = row.number(2, "X"), row.number(3, "Y")
    z = -depth if depth and row.word(4, "Z").lower() == "seabed" else row.number(4, "Z")
    if attachment.lower() == f"body{body.name}":
        return Point(row, "vessel", (x, y), z + body.z)
    if re.fullmatch(r"(?i)body\d+", attachment):
        raise row.refused(f"is on {attachment[:40]}, which is not in BODIES")
    if (held := _HELD.get(attachment.lower())) is None:
        raise row.refused(f'must be Fixed, Coupled, Free or on Body1, not "{attachment[:40]}"')
    if held == "vessel" and body.free:
        raise row.refused(f"is on a vessel other than the free body {body.name}: several bodies cannot be read")
    return Point(row, held, body.own(x, y), z)
