"""The shock beam, against the 1983 report as recomputed, PyNite and a linear programme."""

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx
from scipy.optimize import linprog

from scantling import InputError, shock
from scantling.shock import Beam, Section

WF25 = Section(133.2, 7.35, 2.32, 0.252, 5.04, 4.603, 14.81, 12.14, 1_483_000, 184_000)
STRENGTH, MODULI, SHOCK = (50_000, 25_000), (30e6, 12e6), (125, 250, 96, 386.4)
EI, GA = 30e6 * 133.2, 12e6 * 2.32


def thirds(beta=1.0, end="pinned"):
    return Beam(90, (30, 60), beta, end)


def random_beam(seed):
    rng = np.random.default_rng(seed)
    span, count = rng.uniform(15, 200), rng.integers(1, 11)
    positions, shares = span * rng.uniform(0.02, 0.98, count), rng.uniform(0.2, 3, count)
    return Beam(span, tuple(positions), rng.uniform(0.5, 1), rng.choice(["pinned", "clamped"]), tuple(shares))


@pytest.mark.parametrize(
    ("beta", "end", "elastic", "plastic", "hinges"),
    [
        (1, "pinned", (35_312, 157.5, 241.9), (62_680, 376.4, 829.0), (1, 3)),
        (0.5, "pinned", (50_216, 477.6, 1512.2), (75_751, 784.0, 2804.2), (1, 3)),
        (0.5, "clamped", (44_285, 406.4, 990.5), (87_091, 920.1, 3584.8), (2, 3)),
        (0.6265, "clamped", (41_613, 332.2, 755.2), (82_896, 785.9, 2925.3), (1, 2, 3)),
    ],
)
def test_the_reports_four_cases(beta, end, elastic, plastic, hinges):
    beam = thirds(beta, end)
    capacities = shock.elastic_capacity(beam, WF25, *STRENGTH, *MODULI), shock.plastic_capacity(beam, WF25, *MODULI)
    for capacity, (load, *weights) in zip(capacities, (elastic, plastic), strict=True):
        found = shock.allowable_weights(beam, capacity, *SHOCK)
        assert capacity.load == approx(load, abs=0.51)
        assert (found.static, found.energy) == approx(weights, abs=0.051)
        assert (found.allowable, found.governs) == (found.energy, "energy")
    assert shock.plastic_limit(beam, WF25).hinges() == hinges


def test_appendix_b():
    limit = shock.elastic_limit(thirds(0.5), WF25, *STRENGTH)
    assert limit.loads.min(axis=0) == approx([50_215, 62_444, 60_988], rel=1e-4)
    assert limit.governing == ("a: flange-web junction", 90)
    assert thirds(0.5).diagram(50_215).energy(EI, GA) == approx((3602.2, 1821.2), rel=1e-4)
    collapse = shock.plastic_limit(thirds(0.5, "clamped"), WF25).diagram
    assert collapse.energy(EI, 12e6 * 7.35) == approx((10_676.8, 1612.1), rel=1e-3)
    assert shock.plastic_capacity(thirds(0.5), WF25, *MODULI).energy == approx(9703.5, abs=0.05)  # printed 9,644


def test_appendix_c():
    [shift] = shock.hinge_shifts(thirds(end="clamped"), WF25)
    assert (shift.beta, shift.below, shift.above) == (approx(0.6265, abs=5e-5), (2, 3), (1, 3))
    reactions = shock.plastic_limit(thirds(shift.beta, "clamped"), WF25).diagram.reactions
    assert reactions == approx((47_740, 87_091, 1_306_361), rel=2e-5)
    assert shock.hinge_shifts(thirds(), WF25) == []


def test_the_web_alone():
    capacity = shock.plastic_capacity(thirds(), WF25.with_web_shear(25_000), *MODULI)
    assert capacity.load == approx(41_689, abs=0.5)
    assert shock.allowable_weights(thirds(), capacity, *SHOCK).energy == approx(334.6, abs=0.05)


def test_appendix_a():
    p, e = 90**2 * 7.35 / 133.2, 2.5 * 7.35 / 2.32  # φ² and ε
    exact, simple = thirds().shear_effect(EI, GA)
    assert exact == approx(90**3 * (6 * p * p + 207 * e * p + 486 * e * e) / (486 * EI * p * (p + 3 * e)))  # A.11
    assert 1 / simple == approx(284_946, abs=0.5)
    # The recomputed 285,674 is for the report's rounded φ = 21.14 and ε = 7.92.
    assert 1 / thirds().shear_effect(EI, EI * 21.14**2 / (7.92 * 90**2))[0] == approx(285_674, abs=0.5)
    cross = 23 * p * p + 675 * e * p + 1458 * e * e
    printed = [[40 * p * p + 1188 * e * p + 2916 * e * e, cross], [cross, 22 * p * p + 1188 * e * p + 2916 * e * e]]
    assert thirds().influence(EI, GA) == approx(np.array(printed) * 90**3 / (4374 * EI * p * (p + 3 * e)))
    assert Beam(90, (30,)).pinned_reaction(EI, GA) == approx(14 * (p + 27 * e / 7) / (27 * (p + 3 * e)))


