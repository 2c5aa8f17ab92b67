"""Panels, equivalent plates and tees, against the 1968 report and sums over thin layers."""

import math

import numpy as np
import pytest
from howell_tables import TABLE_1
from pytest import approx

from scantling import InputError, NoSolutionError, cavity, sections

LOAD = (14.7, 29e6)
PROTOTYPE = sections.find_shape("WT6x9.5", sections.tees())
STEEL = 490 / 144


def test_table_1():
    for i, length in enumerate((36, 42, 48, 54)):
        for width, *printed in zip(range(15, 37, 3), *TABLE_1[3 * i : 3 * i + 3], strict=True):
            found = cavity.panel(length, width, 0.461, *LOAD)
            assert found == cavity.panel(width, length, 0.461, *LOAD)
            for value, digits, last in zip(
                (found.deflection, found.moment, found.stress), printed, (1e-5, 0.1, 0.1), strict=True
            ):
                assert digits is None or value == approx(digits, abs=last)


def test_widest_panel_against_a_scan_of_widths():
    rng = np.random.default_rng(13)
    for _ in range(300):
        length, thickness = 10 ** rng.uniform(0, 3), 10 ** rng.uniform(-2, 1)
        strip = cavity.panel(length, 1e6 * length, thickness, *LOAD)
        stress, deflection = strip.stress * rng.uniform(0, 1.1) ** 2, strip.deflection * 10 ** rng.uniform(-9, 1)
        deflection = deflection if rng.random() < 0.5 else math.inf
        widest = cavity.widest_panel(length, thickness, *LOAD, stress, deflection)

        def passes(width, length=length, thickness=thickness, stress=stress, deflection=deflection):
            found = cavity.panel(length, width, thickness, *LOAD)
            return found.stress <= stress and found.deflection <= deflection

        assert all(map(passes, np.linspace(0, min(widest, 50 * length), 30)[1:]))
        assert math.isinf(widest) or not passes(widest * (1 + 1e-6))


def test_widest_panel_is_the_first_width_to_reach_a_limit():
    assert cavity.widest_panel(42, 0.461, *LOAD, stress=24_140.7) == approx(27, abs=1e-3)
    assert cavity.widest_panel(42, 0.461, *LOAD, stress=24_140.7, deflection=0.02766) == approx(21, abs=2e-3)
    assert cavity.widest_panel(21, 0.461, *LOAD, stress=15_098.8) == approx(42, abs=0.02)
    # Table 1's square panel is at 27,605.7 psi, but slightly narrower ones are stressed more.
    assert 33 < cavity.widest_panel(36, 0.461, *LOAD, stress=27_700) < 34.7
    assert cavity.widest_panel(21, 0.461, *LOAD, stress=16_000) == math.inf


def test_clad_plate_and_the_prototype():
    assert cavity.clad_thickness(0.4, 0.1, 0.5) == approx(0.4608, abs=5e-5)
    assert cavity.clad_thickness(0.4, 0.1, 1) == approx(0.5)
    assert cavity.stiffened_wall(PROTOTYPE, 21.35, 0.461, STEEL).unit_inertia == approx(2.727, rel=0.02)


def test_composite_wall_against_thin_layers():
    y = (np.arange(650_000) + 0.5) * 1e-5
    width = np.select([y < 0.1, y < 0.5, y < 6], [20 * 0.5, 20, 0.25], 4)
    centroid = np.average(y, weights=width)
    inertia, own = width @ (y - centroid) ** 2 * 1e-5, y > 0.5
    middle = np.average(y[own], weights=width[own])
    tee = sections.Tee("mine", 11, 3.375, 6, width[own] @ (y[own] - middle) ** 2 * 1e-5, 6.5 - middle)
    wall = cavity.stiffened_wall(tee, 20, 0.4, STEEL, 0.1, 0.5)
    assert (wall.inertia, wall.centroid, wall.weight) == approx((inertia, centroid, 11 + 8 * STEEL))
    direct = 50 * 20 / (width.sum() * 1e-5)
    assert wall.stresses(-300, 50) == approx(
        (direct + 6000 * (6.5 - centroid) / inertia, direct + 6000 * centroid / inertia)
    )
    assert cavity.widest_spacing(tee, 0.4, inertia / 20, 0.1, 0.5) == approx(20)
    assert cavity.widest_spacing(tee, 0.4, cavity.stiffened_wall(tee, 33, 0.4, STEEL).unit_inertia) == approx(33)


def search(limits, units="us"):
    k, p = (25.4, 0.006894757293168361) if units == "si" else (1, 1)
    scaled = cavity.Limits(*np.multiply(limits, [k**3, k, p, p, k]))
    return cavity.lightest_walls(
        sections.tees(units), np.arange(12, 40, 3) * k, [0.375 * k, 0.461 * k], scaled, moment=4800 * p * k * k,
        panel_length=68 * k, pressure=14.7 * p, modulus=29e6 * p, density=sections.shapes.STEEL_DENSITY[units],
    )  # fmt: skip


def test_search_keeps_every_limit_and_misses_nothing_lighter():
    found = search([2.856, 7, 9000, 15_000, 0.02])
    passing = [
        wall.unit_weight
        for tee in sections.tees()
        for spacing in range(12, 40, 3)
        for thickness in (0.375, 0.461)
        if spacing >= tee.flange_width
        and (wall := cavity.stiffened_wall(tee, spacing, thickness, STEEL)).unit_inertia >= 2.856
        and tee.depth + thickness <= 7
        and 4800 * (wall.depth - wall.centroid) / wall.unit_inertia <= 9000
        and (panel := cavity.panel(68, spacing, thickness, *LOAD)).stress <= 15_000
        and panel.deflection <= 0.02
    ]
    assert [choice.wall.unit_weight for choice in found] == approx(sorted(passing))
    metric = search([2.856, 7, 9000, 15_000, 0.02], "si")
    assert [choice.wall.tee.name for choice in metric] == [choice.wall.tee.name for choice in found]


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ([1, 9, 1e5, 100, 1], "panel"),
        ([1e5, 99, 1e5, 1e5, 1], "no tee"),
        ([9, 2, 1e5, 1e5, 1], "deeper"),
        ([1, 9, 9, 1e5, 1], "stressed"),
    ],
)
def test_a_fruitless_search_names_the_limit(limits, words):
    with pytest.raises(NoSolutionError, match=words):
        search(limits)


@pytest.mark.parametrize(("name", "nearest"), [("WT6x9.6", "WT6X9.5"), ("ST 4B x 6.5", "WT4X6.5")])
def test_an_unknown_shape_suggests_the_nearest(name, nearest):
    with pytest.raises(InputError, match=f"nearest is {nearest}"):
        sections.find_shape(name, sections.tees())


def test_warnings():
    assert cavity.theory_warnings(0.2, 0.4, 36, 36, 0.05) == []
    assert len(cavity.theory_warnings(-0.21, 0.4, 37, 36, 0.051)) == 3
    assert cavity.box(50, 30, 1, 2, *LOAD).top.axial_ratio == approx(14.7 * 25 / (math.pi**2 * 29e6 * 2 / 900))
