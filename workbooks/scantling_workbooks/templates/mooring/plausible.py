"""What is usual in a drydock's inputs, from a small pontoon up."""

from scantling_workbooks.kit import Book, largest
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.mooring.example import COEFFICIENTS
from scantling_workbooks.templates.mooring.hull import MEMBER_ROWS

# Shared with the spread mooring.
WIND_AND_ANCHORS = {
    "wind_speed": (3, 175),
    "pressure_factor": (0.002, 0.0055),
    "breaking_load": (1_500, 1e7),
    "anchor_weight": (10, 1e6),
    "holding_ratio": (0.3, 100),
}
FRICTION = (0.05, 2)
HOLDING_OVER_STRENGTH = (0.02, 8)
# The length of a chain that would break under its own weight in water: 1.3 km for the largest in grade 1, to 8.3 km.
BREAKING_LENGTH = (4_000, 28_000)
_DOCK = "dock_length dock_width outboard_height inboard_height end_area fibre_distance shear_area"
_TABLES = "pairs wall_members splice_members"


def declare(book: Book) -> None:
    inputs = book.inputs
    inputs.usual(WIND_AND_ANCHORS)
    inputs.usual(
        {
            "water_depth": (2, 600),
            "chain_length": (10, 5_000),
            "chain_weight": (0.3, 550),
            "pretension": (2, 1e6),
            "chain_ea elastic_ea": (3e5, 2e9),
            "seabed_friction": FRICTION,
            "chain_diameter": (0.2, 8.3),
            "size_step": (0.019, 0.5),
            "allowable_bending allowable_shear": (1, 80),
            "hull_modulus": (1_000, 35_000),
        }
    )
    inputs.relative("chain_length", "water_depth", (1.5, 40), "the depth")
    inputs.relative("pretension", "chain_weight*water_depth", (1, 40), "the weight of the chain that hangs")
    inputs.relative("breaking_load", "chain_weight", BREAKING_LENGTH, "the chain's weight", u.FT)
    per_area = u.Unit("lb/ft per in²", "N/m per mm²", u.LB_PER_FT.factor / u.IN2.factor)
    inputs.relative("chain_weight", "chain_diameter^2", (5, 12), "the diameter squared", per_area)
    inputs.relative("chain_ea", "breaking_load", (45, 400), "the breaking load")
    holding = "breaking_load/holding_ratio"
    inputs.relative("anchor_weight", holding, HOLDING_OVER_STRENGTH, "the weight that would hold the breaking load")
    inputs.relative("allowable_shear", "allowable_bending", (0.2, 1.2), "the allowable bending stress")
    inputs.doubt(
        "pretension",
        "pretension>working_fraction*breaking_load",
        "overstresses the chain at rest, with no wind: is it, or the breaking load, in other units?",
    )
    _dock(book)
    inputs.leftovers(f"{_DOCK} {_TABLES} chain_weight breaking_load anchor_weight", once="changed(dock_length)>0")
    another = f"ABS(chain_weight/{inputs.every['chain_weight'].example[0]}-1)>0.2"
    inputs.leftovers("breaking_load chain_diameter", once=f"AND(changed(dock_length)=0,{another})")
    inputs.the_job(f"wind_speed water_depth chain_length chain_weight pretension {_DOCK} {_TABLES}")
    inputs.the_job("chain_diameter breaking_load anchor_weight allowable_bending allowable_shear")


def _dock(book: Book) -> None:
    inputs = book.inputs
    inputs.usual(
        {
            "dock_length": (12, 1_600),
            "dock_width": (4, 400),
            "outboard_height inboard_height": (0.3, 150),
            "end_area": (2, 40_000),
            "wingwalls": (1, 4),
            "fibre_distance": (0.25, 100),
            "shear_area": (0.3, 10_000),
            "pairs.position": (0, 800),
        }
    )
    inputs.relative("dock_width", "dock_length", (0.1, 1), "the length")
    inputs.relative("outboard_height", "dock_width", (0.03, 0.95), "the width")
    inputs.relative("inboard_height", "outboard_height", (0.23, 1.5), "the outboard height")
    inputs.relative("end_area", "dock_width*outboard_height", (0.06, 2), "the width × the outboard height")
    furthest = largest("[pairs.position:]")
    inputs.relative("pairs.position", "dock_length/2", (0.33, 1.5), "half the length, at the furthest,", value=furthest)
    inputs.relative("fibre_distance", "dock_width", (0.013, 0.6), "the width")
    inputs.relative("shear_area", "[wall_members.total@sum]", (0.03, 1.2), "the wingwall's area")
    # Coefficients for several angles are fine, so long as those of the angle in use are among them.
    for angle in COEFFICIENTS:
        for name in (f"wind_{angle}", f"end_coefficient_{angle}"):
            words = (
                f"was changed, but the example's coefficients for another angle are in use: set wind_angle to {angle}"
            )
            inputs.doubt(name, f'AND(changed({name})>0,wind_coefficients<>"yours")', words)
        inputs.usual({f"end_coefficient_{angle}": (0.02, 2.5)})
        for item in inputs.of(f"wind_{angle}"):
            inputs.greatest(item.key, (0.015, 2.5))
    inch = book.pick(12, 100)  # The members' small unit in the distances' large one.
    for table in (f"{name}_members" for name in MEMBER_ROWS):
        sizes = {"count": (0, 200), "area": (0.05, 3_000), "distance": (0, 100), "own": (0, 1e9)}
        inputs.usual({f"{table}.{column}": bounds for column, bounds in sizes.items()})
        outer = largest(f"[{table}.distance:]")
        inputs.relative(
            f"{table}.distance", "fibre_distance", (0.4, 2), "the outer fibre, at the furthest,", value=outer
        )
        square, total = f"({inch}*fibre_distance)^2", f"[{table}.total@sum]"
        inputs.relative(f"{table}.area", square, (0.015, 0.6), "the outer fibre squared, in all,", value=total)
        inputs.relative(f"{table}.own", f"[{table}.total:]*{square}", (0, 1), "the area × the outer fibre squared")
