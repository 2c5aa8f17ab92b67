"""The ring's inputs, results and checks."""

from scantling_workbooks.kit import ANY, COUNT, Book, Page, Rule, one_of
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.ring import built, sketch
from scantling_workbooks.templates.ring.common import ROTATION, TITLE


def summary(book: Book) -> None:
    page = book.page("Summary", [48, 14, 12, 14, 14, 16])
    page.title(
        TITLE,
        "Checked as built, beside E. Wenk, Analysis of a Cylindrical Gun Foundation under Axial Loading, David Taylor "
        "Model Basin. Type in the cream cells: the example's dimensions are a reconstruction, as the figure that "
        "held them is lost.",
    )
    page.status()
    page.title_block()
    page.section("Load and girder")
    page.input("axial_load", "Axial load, on the inner edge", 9240, u.LB, ANY, "positive towards the cylinder")
    page.input("factor_of_safety", "Factor of safety", 1, rule=Rule(1), note="against first yield", view=True)
    page.input("inner_radius", "Inner radius, c", 10.08, u.IN, note="outside dimensions")
    page.input("outer_radius", "Outer radius, d", 13.83, u.IN, note="also the cylinder's outer radius")
    page.input("girder_height", "Height, h", 3.6, u.IN)
    page.input("construction", "Construction", "hollow", rule=one_of("hollow", "solid"), note="hollow or solid")
    _results(page)
    _checks(page)
    page.sketch(sketch.sketch())
    _more_inputs(page)
    page.charts(sketch.section(book))
    page.charts(*built.charts(), rows=16)
    _rotations(page)
    page.section("Assumptions and limits")
    page.bullets(
        "The load is spread evenly round the inner edge, and whatever applies it does not restrain the ring.",
        "The cylinder is flush with the girder's outer face and clamped at its foot. Webs are evenly spaced, fill "
        "the hollow, and are joined on all four edges.",
        f"Stresses are elastic hot-spot stresses, with an allowance of {built.ADDED}. The sheet As built has each "
        "part's, and the proportions for which the model is validated.",
        "The checks are against first yield. Buckling, welds and fatigue are not checked.",
        "The report holds the ring's lower edge still, and leaves out the gathering of load under the webs. Its "
        "equation 18 overstates the torque by d/c. No check rests on its figures.",
    )


def _results(page: Page) -> None:
    page.section(
        "Results, as built", "The figure at the right is the report's. Its first yield is of the corners alone."
    )
    page.headline("first_yield_load", "Load at first yield", "=built_yield_load", u.LB)
    page.beside("yield_load", "=report_yield_load", u.LB)
    page.headline("first_to_yield", "Part that yields first", "=built_first")
    page.headline(
        "allowable_load", "Allowable load, with the factor of safety", "=first_yield_load/factor_of_safety", u.LB
    )
    page.headline("joint_stress", "Stress in the cylinder at the joint", "=built_joint", u.PSI)
    page.beside("", "=[shell.total@1]", u.PSI)
    page.headline("cylinder_stress", "Greatest stress in the cylinder", "=built_shell", u.PSI)
    page.beside("", "=MAX([shell.total:])", u.PSI)
    greatest = "=MAX(corner_stress,plate_stress,wall_stress)"
    page.headline("built_girder_stress", "Greatest stress in the girder", greatest, u.PSI)
    page.beside("girder_stress", "=ABS(report_stress)", u.PSI)
    page.headline("built_web_stress", "Greatest stress in the webs (the report's is √3 τ)", "=built_web", u.PSI)
    page.beside("", "=SQRT(3)*ABS(web_stress)", u.PSI)
    page.headline("built_rotation", "Rotation of the outer face", "=built_turn", ROTATION)
    page.beside("", "=rotation", ROTATION)


def _checks(page: Page) -> None:
    page.section("Checks", "The limit is the yield stress over the factor of safety.")
    limit = "yield_stress/factor_of_safety"
    page.checks(
        ("Stress in the cylinder", "cylinder_stress", limit, u.PSI),
        ("Stress in the girder", "built_girder_stress", limit, u.PSI),
        ("Stress in the webs", 'IF(hollow,built_web_stress,"none")', limit, u.PSI),
        (
            "Proportions outside the validated range",
            "outside_count",
            "0",
            u.NUMBER,
            'WARNING: outside the validated proportions, "&outside_words&"',  # The words go into a formula's text.
        ),
    )


def _more_inputs(page: Page) -> None:
    page.section("Walls of a hollow girder")
    page.input("inner_wall", "Inner wall", 0.05, u.IN)
    page.input("outer_wall", "Outer wall", 0.05, u.IN)
    page.input("plate_thickness", "Top plate, and bottom plate", 0.069, u.IN)
    page.input("webs", "Number of radial webs", 24, rule=COUNT)
    page.input("web_thickness", "Thickness of a web", 0.05, u.IN)
    page.section_unused_if("NOT(hollow)")
    page.section("Cylinder and material")
    page.input("cylinder_thickness", "Thickness of the cylinder, t₁", 0.05, u.IN)
    page.input("cylinder_length", "Length of the cylinder", 12, u.IN, note="from the girder to the foot", view=True)
    page.input("modulus", "Young's modulus", 30e6, u.PSI)
    page.input("shear_modulus", "Shear modulus", 11.5e6, u.PSI, note="for the report's γ only")
    page.input("poisson", "Poisson's ratio", 0.3, rule=Rule(0, 0.5))
    page.input("yield_stress", "Yield stress", 30_000, u.PSI, note="the example's is implied by the report")
    page.book.workings.result("hollow", "The girder is hollow", '=MATCH(TRIM(construction),{"hollow","solid"},0)=1')


def _rotations(page: Page) -> None:
    page.section(
        "Rotations by the report's equations", "The figure at the right is with the statically consistent torque."
    )
    page.result("rotation", "Rotation of the section, θ", "=report_rotation", ROTATION)
    page.beside("rotation_consistent", "=consistent_rotation", ROTATION)
    page.result("shear_rotation", "Further rotation of the top from web shear, γ", "=web_rotation", ROTATION)
    page.result("top_rotation", "Rotation of the top, θ + γ", "=report_rotation+web_rotation", ROTATION)
    page.beside("top_rotation_consistent", "=consistent_rotation+web_rotation", ROTATION)
