"""The cavity's frame and its sizing, against the 1968 report and PyNite."""

import numpy as np
import pytest
from howell_tables import TABLE_2, TABLE_3, TABLE_4, TABLE_5, TABLE_6, TABLE_7
from Pynite import FEModel3D
from pytest import approx
from scipy.optimize import least_squares

from scantling import InputError, NoSolutionError, cavity

LOAD = (14.7, 29e6)
TENTHS = np.arange(1, 6) / 10
WIDTHS, TARGETS = np.linspace(17.443, 39.820, 11), np.linspace(-0.01695, -0.03865, 11)


def matches_deflection_table(frame, printed):
    for span, row in zip(frame.spans, printed, strict=True):
        for found, digits in zip(span.deflection(TENTHS), row, strict=True):
            assert digits is None or abs(found) * 1e4 == approx(digits, abs=0.7)


def test_example_1():
    inertia = cavity.uniform_inertia(68.625, 20.805, -0.018914, *LOAD)
    assert inertia == approx(2.8559, abs=1e-4)
    assert cavity.uniform_inertia(68.625, 20.805, -0.019, *LOAD) == approx(2.8429, abs=5e-5)
    for width, (_, r1, moment, slope), deflections in zip(
        np.linspace(20.805, 54.011, 10), TABLE_2, TABLE_3, strict=True
    ):
        frame = cavity.box(68.625, width, inertia, inertia, *LOAD)
        assert (frame.top.start_reaction, frame.side.start_reaction) == approx((r1, 504.4), abs=0.01)
        assert frame.corner_moment == approx(moment, abs=0.1)
        assert frame.corner_slope == approx(slope, abs=1e-6)
        matches_deflection_table(frame, deflections)


def test_example_2_follows_from_its_wrong_inertias():
    for width, target, (inertia, r1, moment, slope), deflections in zip(WIDTHS, TARGETS, TABLE_4, TABLE_5, strict=True):
        wrong = cavity.uniform_inertia(56.5, WIDTHS[0], target, *LOAD)
        frame = cavity.box(56.5, width, wrong, wrong, *LOAD)
        assert wrong == approx(inertia, abs=1e-3)
        assert frame.top.start_reaction == approx(r1, abs=0.01)
        assert frame.corner_moment == approx(moment, abs=0.1)
        assert frame.corner_slope == approx(slope, abs=1e-5)
        matches_deflection_table(frame, deflections)
    assert cavity.uniform_inertia(56.5, WIDTHS[5], TARGETS[5], *LOAD) == approx(0.968, abs=5e-4)


def test_example_3():
    for width, target, row, deflections in zip(WIDTHS, TARGETS, TABLE_6, TABLE_7, strict=True):
        sizing = cavity.size_box(56.5, width, target, -0.08, *LOAD)
        frame = cavity.box(56.5, width, *sizing.inertias, *LOAD)
        # The targets were recovered from the tables, to four figures, so the last digit may differ.
        assert sizing.inertias[0] == approx(row[0], abs=3e-3)
        assert sizing.inertias[1] == approx(row[1], abs=1e-3)
        assert frame.corner_moment == approx(row[3], abs=0.15)
        assert frame.corner_slope == approx(row[4], abs=2e-6)
        assert 9 <= sum(trial.error > 1e-10 for trial in sizing.history) <= 15
        matches_deflection_table(frame, deflections)


def test_example_4():
    inertias = cavity.size_stayed_box(44.5, 44.5, 85, -0.03, -0.03, -0.03, *LOAD).inertias
    frame = cavity.stayed_box(44.5, 44.5, 85, *inertias, *LOAD)
    assert inertias == approx((0.19448, 0.13820, 8.6357), rel=4e-5)
    assert (frame.reactions[2], frame.stay_moment, frame.corner_moment) == approx((318.18, 2348.71, 2744.34), abs=0.005)
    assert (*frame.reactions, frame.stay_load) == approx((336.0, 624.8, 318.2, 327.1, 645.3), abs=0.051)
    assert (frame.corner_slope, frame.stay_slope) == approx((-0.001036, -0.000304), abs=5e-7)
    matches_deflection_table(frame, [[47, 131, 216, 278, 300], [33, 121, 215, 281, 300], [90, 174, 241, 285, 300]])
    assert frame.b.deflection([0.6, 0.7, 0.8, 0.9]) == approx([-0.0266, -0.0188, -0.0090, -0.0010], abs=5e-5)


def test_the_equal_inertia_equations_with_their_corrections():
    a, c, w, stiffness = 40.0, 70.0, 14.7, 29e6 * 2
    assert cavity.box(a, c, 2, 2, *LOAD).top.mid_deflection == approx(
        -w * c * c * (c * c + 4 * a * c - 4 * a * a) / 384 / stiffness
    )
    frame = cavity.stayed_box(a, a, c, 2, 2, 2, *LOAD)
    assert frame.corner_moment == approx(w * (3 * a**3 + 5 * c**3) / (12 * (3 * a + 5 * c)))
    assert frame.stay_load == approx(w * (6 * a**3 + 11 * a * a * c - c**3) / (2 * a * (3 * a + 5 * c)))
    assert frame.corner_slope == approx(3 * frame.stay_slope)


