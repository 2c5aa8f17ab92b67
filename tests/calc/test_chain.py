"""The single chain and the pair. Figures are the 1948 report's, or its equations recomputed separately."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from scantling import InputError, NoSolutionError
from scantling.mooring import Chain, Pair, parametric_catenary

CHAIN = Chain(rise=90, length=700, weight=72.5)
PAIR = Pair(CHAIN, 9750)


def random_chains(seed, count):
    rng = np.random.default_rng(seed)
    length = 10 ** rng.uniform(1, 3.5, count)
    rise = length * 10 ** rng.uniform(-2.5, -0.01, count)
    weight = 10 ** rng.uniform(0, 3, count)
    ea = np.where(rng.random(count) < 0.4, np.inf, weight * length * 10 ** rng.uniform(1, 7, count))
    chain = Chain(rise, length, weight, ea, rng.choice([0, 0.3, 1.0], count))
    return chain, weight * rise * 10 ** rng.uniform(-3, 3, count)


def test_landmarks_of_the_reports_chain():
    spans = [PAIR.rest_span, CHAIN.lift_off_span, CHAIN.straight_span]
    assert np.array(spans) - CHAIN.slack_span == approx([41.863, 82.260, 84.190], abs=5e-4)


def test_check_on_chain_a1():
    span = CHAIN.span_at_force(5040 * 72.5)
    assert span == approx(693.643, abs=5e-4)
    assert CHAIN.end_angles(span) == approx((11.277, 3.463), abs=5e-4)
    assert CHAIN.forces(span).tension == approx(372_593, abs=0.5)


@pytest.mark.parametrize(
    ("parameter", "printed"), [(3.0, (9.93, 29.80, 20.37, 99.93)), (1.0, (165.8, 165.8, 61.0, 255.8))]
)
def test_table_1(parameter, printed):
    row = parametric_catenary(parameter, 90)
    assert (row.horizontal, row.abscissa, row.displacement, row.tension) == approx(printed, rel=2e-3)  # slide rule
    assert Chain(90, 700, 1).forces(610 + row.displacement).horizontal == approx(row.horizontal)


def test_table_2():
    assert PAIR.at([10, 30, 40]).force / 72.5 == approx([62.1, 461.5, 2419.5], abs=0.05)


def test_slack_chain_hangs_straight_down():
    ends = CHAIN.forces(300)
    assert (ends.horizontal, ends.vertical, ends.on_bottom) == (0, 90 * 72.5, 610)


def test_forces_put_the_fairlead_where_it_is_by_quadrature():
    chains, forces = random_chains(1, 60)
    spans = chains.span_at_force(forces)
    ends = chains.forces(spans)
    for i, span in enumerate(spans):
        w, ea, mu, lying = chains.weight[i], chains.ea[i], chains.friction[i], ends.on_bottom[i]
        h, foot, hung = ends.horizontal[i], ends.anchor_vertical[i], chains.length[i] - lying

        def slope(s, axis, h=h, foot=foot, w=w, ea=ea):
            force = (h, foot + w * s)
            return force[axis] * (1 / np.hypot(*force) + 1 / ea)

        x, z = (quad(slope, 0, hung, (axis,), epsrel=1e-11, epsabs=0, limit=200)[0] for axis in (0, 1))
        pulled = np.maximum(h - mu * w * np.linspace(0, lying, 200_001), 0)
        x += lying + np.trapezoid(pulled, dx=lying / 200_000) / ea
        assert (x, z) == approx((span, chains.rise[i]), rel=1e-8)
        assert ends.anchor_horizontal[i] == approx(pulled[-1], abs=1e-9 * h)
        shape = Chain(chains.rise[i], chains.length[i], w, ea, mu).profile(span)
        assert (shape.x[-1], shape.z[-1], shape.tension[-1]) == approx((x, z, ends.tension[i]), rel=1e-8)
        assert shape.tension[0] == approx(np.hypot(pulled[-1], foot), abs=1e-9 * h)


def test_a_large_batch_inverts_span_force_and_tension():
    chains, forces = random_chains(2, 50_000)
    spans = chains.span_at_force(forces)
    ends = chains.forces(spans)
    np.testing.assert_allclose(ends.horizontal, forces, rtol=1e-5)
    np.testing.assert_allclose(chains.span_at_tension(ends.tension), spans, rtol=1e-9)


@pytest.mark.parametrize("span", [620, 680, 693.5])
@pytest.mark.parametrize(("ea", "friction"), [(np.inf, 0), (1.1e8, 0), (1e6, 0.7)])
def test_stiffness_is_the_slope_of_the_forces(span, ea, friction):
    def ends(dx, dz):
        found = Chain(90 + dz, 700, 72.5, ea, friction).forces(span + dx)
        return np.array([found.horizontal, found.vertical])

    numeric = np.append(ends(1e-4, 0) - ends(-1e-4, 0), ends(0, 1e-4) - ends(0, -1e-4)) / 2e-4
    assert list(vars(Chain(90, 700, 72.5, ea, friction).stiffness(span)).values()) == approx(numeric, rel=1e-6)


def test_units_scale():
    metre, newton = 0.3048, 4.448
    si = Chain(90 * metre, 700 * metre, 72.5 * newton / metre, 1e8 * newton, 0.5).forces(690 * metre)
    assert si.tension == approx(Chain(90, 700, 72.5, 1e8, 0.5).forces(690).tension * newton, rel=1e-11)


@pytest.mark.parametrize(
    "pair", [PAIR, Pair(CHAIN, 6525), Pair(Chain(90, 700, 72.5, 1e7), 3e5), Pair(Chain(90, 100, 10), 905)]
)
def test_pair_is_odd_and_inverts(pair):
    forces = np.array([-1e6, -300.0, 0.0, 5.0, 2e4, 1e6])
    x = pair.displacement(forces)
    assert pair.at(x).force == approx(forces, rel=1e-7)
    assert pair.at(-x).force == approx(-forces, rel=1e-7)
    numeric = (pair.at(x[4] + 1e-6).force - pair.at(x[4] - 1e-6).force) / 2e-6
    assert pair.at(x[4]).slope == approx(numeric, rel=1e-5)


@pytest.mark.parametrize(
    ("attempt", "error", "words"),
    [
        (lambda: Chain(90, 90, 72.5), NoSolutionError, "more than the depth"),
        (lambda: Chain(90, 700, 0), InputError, "weight must be above zero"),
        (lambda: Chain(90, 700, 1, ea=0), InputError, "ea must be above zero"),
        (lambda: CHAIN.forces(695), NoSolutionError, "cannot reach"),
        (lambda: CHAIN.forces([600, np.nan]), InputError, "span .* .entry 2"),
        (lambda: CHAIN.span_at_tension(6000), NoSolutionError, "below the weight"),
        (lambda: PAIR.at(-43), NoSolutionError, "straight"),
    ],
)
def test_refusals(attempt, error, words):
    with pytest.raises(error, match=words):
        attempt()
