"""The as-built cavity, without finite elements: limits that have closed forms, properties, and the search."""

import math
from dataclasses import replace

import numpy as np
import pytest
from cavity_walls import random_wall
from pytest import approx

from scantling import InputError, NoSolutionError, cavity
from scantling.cavity import built
from scantling.cavity.built import fitted, stiffened
from scantling.cavity.built.frame import solve
from scantling.cavity.built.strips import Strips
from scantling.sections import Tee, find_shape, tees

RIBS = [built.BARE, *map(built.from_tee, tees())]
LIMITS = {"wall_stress": 2e4, "panel_stress": 2e4, "panel_deflection": 0.03, "yield_stress": 36e3}
KINDS = ("tee", "flat bar", "bare", "stayed")


def tee(name):
    return built.from_tee(find_shape(name, tees()))


def seeded(count=24):
    random = np.random.default_rng(5)
    return [random_wall(random, KINDS[n % 4]) for n in range(count)]


@pytest.mark.parametrize(
    ("height", "width", "plate", "name", "spacing", "solid"),
    [
        (68.625, 20.805, (0.4, 0.1), "WT7X11", 21, 0.0362),
        (48, 36, (0.5,), "WT6X8", 18, 0.0136),
        (60, 60, (0.75,), "WT6X7", 27, 0.0303),
        (144, 96, (0.375,), "WT7X15", 18, 0.302),
        (240, 240, (0.25,), "WT10.5X24", 15, 0.459),
        (132, 20, (0.5,), "WT9X17.5", 20, 0.137),
        (100, 100, (0.5,), "WT8X13", 22, 0.0662),
        (18, 14, (0.375,), "WT8X13", 12, 0.000493),
        (300, 200, (0.625,), "WT15X45", 24, 0.607),
    ],
)
def test_deflections_of_solid_models_that_were_built_separately(height, width, plate, name, spacing, solid):
    found = built.analyse(built.Vessel(height, width, 14.7, 29e6), built.Wall(built.Plate(*plate), tee(name), spacing))
    assert 0.95 <= found.deflection[0] / solid <= 1.25


def test_a_very_slender_frame_is_the_reports():
    wall = built.Wall(built.Plate(0.5), tee("WT4X6.5"), 10)
    inertia = cavity.stiffened_wall(find_shape("WT4X6.5", tees()), 10, 0.5, 1).unit_inertia
    strips = Strips.of([wall])
    for vessel, report in (
        (built.Vessel(9000, 5000, 1, 29e6), cavity.box(9000, 5000, inertia, inertia, 1, 29e6)),
        (built.Vessel(9000, 5000, 1, 29e6, 4000), cavity.stayed_box(4000, 2500, 5000, *[inertia] * 3, 1, 29e6)),
    ):
        state = solve(stiffened.frame(vessel, strips))
        assert state.side.corner_moment.item() / 10 == approx(report.corner_moment, rel=0.01)
        assert state.deflections()[0].item() == approx(abs(report.spans[0].largest_deflection()[0]), rel=0.03)
    assert state.side.stay.item() / 10 == approx(report.stay_load, rel=0.005)


def test_the_frame_closes_and_balances():
    for vessel, wall in seeded():
        if not wall.bare:
            state = solve(stiffened.frame(vessel, Strips.of([wall])))
            size = state.deflections().max()
            assert abs(state.gap.item()) * vessel.height < 1e-9 * size
            assert state.top.thrust + state.side.stay == approx(vessel.pressure * wall.spacing * vessel.height / 2)
            if vessel.between:
                shortening = state.side.stay * vessel.widths / (2 * vessel.modulus * vessel.stay_area)
                assert state.side_shift + state.side.sag(vessel.outer_span) == approx(shortening)


def test_turning_a_box_on_its_side_exchanges_its_walls():
    for vessel, wall in seeded():
        if not vessel.between:
            first = built.analyse(vessel, wall)
            second = built.analyse(replace(vessel, height=vessel.widths[0], width=vessel.height), wall)
            second = replace(second, side_deflection=second.top_deflection, top_deflection=second.side_deflection)
            for name, value in vars(first).items():
                assert getattr(second, name) == (None if value is None else approx(value)), name


def test_any_consistent_units_serve():
    k, c = 25.4, 0.007
    for vessel, wall in seeded():
        rib, plate = wall.stiffener, wall.plate
        sizes = (k * size for size in (rib.depth, rib.stem_thickness, rib.flange_width, rib.flange_thickness))
        stays = k * vessel.between, k**2 * vessel.stay_area, k**4 * vessel.stay_inertia
        scaled = built.analyse(
            built.Vessel(k * vessel.height, k * vessel.widths, c * vessel.pressure, c * vessel.modulus, *stays),
            built.Wall(
                built.Plate(k * plate.thickness, k * plate.cladding, plate.modular_ratio),
                built.Stiffener("", 1, *sizes),
                k * wall.spacing,
                k * wall.doubler,
            ),
        )
        for name, value in vars(built.analyse(vessel, wall)).items():
            power = k if "deflection" in name else 1 if "buckling" in name or name == "tripping" else c
            if value is not None:
                assert getattr(scaled, name) == approx(value * (c * k * k if name == "stay_load" else power)), name


