"""Spreads on composite legs, over a tide, and under loads that follow the yaw."""

import math
from dataclasses import astuple, replace

import in_moorpy
import numpy as np
import pytest
from pytest import approx
from random_moorings import PRINTED, report_dock
from random_swinging import family, judged, load_at, random_mooring, trial
from scipy.optimize import brentq

from scantling import mooring
from scantling.mooring import Coefficients, Leg, Segment, Spread, Weather

HEADINGS = np.arange(0, 181, 10)
ANGLES = np.radians(HEADINGS)


def ship(lever):
    """Its side force acts `lever` forward of midships in a wind on the bow, and as far aft in one on the stern."""
    sway = 13_000 * np.sin(ANGLES).round(12)
    return Coefficients.of(HEADINGS, np.c_[-1540 * np.cos(ANGLES), sway, lever * sway * np.cos(ANGLES)])


SINGLE = Spread([(190, 0)], [(800, 0)], mooring.Chain(65, 720, 41.8))


@pytest.mark.parametrize("heading", [0, 35, 90, 180, 270])
def test_a_ship_on_one_anchor_swings_head_to_wind(heading):
    found = SINGLE.swing(Weather.of((ship(75), heading, 5.184)))
    assert found.forces.tension == approx(1540 * 5.184 + 41.8 * 65)
    assert math.cos(math.radians(found.yaw + heading)) == approx(1)


def test_a_ship_whose_wind_acts_ahead_of_its_fairlead_has_a_position_to_either_side():
    spread, table = replace(SINGLE, fairleads=[(40, 0)]), ship(75)
    weather = Weather.of((table, [0, 120], 5.184))
    sheer = brentq(lambda angle: table.at(np.array(angle))[0] @ [0, -40, 1], 20, 80)
    assert abs(spread.swing(weather[:1]).yaw) == approx(sheer)
    found = mooring.envelope(spread, weather, missing=False)
    assert list(found.positions) == [2, 2]
    assert found.tension[:, 0] == approx(5.184 * np.hypot(*table.at(np.array(sheer))[0][:2]) + 41.8 * 65)
    assert list(mooring.envelope(SINGLE, weather, missing=False).positions) == [1, 1]


def test_the_position_under_weather_is_also_one_under_the_load_that_it_ends_with():
    parts = [(ship(75), 50, 30.0), (ship(-20), 170, 4.0)]
    found = report_dock(1.1e8).swing(Weather.of(*parts))
    fixed = report_dock(1.1e8).solve(*load_at(parts, math.radians(found.yaw)))
    assert (found.surge, found.sway, found.yaw) == approx((fixed.surge, fixed.sway, fixed.yaw))


@pytest.mark.parametrize("first", [0, 30])
def test_random_moorings_are_neither_falsely_converged_nor_missed(first):
    assert {trial(seed) for seed in (*range(first, first + 30), 175, 248)} == {"held"}
    assert set(family(first)) <= {"held", "unheld"}


def test_the_check_itself_notices_a_wrong_position_and_an_unstable_one():
    spread, parts = random_mooring(3)
    found = spread.swing(Weather.of(*parts))
    assert judged(spread, parts, replace(found, yaw=found.yaw + 0.01))[0] > 1e-6
    parts = [(ship(75), 0, 5.184)]
    head_on = replace(SINGLE, fairleads=[(40, 0)])
    span = SINGLE.chain.span_at_force(1540 * 5.184)
    crest = replace(SINGLE.swing(Weather.of(*parts)), surge=760 - span)
    imbalance, stable = judged(head_on, parts, crest)
    assert imbalance < 1e-9 and not stable


def test_the_mirror_image_of_a_mooring_has_the_mirror_image_of_its_position():
    for seed in (1, 4, 7, 9):
        spread, parts = random_mooring(seed)
        parts = [(table, heading + 3, pressure) for table, heading, pressure in parts]
        mirrored = replace(spread, fairleads=spread.fairleads * [1, -1], anchors=spread.anchors * [1, -1])
        first = spread.swing(Weather.of(*parts))
        second = mirrored.swing(Weather.of(*((table, -heading, pressure) for table, heading, pressure in parts)))
        assert (second.surge, -second.sway, -second.yaw) == approx((first.surge, first.sway, first.yaw), abs=1e-5)


def test_legs_cut_into_segments_make_the_same_spread_and_the_same_envelope():
    whole = report_dock(1.1e8)
    cut = replace(
        whole, chain=[Leg(90, [Segment(350, 72.5, 1.1e8)] * 2) if n % 3 else whole.legs[n] for n in range(32)]
    )
    for ours, theirs in zip(astuple(cut.solve(*PRINTED).forces), astuple(whole.solve(*PRINTED).forces), strict=True):
        assert ours == approx(theirs, rel=1e-7, abs=1e-2)
    assert mooring.envelope(cut, [PRINTED]).tension == approx(mooring.envelope(whole, [PRINTED]).tension)


def test_composite_legs_agree_with_moorpy():
    spread, load = in_moorpy.composite_barge(), (1e5, 1.5e5, 1e6)
    position, tensions = in_moorpy.solve_composite(in_moorpy.build_composite(spread, load), 1e-4)
    found = spread.solve(*load)
    assert (found.surge, found.sway, found.yaw) == approx(position, rel=1e-4)
    assert found.forces.tension == approx(tensions, rel=1e-4)


def test_over_a_tide_each_result_is_from_its_worse_level():
    spread, loads = in_moorpy.composite_barge(), [(2e5, 3e5, 0), (-4e5, 0, 1e6)]
    both, level = mooring.over_levels(spread, loads, [-3, 4])
    low, high = (mooring.envelope(spread.at_level(each), loads) for each in (-3, 4))
    assert both.tension == approx(np.maximum(low.tension, high.tension))
    assert both.offset == approx(low.offset) and both.on_bottom == approx(high.on_bottom)
    assert (level == np.where(high.tension > low.tension, 4, -3)).all()


@pytest.mark.parametrize(
    ("rise", "radii", "length", "weight", "ea", "kilonewtons"),
    [
        (250, (5.2, 853.87), 902.2, 698.095, 384.243e6, 911.089),  # OC3, as OpenFAST's MAP++ summary has it
        (186, (40.868, 837.6), 835.35, 1065.26, 753.6e6, 1105.37),  # OC4, by MoorPy
        (186, (58, 837.6), 850, 5842.12, 3270e6, 2435.56),  # VolturnUS-S, by MoorPy
    ],
)
def test_reference_systems_as_legs_of_two_halves(rise, radii, length, weight, ea, kilonewtons):
    out = np.array([(math.cos(angle), math.sin(angle)) for angle in np.radians([60, 180, 300])])
    spread = Spread(radii[0] * out, radii[1] * out, [Leg(rise, [Segment(length / 2, weight, ea)] * 2)] * 3)
    assert spread.solve(0, 0, 0).forces.tension == approx(1000 * kilonewtons, rel=1e-5)
