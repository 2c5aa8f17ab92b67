"""What is usual in a shock foundation's inputs."""

from scantling_workbooks.kit import Book
from scantling_workbooks.kit import units as u
from scantling_workbooks.templates import materials
from scantling_workbooks.templates.shock.common import AS_ELASTIC, BY_DDAM, UNIT_WEIGHT

_PLATES = "plate_depth plate_flange_width plate_flange_thickness plate_web_thickness"
_TYPED = (
    "typed_inertia typed_area typed_web_area typed_web_thickness typed_outer_fibre typed_junction typed_q_centre "
    "typed_q_junction typed_plastic_moment typed_plastic_shear typed_weight"
)


def declare(book: Book) -> None:
    inputs = book.inputs
    materials.plausible(book)
    inputs.usual(
        {
            "g_level": (3, 1500),
            "velocity": (10, 400),
            "equipment_weight": (1, 300_000),
            "span": (6, 600),
            "masses.position": (0, 600),
            "masses.share": (0, 1e7),
            "shear_yield": (2_000, 150_000),
            "shear_modulus": (0.3e6, 25e6),
            "unit_weight": (0.04, 0.45),
            "gravity": (380, 393),
        }
    )
    # The report's 250 g and 96 in/s cross at 1,000 rad/s, and NRL 1396's inputs at 150 to 2,000.
    against = "the velocity, which is the frequency at which the two agree,"
    inputs.relative("g_level", "velocity/gravity", (40, 4000), against, u.Unit("rad/s"))
    inputs.relative("equipment_weight", "weight_per_length*span", (0.02, 500), "the beam's weight")
    inputs.relative("span", "2*section_outer_fibre", (2, 60), "the beam's depth")
    inputs.relative("masses.position", "span", (0.1, 1), "the span, at the furthest,", value="MAX([masses.position:])")
    _ddam(book)
    inputs.relative("shear_yield", "yield_stress", (0.35, 0.85), "the yield stress")
    inputs.relative("shear_modulus", "modulus", (0.3, 0.46), "the modulus")
    _sections(book)
    for names, number, source in ((_TYPED, 1, "typed"), (_PLATES, 2, "plates"), ("w_shape", 3, "shape")):
        inputs.used_if(names, f"scantling_source={number}", f"it is not used until section_source is {source}")
    inputs.used_if("unit_weight", "scantling_source>1", "a typed section does not use it: it has typed_weight")
    inputs.leftovers("masses", once="changed(span)>0")
    inputs.leftovers(_TYPED, once="changed(typed_inertia)*changed(typed_area)>0")
    inputs.leftovers(_PLATES, once="changed(plate_depth)*changed(plate_flange_width)>0")
    inputs.the_job(f"g_level velocity equipment_weight span masses yield_stress shear_yield {_TYPED} {_PLATES} w_shape")


def _ddam(book: Book) -> None:
    inputs = book.inputs
    inputs.usual(
        {
            "ddam_ca": (2, 250),
            "ddam_cv": (5, 400),
            "ddam_a_top ddam_a_second ddam_a_bottom ddam_v_top ddam_v_bottom": (1, 900),
            "ddam_a_factor ddam_v_factor": (0.04, 3),
            "ddam_least_g": (2, 30),
        }
    )
    for key in "ca cv a_top a_second a_bottom v_top v_bottom".split():  # Kips for kN is 4.4 times.
        inputs.relative(f"ddam_{key}", f"[built_in.{key}@1]", (0.3, 3.3), "the built-in one")
    for name in ("g_level", "velocity"):
        inputs.needed_if(name, f"NOT({BY_DDAM})")
    words = "is blank, so your own ddam_cv is halved on the plastic basis: type the factor that the contract gives"
    inputs.doubt("ddam_v_factor", f'AND(ddam_cv<>"",ddam_v_factor="",NOT({AS_ELASTIC}))', words)


def _sections(book: Book) -> None:
    inputs = book.inputs
    inputs.usual(
        {
            "typed_inertia": (0.01, 500_000),
            "typed_area typed_web_area": (0.05, 500),
            "typed_web_thickness plate_web_thickness plate_flange_thickness": (0.04, 6),
            "typed_outer_fibre typed_junction": (0.25, 50),
            "typed_q_centre typed_q_junction": (0.005, 10_000),
            "typed_plastic_moment": (200, 2e9),
            "typed_plastic_shear": (200, 5e7),
            "typed_weight": (0.1, 1500),
            "plate_depth plate_flange_width": (0.5, 100),
        }
    )
    typed = (
        ("inertia", "typed_area*typed_outer_fibre^2", (0.2, 1), "A c², c being the outer fibre,"),
        ("web_area", "typed_area", (0.08, 1), "the area"),
        ("web_area", "2*typed_outer_fibre*typed_web_thickness", (0.45, 1.3), "the web's thickness × the depth"),
        ("junction", "typed_outer_fibre", (0.4, 1), "the outer fibre"),
        ("q_centre", "typed_inertia/typed_outer_fibre", (0.48, 0.9), "the section modulus"),
        ("q_junction", "typed_q_centre", (0.15, 1), "Q at the centre"),
        ("plastic_moment", "2*typed_q_centre*yield_stress", (0.3, 2.2), "2 Q × the yield stress"),
        ("plastic_shear", "typed_area*shear_yield", (0, 2.2), "the area × the yield stress in shear"),
        ("plastic_shear", "typed_web_area*shear_yield", (0.75, 30), "the web's area × the yield stress in shear"),
    )
    for key, over, bounds, against in typed:
        inputs.relative(f"typed_{key}", over, bounds, against, when="scantling_source=1")
    volume = f"typed_area*{book.pick(12, 1000)}"
    inputs.relative("typed_weight", volume, (0.04, 0.45), "the area", UNIT_WEIGHT, when="scantling_source=1")
    plates = (
        ("flange_width", "plate_depth", (0.1, 2.5), "the depth"),
        ("flange_thickness", "plate_flange_width", (0.015, 0.35), "the flange's width"),
        ("web_thickness", "plate_depth", (0.005, 0.25), "the depth"),
    )
    for key, over, bounds, against in plates:
        inputs.relative(f"plate_{key}", over, bounds, against, when="scantling_source=2")
