"""What is usual in a cavity's inputs."""

from scantling_workbooks.kit import Book
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates import materials

_SIZE, _TARGET = (2, 600), (0.0001, 3)
_OF_SPAN = (2.5e-5, 1 / 150)
# Each vessel's height, its other sizes, and its targets.
_VESSELS = {
    1: ("ex1_height", "ex1_width_first ex1_width_last", "ex1_y_side"),
    2: ("ex2_height", "ex2_width_first ex2_width_last", "ex2_y_side_first ex2_y_side_last"),
    3: ("ex3_height", "ex3_width_first ex3_width_last", "ex3_y_side_first ex3_y_side_last ex3_y_top"),
    4: ("ex4_a", "ex4_b ex4_width_first ex4_width_last", "ex4_y_a ex4_y_b ex4_y_c"),
}


def declare(book: Book) -> None:
    inputs = book.inputs
    materials.plausible(book)
    inputs.usual(
        {
            "pressure": (1.5, 75),
            "steel_thickness panel_thickness": (0.04, 4),
            "cladding_thickness": (0.001, 1),
            "modular_ratio": (0.2, 1.5),
            "doubler_thickness": (0.04, 3),
            "given_spacing tee_spacing spacings.spacing": (1.6, 100),
            "depth_limit": (0.7, 90),
            "wall_stress_limit panel_stress_limit": (1_500, 130_000),
            "panel_deflection_limit": (0.002, 0.5),
            "buckling_factor": (1, 10),
            "stay_area": (0.05, 100),
            "stay_inertia": (0.0002, 10_000),
            "panel_length panels.length panels.width": (2.5, 400),
        }
    )
    inputs.relative("steel_thickness", "job_height", (0.0005, 0.2), "the height")
    inputs.relative("cladding_thickness", "steel_thickness", (0, 1.5), "the steel")
    inputs.relative("stay_inertia", "stay_area^2", (0.07, 12), "the area squared")
    for name in ("wall_stress_limit", "panel_stress_limit"):
        inputs.relative(name, "yield_stress", (0.1, 3.5), "the yield stress")
    for n in _VESSELS:
        _vessel(book, n)
    _shapes(book)
    depth = "job_height/[lightest.depth@1]"
    odd = f'AND(given_stiffener<>"",stiffener<>"bare plate",OR({depth}<0.5,{depth}>80))'
    inputs.doubt("given_stiffener", odd, "is out of scale with the vessel: are its sizes in other units?")
    inputs.relative("doubler_thickness", "steel_thickness", (0.1, 5), "the steel")
    inputs.used_if("modular_ratio", "cladding_thickness>0", "there is no cladding")
    stiffened = 'IFERROR(stiffener<>"bare plate",TRUE)'
    inputs.used_if("given_spacing doubler_thickness", stiffened, "the wall is bare plate, which does not use it")
    inputs.used_if("stay_area stay_inertia", "design_example=4", "only Example 4 has stays: set design_example to 4")
    inputs.the_job(
        "ex1_height ex1_width_first ex1_width_last ex1_y_side steel_thickness cladding_thickness depth_limit"
    )


def _vessel(book: Book, n: int) -> None:
    inputs, (height, others, targets) = book.inputs, _VESSELS[n]
    first, last, chosen = f"ex{n}_width_first", f"ex{n}_width_last", f"design_example={n}"
    tapered = f"ex{n}_stations>1"
    typed = [item.key for item in inputs.of("stations") if item.key.startswith(f"stations.ex{n}_")]
    inputs.usual({f"{height} {others} {typed[0]}": _SIZE, " ".join([targets, *typed[1:]]): _TARGET})
    for name in (*others.split(), typed[0]):
        inputs.relative(name, height, (0.1, 9), height, when=tapered if name == last else "")
    inputs.relative(last, first, (0.22, 5), "the first width", when=tapered)
    for name in (*targets.split(), *typed[1:]):
        inputs.relative(name, f"ex{n}_span", _OF_SPAN, "the longest span")
    for name in (height, *others.split(), *targets.split(), *typed):
        words = f"was changed, but the verdict is for another vessel: set design_example to {n}"
        inputs.doubt(name, f"AND(changed({name})>0,COUNTA({inputs.every[name].cells})>0,NOT({chosen}))", words)
    unused = f'AND(changed({last})>0,NOT({tapered}),{last}<>{first},{last}<>"")'
    inputs.doubt(last, unused, f"was changed, but one station has only the first width: raise ex{n}_stations")
    inputs.needed_if(last, tapered)
    own = f"AND({chosen},changed({height})+changed({first})+changed({last})>1)"
    inputs.leftovers(f"{height} {others} steel_thickness cladding_thickness".replace(last, ""), once=own)
    inputs.leftovers(last, once=f"AND({own},{tapered})")


def _shapes(book: Book) -> None:
    inputs = book.inputs
    inputs.usual(
        {
            "shapes.weight": (0.1, 500),
            "shapes.area": (0.05, 150),
            "shapes.depth shapes.size0": (0.5, 40),
            "shapes.inertia": (0.002, 10_000),
            "shapes.centroid": (0.1, 20),
            "shapes.size1 shapes.size2": (0.04, 6),
        }
    )
    depth, area = "[shapes.depth:]", "[shapes.area:]"
    density = u.Unit("lb/ft per in²", "kg/m per mm²", u.MASS_PER_LENGTH.factor / u.IN2.factor)
    inputs.relative("shapes.weight", area, (1.05, 4.2), "the area", density)
    inputs.relative("shapes.area", f"{depth}^2", (0.012, 2), "the depth squared")
    inputs.relative("shapes.inertia", f"{area}*{depth}^2", (0.02, 0.25), "the area × the depth squared")
    inputs.relative("shapes.size0", depth, (0.2, 4.5), "the depth")
    for key in ("shapes.size1", "shapes.size2"):
        inputs.relative(key, depth, (0.015, 0.45), "the depth")
    inputs.relative("shapes.centroid", depth, (0.1, 0.55), "the depth")
