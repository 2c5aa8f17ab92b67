"""What is usual in a ring's inputs."""

from scantling_workbooks.kit import Book
from scantling_workbooks.templates import materials

_SHEETS = "inner_wall outer_wall plate_thickness web_thickness"


def declare(book: Book) -> None:
    inputs = book.inputs
    materials.plausible(book)
    inputs.usual(
        {
            "axial_load": (1, 1e8),
            "factor_of_safety": (1, 10),
            "inner_radius outer_radius": (0.5, 600),
            "girder_height": (0.04, 240),
            f"cylinder_thickness {_SHEETS}": (0.01, 6),
            "cylinder_length": (0.5, 2400),
            "webs": (2, 200),
            "shear_modulus": (0.3e6, 25e6),
            "poisson": (0.15, 0.45),
        }
    )
    inputs.relative("axial_load", "first_yield_load", (0.002, 20), "the load at first yield")
    inputs.relative("inner_radius", "outer_radius", (0.15, 0.995), "the outer radius")
    inputs.relative("girder_height", "outer_radius-inner_radius", (0.09, 6), "the girder's width", when="hollow")
    inputs.relative("girder_height", "outer_radius-inner_radius", (0.04, 6), "the ring's width", when="NOT(hollow)")
    inputs.relative("cylinder_thickness", "outer_radius", (0.001, 0.25), "the radius")
    inputs.relative("cylinder_length", "outer_radius", (0.08, 20), "the radius")
    for name in _SHEETS.split():
        inputs.relative(name, "cylinder_thickness", (0.15, 8), "the cylinder's thickness", when="hollow")
    inputs.relative("shear_modulus", "modulus/(2+2*poisson)", (0.88, 1.12), "E / 2 (1 + ν)", when="hollow")
    crowded = "AND(hollow,webs*web_thickness>PI()*inner_radius)"
    inputs.doubt("webs", crowded, "would fill over half the inner edge: is their number or their thickness wrong?")
    inputs.doubt(
        "axial_load",
        "ABS(rotation)>0.05",
        "turns the ring by {FIXED(ABS(rotation),2)} rad, far beyond a theory of small rotations: is it, the modulus "
        "or a size in other units?",
    )
    inputs.used_if(f"{_SHEETS} webs", "hollow", "a solid ring does not use it: set construction to hollow")
    sizes = f"axial_load girder_height cylinder_thickness cylinder_length {_SHEETS}"
    inputs.leftovers(sizes, once="changed(inner_radius)*changed(outer_radius)>0")
    inputs.the_job(f"inner_radius outer_radius {sizes} webs yield_stress")