def whole_ring_in_pynite(corners, inertias):
    """Every wall, clockwise, with the joints held in place as the report assumes. No symmetry is used."""
    model = FEModel3D()
    model.add_material("steel", 29e6, 11e6, 0.3, 0)
    for i, (x, y) in enumerate(corners):
        model.add_node(f"N{i}", x, y, 0)
        model.def_support(f"N{i}", True, True, True, True, True, False)
    for i, inertia in enumerate(inertias):
        model.add_section(f"S{i}", 1, inertia, inertia, 1)
        model.add_member(f"M{i}", f"N{i}", f"N{(i + 1) % len(corners)}", "steel", f"S{i}")
        dx, dy = np.sign(np.subtract(corners[(i + 1) % len(corners)], corners[i]))
        load = 14.7 * (dy - dx)
        model.add_member_dist_load(f"M{i}", "FX" if dy else "FY", load, load)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def agrees_with_member(span, member):
    outward = member.T()[1, :2] @ ([-1, 0] if member.i_node.X == member.j_node.X else [0, 1])
    places = np.linspace(0, 1, 41)
    theirs = outward * np.array([member.deflection("dy", t * span.length) for t in places])
    assert span.deflection(places) == approx(theirs, abs=1e-6 * np.abs(theirs).max())
    assert span.greatest_moment == approx(max(member.max_moment("Mz"), -member.min_moment("Mz")), rel=1e-6)
    largest, place = span.largest_deflection()
    assert largest == approx(outward * member.deflection("dy", place * span.length), rel=1e-6)
    assert abs(largest) >= np.abs(theirs).max() * (1 - 1e-9)


@pytest.mark.parametrize("seed", range(15))
def test_random_frames_agree_with_pynite(seed):
    rng = np.random.default_rng(seed)
    (a, b, c), (i_a, i_b, i_c) = rng.uniform(10, 100, 3), 10 ** rng.uniform(-1.5, 1, 3)
    model = whole_ring_in_pynite([(0, 0), (0, a), (b, a), (b, 0)], [i_a, i_b] * 2)
    for i, span in enumerate(cavity.box(a, b, i_a, i_b, *LOAD).spans):
        agrees_with_member(span, model.members[f"M{i}"])
    heights = [0, b, a + b, a + 2 * b]
    model = whole_ring_in_pynite([(0, y) for y in heights] + [(c, y) for y in heights[::-1]], [i_b, i_a, i_b, i_c] * 2)
    frame = cavity.stayed_box(a, b, c, i_a, i_b, i_c, *LOAD)
    for i, span in enumerate(frame.spans, 1):
        agrees_with_member(span, model.members[f"M{i}"])
    assert frame.stay_load == approx(-model.nodes["N2"].RxnFX["Combo 1"], rel=1e-6)


@pytest.mark.parametrize(
    ("count", "analyse", "size"), [(2, cavity.box, cavity.size_box), (3, cavity.stayed_box, cavity.size_stayed_box)]
)
def test_sizing_then_analysis_returns_any_feasible_targets(count, analyse, size):
    rng, rescued = np.random.default_rng(count), 0
    for n in range(400):
        lengths, inertias = rng.uniform(5, 120, count), 10 ** rng.uniform(-3, 2, count)
        if n % 8 == 0:
            lengths[-1], inertias[-1] = lengths[0], inertias[0]
        targets = [span.mid_deflection for span in analyse(*lengths, *inertias, *LOAD).spans]
        sizing = size(*lengths, *targets, *LOAD)
        assert [span.mid_deflection for span in analyse(*lengths, *sizing.inertias, *LOAD).spans] == approx(
            targets, rel=1e-8
        )
        rescued += sizing.history[-1].exact
    assert rescued > 40


def test_refused_targets_defeat_a_general_optimiser_too():
    rng, refused = np.random.default_rng(0), 0
    for _ in range(25):
        lengths, targets = rng.uniform(20, 90, 3), rng.uniform(0.01, 0.05, 3) * rng.permutation([1, -1, -1])
        try:
            cavity.size_stayed_box(*lengths, *targets, *LOAD)
        except NoSolutionError:
            refused += 1

            def misfit(logs, lengths=lengths, targets=targets):
                return [s.mid_deflection for s in cavity.stayed_box(*lengths, *np.exp(logs), *LOAD).spans] / targets - 1

            assert (
                min(least_squares(misfit, rng.normal(0, 2, 3), bounds=(-12, 12), max_nfev=60).cost for _ in range(3))
                > 1e-8
            )
    assert refused > 5


@pytest.mark.parametrize(
    ("attempt", "error", "words"),
    [
        (lambda: cavity.box(50, 0, 1, 1, *LOAD), InputError, "width must be above zero"),
        (lambda: cavity.stayed_box(5, 5, 5, 1, -1, 1, *LOAD), InputError, "i_b must be above zero"),
        (lambda: cavity.size_box(50, 20, 0, -1, *LOAD), InputError, "y_side must not be zero"),
        (lambda: cavity.size_box(50, 20, 0.01, 0.01, *LOAD), NoSolutionError, "Inward is negative"),
        (lambda: cavity.size_box(50, 50, -0.03, 0.029, *LOAD), NoSolutionError, "outward"),
        (lambda: cavity.uniform_inertia(20, 60, -0.01, *LOAD), NoSolutionError, "moves outward"),
    ],
)
def test_refusals(attempt, error, words):
    with pytest.raises(error, match=words):
        attempt()
