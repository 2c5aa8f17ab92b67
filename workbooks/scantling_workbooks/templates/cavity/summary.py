"""The Summary sheet: from a vessel's size to a stiffener."""

from scantling.cavity.validity import MOST_AXIAL_RATIO
from scantling_workbooks.kit import NOT_NEGATIVE, Book, Chart, Page, Rule, Series, one_of
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates.cavity import stations as s
from scantling_workbooks.templates.cavity.walls import UNIT_WEIGHT, of_design


def summary(book: Book, title: str) -> None:
    page = book.page("Summary", [50, 14, 14, 14, 14, 14])
    page.title(
        title,
        "L. N. Howell, Simplified Calculations for Small Deflections in Walls of Radio Frequency Cavities, "
        "ORNL-TM-1990, 1968. Type in the cream cells. Examples 2 to 4 have their own inputs on their sheets.",
    )
    page.status()
    page.section("The vessel (Example 1: one stiffness for every wall)")
    page.input("ex1_height", "Height, a", 68.625, u.IN)
    s.taper_inputs(page, 1, 10, 20.805, 54.011)
    s.target(page, "ex1_y_side", "Mid-span deflection of the side; inward is negative", -0.018914)
    page.input("ex1_governing", "Station where that deflection applies", 1, rule=Rule(1, "ex1_stations", whole=True))
    page.input("pressure", "Outside pressure", 14.7, u.PSI)
    page.input("modulus", "Young's modulus", 29e6, u.PSI)
    page.section("Stiffener to order")
    page.input(
        "design_example", "Example to design for", 1, rule=one_of(1, 2, 3, 4), note="its stiffest wall", view=True
    )
    page.headline("required_inertia", "Inertia required", "=" + of_design("inertia"), s.INERTIA)
    page.headline("stiffener", "Lightest tee", "=[best.tee@1]")
    page.headline("stiffener_spacing", "Its spacing", "=[best.spacing@1]", u.IN(2))
    page.result("wall_weight", "Weight of its steel", "=[best.weight@1]", UNIT_WEIGHT)
    largest = f"={of_design('flexibility')}/[best.inertia@1]"
    page.result(
        "largest_deflection",
        "Largest deflection at any station",
        largest,
        s.DEFLECTION,
        "with that stiffener on every wall",
    )
    _checks(page)
    series = [
        Series("Unloaded", "outline_1.x", "outline_1.y", "dashed", 4),
        Series("Deflected, magnified", "shape_1.x", "shape_1.y", colour=0),
    ]
    along = [Series(wall.title(), "ex1.station", f"ex1.{wall}_peak", "both") for wall in ("side", "top")]
    page.charts(
        Chart("Example 1: section, not to scale", "Across", "Up", series),
        Chart("Example 1: largest deflections", "Station", "Outward", along),
        rows=18,
    )
    _plate_and_limits(page)
    page.section("Assumptions and limits")
    page.bullets(
        "Each station is a slice that bends by itself: the ends, openings and the effect of taper are ignored.",
        "Corners and stay points are rigid and only rotate. Deflections are small and elastic.",
        "Axial load is left out of the deflections. A warning shows when it is over 5% of a span's buckling load, "
        "taken with pinned ends. Buckling of stems, flanges and panels is not checked.",
        "The deflection that you give is met at mid-span, at its own station. Others may be larger, and are checked.",
        "The stiffener is sized for the stiffest wall. In Examples 2 to 4 the targets are met only if each wall has "
        "the inertia in its own column, since a stiffer wall changes how the corners turn.",
        "Stress as solid plate is a lower bound, for a wall not yet chosen. The stiffened wall's is checked above.",
    )


def _checks(page: Page) -> None:
    page.section("Checks")
    ratio = f"CHOOSE(design_example,{','.join(f'MAX([ex{n}.ratio:])' for n in range(1, 5))})"
    page.checks(
        ("Inertia required against inertia given", "required_inertia", "[best.inertia@1]", s.INERTIA(3)),
        (
            "Largest deflection against the largest given",
            "largest_deflection",
            of_design("allowed"),
            s.DEFLECTION,
            "FAIL: a wall deflects more than the value given",
        ),
        ("Depth of the wall", "[best.depth@1]", "depth_limit", u.IN(2)),
        ("Stress in the wall", "[best.stress@1]", "wall_stress_limit", u.PSI),
        ("Stress in a panel", "[best.panel_stress@1]", "panel_stress_limit", u.PSI),
        ("Deflection of a panel", "[best.panel_y@1]", "panel_deflection_limit", s.DEFLECTION),
        (
            "Panel deflection against half the thickness",
            "[best.panel_y@1]",
            "plate_thickness/2",
            s.DEFLECTION,
            "WARNING: a panel deflects more than half its thickness",
        ),
        (
            "Stress against yield",
            "MAX([best.stress@1],[best.panel_stress@1])",
            "yield_stress",
            u.PSI,
            "WARNING: a stress is over yield",
        ),
        (
            "Axial load against 5% of the buckling load",
            ratio,
            str(MOST_AXIAL_RATIO),
            u.FINE_PERCENT,
            "WARNING: axial load is over 5% of a span's buckling load",
        ),
    )


def _plate_and_limits(page: Page) -> None:
    page.section("Plate")
    page.input("steel_thickness", "Steel", 0.4, u.IN)
    page.input("cladding_thickness", "Cladding", 0.1, u.IN, NOT_NEGATIVE, "0 for bare steel")
    page.input("modular_ratio", "Modulus of cladding over steel's", 0.5)
    page.result(
        "plate_thickness",
        "Equivalent steel plate (Appendix B)",
        "=CAV_CLAD_THICKNESS(steel_thickness,cladding_thickness,modular_ratio)",
        u.IN(4),
    )
    page.section("Limits", "The report gives none: these are examples.")
    page.input("yield_stress", "Yield stress", 36_000, u.PSI, view=True)
    page.input("depth_limit", "Depth of plate and tee", 8, u.IN, view=True)
    page.input("wall_stress_limit", "Stress in the stiffened wall", 20_000, u.PSI, view=True)
    page.input("panel_stress_limit", "Stress in a panel", 20_000, u.PSI, view=True)
    page.input("panel_deflection_limit", "Deflection of a panel", 0.03, u.IN, view=True)
