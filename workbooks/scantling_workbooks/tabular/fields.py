"""What a workbook expects in an input cell or column, as its own labels and validations tell."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from scantling_addin.cells import Cell
from scantling_addin.typed import key, readings, split_heading
from scantling_workbooks.tabular.quantities import is_known, read_quantity
from scantling_workbooks.xlsx.address import Place
from scantling_workbooks.xlsx.workbook import Workbook

_SPELLINGS = {
    "ft": "feet foot",
    "in": "inch inches",
    "lb": "lbs lbf pound pounds",
    "kips": "kip",
    "m": "metre metres meter meters",
    "deg": "degree degrees",
    "kn": "kt kts knot knots",
    "lb/ft": "plf",
    "lb/ft2": "psf",
    "pa": "n/m2",
    "mpa": "n/mm2",
}
_UNITS = {other: unit for unit, others in _SPELLINGS.items() for other in others.split()}


@dataclass(frozen=True)
class Field:
    """`unit` is None where the workbook does not say. `kind` any takes digits as a number, and the rest as text."""

    name: str
    unit: str | None
    kind: Literal["number", "text", "any"]
    optional: bool

    @classmethod
    def at(cls, book: Workbook, place: Place, name: str, unit: str | None, present: list[Cell]) -> "Field":
        """With no validation to go by, the values `present` give the kind."""
        rule = next((rule for area, rule in book.sheets[place.sheet].validations() if area.holds(place)), None)
        if rule is None:
            kinds = {"text" if isinstance(v, str) and not readings(v) else "number" for v in present if v is not None}
            optional = key(name) in ("name", "ea", "friction")
            if kinds == {"text"} or key(name) == "name":
                return cls(name, unit, "text", optional)
            return cls(name, unit, "number" if kinds == {"number"} else "any", optional)
        optional = rule.get("allowBlank") in ("1", "true")
        if rule.get("type") in ("decimal", "whole"):
            return cls(name, unit, "number", optional)
        return cls(name, unit, "text" if rule.get("type") == "textLength" else "any", optional)

    def quantity(self, text: str, label: str) -> float | None:
        """A number typed with its unit, in this field's. None if it is other text, or the field's unit is unknown."""
        if self.unit is None or not (self.unit or self.kind == "number"):
            return None
        return read_quantity(text, self.unit, label)


def same_unit(first: str, second: str) -> bool:
    return _unit(first) == _unit(second)


def _unit(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).replace("°", "deg").replace("^", "").casefold().replace("per ", "/")
    parts = (sorted(_UNITS.get(word, word) for word in re.findall(r"[\w%]+", part)) for part in text.split("/"))
    unit = "/".join("·".join(part) for part in parts)
    return _UNITS.get(unit, unit)


def match_heading(heading: str, fields: dict[str, Field]) -> tuple[Field, str] | None:
    """The field, of those listed by key, that a heading names, and its unit: Length (ft), length_ft or Length, ft."""
    if key(heading) in fields:
        return fields[key(heading)], ""
    name, unit = split_heading(heading)
    if name in fields:
        return fields[name], unit
    for cut in reversed(list(re.finditer(r"[\s_,/]+", heading[:200]))):
        field, unit = fields.get(key(heading[: cut.start()])), heading[cut.end() :]
        if field and is_unit(unit, field):
            return field, unit.replace("_per_", "/")
    return None


def is_unit(text: str, field: Field) -> bool:
    text = text.replace("_per_", "/")
    return is_known(text) or _unit(text) in _SPELLINGS or bool(field.unit and same_unit(text, field.unit))
