"""The cell function for the catalogue of chain, wire and rope."""

from typing import Any

from scantling.mooring.catalogue import line_type
from scantling.sections.shapes import Units
from scantling_addin.arguments import Argument, Text
from scantling_addin.declare import Example, cell_function, fields
from scantling_addin.functions.spread_design import GRADE, UNITS


@cell_function(
    Text(
        "material",
        "stud-link chain, studless chain, wire (spiral strand), six-strand wire, polyester, nylon or HMPE",
        each=True,
    ),
    Argument("diameter", "Nominal diameter of the rope, or of the chain's bar", "length", each=True),
    Text("grade", GRADE.help + ". Wire and rope need none", default=None, each=True),
    UNITS,
    results="weight in air; submerged weight (negative if it floats); EA; breaking load; "
    "kind: chain, wire, rope or nylon",
    source="Fits from MoorPy 1.3.0 and Orcina; check against the maker's figures",
    example=Example(("polyester", 100, None, "si"), 3_080_000, "MoorPy's 308 × 100² N", column=4),
    layout="loop",
)
def moor_line_type(material: str, diameter: float, grade: str | None, units: Units) -> Any:
    """Typical properties of new chain, wire or fibre rope."""
    # Some hosts hand over a skipped argument as 0.
    return fields(line_type(material, diameter, None if grade == "0" else grade, units))