def test_a_thin_square_of_bare_plate_is_four_clamped_strips():
    found = built.analyse(built.Vessel(100, 100, 0.01, 29e6), built.Wall(built.Plate(0.05)))
    assert found.deflection / fitted.BARE_MARGIN == approx(0.01 * 100**4 * 0.91 / (32 * 29e6 * 0.05**3), rel=5e-3)
    assert found.plate_at_support / fitted.BARE_MARGIN == approx(0.01 * 100**2 / (2 * 0.05**2), rel=5e-3)


def test_a_doubler_relieves_the_corner_and_a_slender_stay_the_stay():
    vessel, wall = built.Vessel(150, 150, 14.7, 29e6), built.Wall(built.Plate(0.5), tee("WT9X20"), 18)
    plain, doubled = (built.analyse(vessel, each) for each in (wall, replace(wall, doubler=0.315)))
    assert doubled.corner_shear == approx(plain.corner_shear / 2, rel=0.1)
    rigid, slender = (
        built.analyse(replace(vessel, between=50, stay_area=a, stay_inertia=a), wall) for a in (math.inf, 1)
    )
    assert slender.stay_load < rigid.stay_load and slender.side_deflection > 2 * rigid.side_deflection
    assert slender.stay_buckling == approx(math.pi**2 * 29e6 / 150**2 / slender.stay_load)


def test_the_search_finds_what_trying_every_wall_finds():
    vessel, plate = built.Vessel(80, [30, 95, 60], 14.7, 29e6), built.Plate(0.5)
    ribs, targets = RIBS[1::6], np.array([0.05, 0.06, 0.02])
    passing = []
    for wall in (built.Wall(plate, rib, spacing) for rib in ribs for spacing in (18, 24) if rib.flange_width < 18):
        f = built.analyse(vessel, wall)
        stress = np.max([f.flange_in_span, f.flange_at_support, f.plate_in_span, f.plate_at_support, f.panel_stress])
        factor = np.min([f.frame_buckling, f.plate_buckling, f.tripping, f.local_buckling])
        limits = (
            stress <= 2e4,
            np.max([f.stem_shear, f.corner_shear]) <= 12e3,
            factor >= 3,
            (f.deflection <= targets).all(),
        )
        if all(limits) and f.panel_deflection.max() <= 0.03 and not any(built.doubts(vessel, wall, f)):
            passing.append(wall.unit_weight(1))
    found = built.lightest(vessel, plate, ribs, [24, 18], built.Allowed(targets, targets, **LIMITS), most=5)
    assert [design.wall.unit_weight(1) for design in found] == sorted(passing)[:5]
    assert len(found) == 5 and all(design.utilisation <= 1 for design in found)


@pytest.mark.parametrize(
    ("plate", "limits", "words"),
    [
        (0.5, {"depth": 3}, "deeper than 3: the shallowest is WT"),
        (0.06, {}, "limit on panel .*thicker plate"),
        (0.5, {"side": 1e-5}, "limit on deflection of the side"),
    ],
)
def test_the_reason_why_there_is_no_wall(plate, limits, words):
    allowed = built.Allowed(**{"side": 0.02, "top": 0.02} | LIMITS | limits)
    with pytest.raises(NoSolutionError, match=words):
        built.lightest(built.Vessel(60, 40, 14.7, 29e6), built.Plate(plate), RIBS, [12, 18], allowed)


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("FB 200 x 10", (200, 10)),
        ("200×10", (200, 10)),
        ("flat bar 6 x 1/2", (6, 0.5)),
        ("PL 3/8 X 4-1/2", (4.5, 0.375)),
        ("1/2 x 6", (6, 0.5)),
        ("fl 120*7,5", (120, 7.5)),
        ("FB 127mm x 12.7mm", (5, 0.5)),
        ('6 x 1/2" FB', (6, 0.5)),
        ("wt6 x 9.5", (6.08, 0.235)),
        ("Bare Plate", (0, 0)),
    ],
)
def test_stiffeners_as_people_write_them(name, sizes):
    found = built.named_stiffener(name, tees(), 1)
    assert (found.depth, found.stem_thickness) == sizes
    assert built.named_stiffener(found.name, tees(), 1) == found


def test_a_name_that_could_be_a_tee_or_a_bar_is_refused():
    with pytest.raises(InputError, match="write WT or FB"):
        built.named_stiffener("6x9.5", tees(), 1)


def test_a_tee_with_no_flange_given_is_estimated_and_a_contradiction_is_refused():
    rolled = find_shape("WT7X11", tees())
    guess = built.from_tee(Tee("own", 11, rolled.area, rolled.depth, rolled.inertia, rolled.centroid))
    assert guess.estimated and guess.stem_thickness == approx(0.23, rel=0.05)
    assert guess.flange_width * guess.flange_thickness == approx(5 * 0.335, rel=0.08)
    with pytest.raises(InputError, match="do not add up"):
        built.from_tee(replace(rolled, stem_thickness=2.3))
