"""The sheet Levels: what governs in the report's method, and the shock that the beam takes."""

from scantling_workbooks.kit import Block, Book, Column
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.shock.common import BY_DDAM, CASE, LEVELS, VELOCITY, G


def levels(book: Book) -> None:
    page = book.page("Levels", [44, 15, 15, 15, 15])
    page.title("What governs, and the shock that the beam takes", "The report's method, on a pinned-clamped beam.")
    page.result(
        "governing_criterion",
        "Elastic criterion that governs",
        '="case "&LEFT(elastic_criterion,1)',
        note="=MID(elastic_criterion,4,99)",
    )
    page.result("governing_position", "Where, from the pinned end", "=elastic_position", u.IN(1))
    page.result("hinge_stations", "Plastic hinges, at stations", "=plastic_hinges", note="0 is the pinned end")
    page.section("Shock that the beam takes with that equipment (equations 20 to 23)")
    found = [
        Column("g0", "Pinned end", G),
        Column("g3", "Clamped end", G),
        Column("v0", "Pinned end", VELOCITY),
        Column("v3", "Clamped end", VELOCITY),
    ]
    keys = ("elastic", "plastic", "web")
    capacities = [Column(part, part, content=[f"={key}_{part}" for key in keys]) for part in ("load", "energy")]
    page.book.workings.table(
        "capacities",
        [
            *capacities,
            Block(
                f"=SHOCK_WEIGHT({CASE},[load:],[energy:],0,{LEVELS},gravity)",
                ["s", "e", Column("total", "With no beam weight")],
            ),
        ],
        3,
    )
    call = f"=SHOCK_LEVELS({CASE},[capacities.load:],[capacities.energy:],equipment_weight,beam_weight,gravity)"
    page.table(
        "levels",
        [Column("basis", "Basis", content=["Elastic", "Plastic", "Plastic, web alone in shear"]), Block(call, found)],
        3,
    )
    page.unused_if(BY_DDAM)
