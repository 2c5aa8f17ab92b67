"""The dock on pairs. Figures are the 1948 report's, or its method recomputed on the exact catenary."""

import numpy as np
import pytest
from pytest import approx

from scantling import NoSolutionError, mooring
from scantling.mooring import Chain, Dock, DockLoad, Pair

HALF = [389.5, 357.5, 306.5, 274.5, 223.5, 191.5, 140.5]
ACROSS = HALF + [-y for y in HALF[::-1]]
PAIR = Pair(Chain(90, 700, 72.5), 9750)
DOCK = Dock(PAIR, [*ACROSS, 95, -95], [False] * 14 + [True] * 2)
PRINTED = DockLoad(3.657e6, 2.44e5, 230.9e6)
WIND_45 = np.transpose(
    [
        [0.76, 0.71, 0.64, 0.56, 0.47, 0.38, 0.30, 0.20, 0.12, 0.02],
        [0.60] * 10,
        [0.76, 0.55, 0.33, 0.18, 0.14, 0.10, 0.06, 0.03, 0, 0],
        [0.60, 0.60, 0.57] + [0.55] * 7,
    ]
)
WIND = mooring.wind_load(WIND_45, [62852, 46312, 46312, 62852], mooring.wind_pressure(120, 0.00256), 827)


def test_pair_forces_under_the_printed_loads():
    expected = "368.36 350.19 326.06 313.24 295.60 285.94 272.32 221.33 214.80 210.98 205.30 201.95 196.94"
    expected += " 193.98 126.33 117.67"
    assert DOCK.solve(PRINTED).forces / 1e3 == approx([float(f) for f in expected.split()], abs=0.005)


def test_sixth_approximation():
    history = DOCK.approximations(PRINTED)
    assert abs(history[5].errors.transverse) / 3.657e6 == approx(0.005, abs=5e-4)
    assert abs(history[5].errors.moment) / 230.9e6 == approx(0.0006, abs=5e-5)
    assert [state.step for state in history] == [1] * len(history)
    assert history[-1].forces == approx(DOCK.solve(PRINTED).forces)


def test_whole_chain_from_table_3():
    assert (WIND.force, WIND.moment) == approx((3.6574e6, 230.29e6), rel=3e-5)
    forces = DOCK.solve(DockLoad(WIND.force, 0.9 * 7360 * 36.864, WIND.moment)).forces / 1e3
    hull = mooring.hull_diagram(
        [*ACROSS, *WIND.positions], [*forces[:14], *-WIND.loads / 1e3], 95 * (forces[14] - forces[15])
    )
    assert forces.max() == approx(368.00, abs=0.005)
    assert hull.moment.max() == approx(112_816, abs=0.5)
    assert hull.shear.max() == approx(724.7, abs=0.05)
    assert (hull.unclosed_shear, hull.unclosed_moment) == approx((0, 0), abs=1e-4)


def test_table_8_from_its_own_printed_loads():
    chains = [365.5, 345.5, 321.5, 314, 299.5, 288.5, 273.5, 222.5, 216, 210, 204, 201.5, 196, 191]
    wind = [-548, -500, -440, -390, -362.2, -334.5, -309, -281.2, -257.5, -234.5]
    hull = mooring.hull_diagram([*ACROSS, *WIND.positions], chains + wind, 950)
    assert hull.moment.max() == approx(110_516, abs=0.5)
    assert (hull.shear.max(), hull.unclosed_shear) == approx((720.0, -7.9))


def test_loads_at_one_point_show_no_shear_between_them():
    assert mooring.hull_diagram([0.1 + 0.2, 0.3, -1], [50, -49, -1]).shear == approx([0, 1])


def test_random_lopsided_docks_balance_without_passing_a_straight_chain():
    rng, cut = np.random.default_rng(3), 0
    for _ in range(60):
        count = rng.integers(2, 12)
        chain = Chain(rng.uniform(20, 200), rng.uniform(250, 900), 50, rng.choice([np.inf, 1e8]))
        pair = Pair(chain, 50 * chain.rise * rng.choice([1, 1.3, 6]))
        y = np.append(rng.uniform(-400, 400) + rng.uniform(-200, 200, count), rng.uniform(-90, 90, 2))
        load = DockLoad(*rng.normal(size=3) * [1e6, 1e5, 2e8] * 10 ** rng.uniform(-3, 0))
        history = Dock(pair, y, [0] * count + [1, 1]).approximations(load)
        forces = pair.at(history[-1].displacements).force
        size = 1e-6 * np.abs(forces).sum()
        assert (forces[:count].sum(), forces[count:].sum()) == approx((load.transverse, load.longitudinal), abs=size)
        assert forces @ y == approx(load.moment, abs=400 * size)
        cut += any(state.step < 1 for state in history)
    assert cut > 10


def test_mirrored_load_mirrors_the_forces():
    mirrored = DOCK.solve(DockLoad(-3.657e6, -2.44e5, 230.9e6)).forces
    assert -mirrored[13::-1] == approx(DOCK.solve(PRINTED).forces[:14])


def test_no_load_no_force():
    assert not DOCK.solve(DockLoad(0, 0, 0)).forces.any()


@pytest.mark.parametrize(
    ("load", "words"), [(DockLoad(1e5, 1e3, 0), "longitudinal force"), (DockLoad(1e5, 0, 1e6), "the moment")]
)
def test_unheld_loads_are_refused(load, words):
    with pytest.raises(NoSolutionError, match=words):
        Dock(PAIR, [0, 0]).solve(load)


def test_older_estimates():
    by_hand = 3.657e6 / 14 + 230.9e6 * 389.5 / 1_110_344  # Table 6 prints the sum of squares
    assert mooring.elastic_estimate(ACROSS, 3.657e6, 230.9e6) == approx(by_hand, rel=1e-5)
    assert mooring.elastic_estimate([10, 30], 100, 2600) == approx(80)  # statically determinate
    assert mooring.equal_share_estimate(ACROSS, 3.657e6) / 72.5 == approx(3600, rel=1e-3)


def test_the_reports_conclusions():
    chain, anchor = mooring.chain_check(372_000, 693_000, 0.35), mooring.anchor_check(365_500, 30_000, 7.1)
    assert (chain.capacity, chain.required) == approx((242_000, 1_062_000), rel=3e-3)
    assert (anchor.capacity, anchor.required) == approx((213_000, 52_000), abs=600)
    assert mooring.required_diameter(1_062_000, 3, 693_000, 0.125, 25.4) == 3.875
    assert mooring.required_diameter(693_000, 3, 693_000, 0.125, 25.4) == 3
    assert mooring.required_diameter(9e6, 3, 693_000, 0.125, 25.4) is None
    assert mooring.bending_stress(110_520, 10, 95_889, walls=2) == approx(5.76, abs=0.005)
    assert mooring.shear_stress(720, 480) == 1.5