def test_levels_for_a_given_weight():
    levels = shock.allowable_levels(thirds(0.5), shock.Capacity(50_215, 5423), 242, 125, 386.4)
    assert list(vars(levels).values()) == approx([410.5, 0, 16.90 * 12, 0], abs=0.06)


@pytest.mark.parametrize("seed", range(20))
def test_levels_invert_weights(seed):
    beam = random_beam(seed)
    capacity = shock.plastic_capacity(beam, WF25, *MODULI)
    weights = shock.allowable_weights(beam, capacity, 1, 250, 96, 386.4)
    static, energy = (shock.allowable_levels(beam, capacity, w, 1, 386.4) for w in (weights.static, weights.energy))
    assert max(static.g_pinned, static.g_clamped) == approx(250)
    assert max(energy.velocity_pinned, energy.velocity_clamped) == approx(96)


@pytest.mark.parametrize("seed", range(15))
def test_elastic_beam_agrees_with_pynite(seed):
    beam, model = random_beam(seed), FEModel3D()
    model.add_material("steel", *MODULI, 0.25, 0)
    model.add_section("beam", 7.35, 133.2, 133.2, 1)
    for name, x, fixed in (("pin", 0, False), ("clamp", beam.span, True)):
        model.add_node(name, x, 0, 0)
        model.def_support(name, True, True, True, True, True, fixed)
    model.add_member("M", "pin", "clamp", "steel", "beam")
    quiet, along = (2 * beam.beta - 1) / (2 - beam.beta), np.array(beam.positions) / beam.span
    forces = beam.shares * (1 + (quiet - 1) * (along if beam.max_motion_end == "pinned" else 1 - along))
    forces *= 1000 / forces.max()
    for x, force in zip(beam.positions, forces, strict=True):
        model.add_member_pt_load("M", "Fy", -force, x)
    model.analyze_linear(check_stability=False, sparse=False)
    member, ours = model.members["M"], beam.diagram(1000)
    assert ours.reactions[:2] == approx([model.nodes[name].RxnFY["Combo 1"] for name in ("pin", "clamp")], rel=1e-8)
    assert ours.moment == approx([-member.moment("Mz", x) for x in ours.stations], abs=1e-6 * beam.span)
    sag = -np.array([member.deflection("dy", x) for x in beam.positions])
    assert ours.energy(EI, GA)[0] == approx(forces @ sag / 2, rel=1e-7)
    assert 1000 * beam.influence(EI, np.inf) @ beam.loads == approx(sag[np.argsort(beam.positions)], rel=1e-7)


@pytest.mark.parametrize("seed", range(12))
def test_plastic_load_agrees_with_a_linear_programme(seed):
    """The interaction circle as a polygon of 360 sides round it, which overstates P by under 4e-5."""
    beam, angles, rows = random_beam(seed), np.radians(np.arange(360)), []
    section = WF25.with_web_shear(25_000) if seed % 2 else WF25
    masses = beam.stations[1:-1]
    for x in (*(masses - 1e-9), *(masses + 1e-9), beam.span):
        passed = masses < x
        moment, shear = [-beam.loads[passed] @ (x - masses[passed]), x], [-beam.loads[passed].sum(), 1]
        rows.append(
            np.outer(np.cos(angles), moment) / section.plastic_moment
            + np.outer(np.sin(angles), shear) / section.plastic_shear
        )
    bound = linprog([-1, 0], 1e5 * np.vstack(rows), np.ones(360 * len(rows)), bounds=(None, None)).x[0] * 1e5
    assert -1e-7 < bound / shock.plastic_limit(beam, section).load - 1 < 4e-5


def test_frequency_of_two_masses():
    (a, b), (_, d) = thirds().influence(EI, GA) / 2
    softest = (a + d) / 2 + np.hypot((a - d) / 2, b)
    assert thirds().natural_frequency(1.0, EI, GA) == approx(softest**-0.5 / (2 * np.pi))


def test_the_reports_section_from_its_plates():
    section = shock.plate_section(10.08, 5.762, 0.437, 0.252, *STRENGTH)
    assert list(vars(section).values()) == approx(list(vars(WF25).values()), rel=3e-3)


def test_a_beam_too_weak_for_itself_shows_no_negative_weight():
    weights = shock.allowable_weights(thirds(), shock.Capacity(100, 1), *SHOCK)
    assert (weights.static, weights.energy, weights.governs) == (0, 0, "cannot carry its own weight")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (((30,), 0.49), "beta must be from 0.5 to 1"),
        (((30, 90),), "a mass at 90 is outside the span"),
        (((30,), 1, "left"), "pinned or clamped"),
        ((tuple(range(1, 12)),), "1 to 10 masses"),
        (((30, 60), 1, "pinned", (2,)), "a share for every mass"),
    ],
)
def test_refusals(arguments, words):
    with pytest.raises(InputError, match=words):
        Beam(90, *arguments)
