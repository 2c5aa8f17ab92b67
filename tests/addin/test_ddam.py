"""The DDAM functions, against beam elements, closed forms and the worked check."""

import beam_elements
import numpy as np
import pytest
from pytest import approx

from scantling_addin.cells import CellError
from scantling_addin.functions import FUNCTIONS

SUPPORTS = ("pinned-clamped", "pinned-pinned", "clamped-clamped", "clamped-free")
HEADINGS = ["position", "weight"]
BEAM = (90, "pinned-clamped", [HEADINGS, [30, 162.5], [60, 162.5]], 3.996e9, 2.784e7)
HULL = ("surface", "hull", "vertical")
POUND, INCH = 0.45359237 * 9.80665, 25.4


def call(name, *values):
    return FUNCTIONS[name](*values)


def numbers(name, *values, columns=slice(None)):
    return np.array([row[columns] for row in call(name, *values)], float)


def random_job(seed):
    rng = np.random.default_rng(seed)
    span, supports, count = rng.uniform(15, 400), SUPPORTS[seed % 4], rng.integers(1, 11)
    places = span * (rng.choice(97, count, replace=False) + rng.uniform(1, 1.5, count)) / 100
    places[0] = span if seed % 8 == 3 else places[0]
    masses = np.column_stack([places, 10 ** (rng.uniform(1, 4) + rng.uniform(-1, 1, count))]).tolist()
    ei = 10 ** rng.uniform(7.5, 11.5)
    ship, mounting = rng.choice(list(beam_elements.INPUTS)).split()
    direction = str(rng.choice(["vertical", "athwartship", "fore-and-aft"]))
    shock = ship, mounting, direction, "plastic" if mounting != "shell" and rng.random() < 0.4 else "elastic"
    return span, supports, masses, ei, ei / span**2 * 10 ** rng.uniform(0.5, 3.5), shock


@pytest.mark.parametrize("seed", range(120))
def test_random_beams_agree_with_beam_elements(seed):
    span, supports, masses, ei, ga, shock = job = random_job(seed)
    hertz, effective, moment, shear = beam_elements.solve(*job)
    beam, whole = (span, supports, [HEADINGS, *masses], ei, ga), sum(weight for _, weight in masses)
    modes = numbers("SHOCK_MODES", *beam, 386.4)
    assert modes[:, 0] == approx(hertz, rel=1e-7) and modes[:, 1] == approx(effective, abs=1e-6 * whole)
    assert modes[:, 1].sum() == approx(whole, rel=1e-12)
    assert call("SHOCK_DDAM", *beam, *shock)[0][:2] == approx([moment.max(), shear.max()], rel=1e-5)
    diagram = numbers("SHOCK_DDAM_DIAGRAM", *beam, *shock)
    assert [*diagram[::2, 1], diagram[-1, 1]] == approx(moment, abs=1e-5 * moment.max())
    assert diagram[::2, 2] == approx(shear, abs=1e-5 * shear.max())
    first, clamp, second, other = call("SHOCK_DDAM_REACTIONS", *beam, *shock)[0]
    assert [first, second] == approx([shear[0], shear[-1] * (supports != "clamped-free")], rel=1e-5)
    assert [clamp, other] == approx(moment[[0, -1]], abs=1e-5 * moment.max())


@pytest.mark.parametrize("seed", range(24))
def test_the_beams_own_weight_spread_along_it_agrees_with_a_fine_model(seed):
    span, supports, masses, ei, ga, shock = random_job(seed)
    whole = sum(weight for _, weight in masses)
    per_length = whole / span * 10 ** (seed % 3 - 1)
    spread = call("SHOCK_MASSES", span, supports, [["position", "share"], *masses], whole, per_length)
    assert sum(weight for _, weight in spread) == approx(whole + per_length * span)
    hertz, _, moment, shear = beam_elements.solve(span, supports, masses, ei, ga, shock, per_length, 120)
    beam = span, supports, [HEADINGS, *spread], ei, ga
    assert call("SHOCK_MODES", *beam, 386.4)[0][0] == approx(hertz[0], rel=0.002)
    found = call("SHOCK_DDAM", *beam, *shock)[0]
    # The shear's sum takes in the high modes, which point masses only roughly have. It errs on the safe side.
    assert found[0] == approx(moment.max(), rel=0.005) and 0.99 < found[1] / shear.max() < 1.06


@pytest.mark.parametrize(("supports", "root"), [*zip(SUPPORTS, (3.9266, np.pi, 4.7300, 1.8751), strict=True)])
def test_a_bare_slender_beam_has_the_textbook_frequency(supports, root):
    spread = call("SHOCK_MASSES", 100, supports, [["position"], [37]], 0, 2)
    expected = root**2 * np.sqrt(1e9 * 386.4 / 2 / 100**4) / 2 / np.pi
    assert call("SHOCK_MODES", 100, supports, [HEADINGS, *spread], 1e9, 1e30, 386.4)[0][0] == approx(expected, 1e-3)


def test_the_worked_check():
    table = numbers("SHOCK_DDAM_MODES", *BEAM, *HULL, columns=slice(7))
    assert table[:, [0, 1, 6]].ravel() == approx([130.349, 319.995, 233.307, 304.316, 5.005, 249.721], abs=6e-4)
    assert call("SHOCK_DDAM", *BEAM, *HULL) == [[approx(1_082_171, abs=1), approx(50_087, abs=1), 90, 60, 0]]


@pytest.mark.parametrize("seed", range(8))
def test_newtons_and_millimetres_and_a_mirror_change_nothing(seed):
    span, supports, masses, ei, ga, shock = random_job(seed)
    moment, shear = call("SHOCK_DDAM", span, supports, [HEADINGS, *masses], ei, ga, *shock)[0][:2]
    mirrored = supports in SUPPORTS[1:3]
    rows = [[(span - x if mirrored else x) * INCH, weight * POUND] for x, weight in masses]
    beam = span * INCH, supports, [HEADINGS, *rows], ei * POUND * INCH**2, ga * POUND
    assert call("SHOCK_DDAM", *beam, *shock, "si")[0][:2] == approx([moment * POUND * INCH, shear * POUND], rel=1e-8)


def test_a_soft_beam_takes_the_floor_of_six_g():
    soft = 100, "pinned-pinned", [HEADINGS, [50, 1000]], 1e6, 1e9
    assert call("SHOCK_DDAM_MODES", *soft, *HULL)[0][6:8] == [6, "floor"]
    assert call("SHOCK_DDAM", *soft, *HULL)[0][:2] == approx([6000 * 100 / 4, 3000])


def test_a_contracts_own_coefficients_in_either_form():
    stiff = 100, "clamped-free", [HEADINGS, [100, 2000]], 1e15, 1e15
    names = ["form", "ca", "a_top", "a_second", "a_bottom", "a_factor", "cv", "v_top", "v_bottom", "v_factor"]

    def levels(*own):
        return call("SHOCK_DDAM_MODES", *stiff, *HULL, "", "", [names, [*own]])[0][3:5]

    assert levels("submarine", 7, 98, None, 8, 0.5, 30, 18, 3, 2) == approx([35, 240])
    assert levels("Surface", 7, 98, 18, 8, None, 30, None, None, None) == approx([140, 30 * 14 / 8])
    assert levels(*[None] * 10) == approx([20 * 39.5 * 14 / 64, 60 * 14 / 8])


def test_closely_spaced_modes_are_those_that_load_the_beam():
    def close(second):
        beam = 100, "clamped-clamped", [HEADINGS, [4, 100], [96, second]], 1e9, 1e30
        return [row[-1] for row in call("SHOCK_DDAM_MODES", *beam, *HULL)]

    assert (close(110), close(200), close(100)) == ([2, 1], *[["none"] * 2] * 2)  # Equal, one mode takes it all.


@pytest.mark.parametrize("supports", SUPPORTS)
@pytest.mark.parametrize("gap", [0, 1e-300, 1e-15, 1e-12, 1e-8, 1e-6, 1e-3])
@pytest.mark.parametrize("ga", [2.784e7, 1e30])
def test_a_mass_within_round_off_of_a_support_gives_a_result_or_a_clear_error(supports, gap, ga):
    for x in (90 * gap, 90 * (1 - gap)):
        alone, both = [HEADINGS, [x, 100]], [HEADINGS, [x, 100], [45, 100]]
        found = [call("SHOCK_DDAM", 90, supports, masses, 3.996e9, ga, *HULL)[0][0] for masses in (alone, both)]
        found.append(call("SHOCK_FREQUENCY", 90, [["position"], [x]], 1, 3.996e9, ga)[0][0])
        assert all(value > 0 if isinstance(value, float) else "mass at" in value.cause for value in found), found


def test_a_mass_beside_a_clamp_has_a_cantilevers_frequency():
    stiffness = 1 / (1e-12 / 3 / 4e9)
    found = call("SHOCK_FREQUENCY", 90, [["position"], [90 - 1e-4]], 1, 4e9, 1e40)[0][0]
    assert found == approx(stiffness**0.5 / 2 / np.pi, rel=1e-5)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ((*BEAM, "surface", "shell", "vertical", "plastic"), "no elastic-plastic input for the shell"),
        ((*BEAM, *HULL, "", "", [["form"], ["submarine"]]), "your own ca and cv"),
        ((*BEAM, "submarine", *HULL[1:], "", "", [["a_second"], [12]]), "surface ship's form"),
        ((*BEAM, *HULL, "", "", [["ca", "cvv"], [12, 3]]), "unknown heading"),
        ((*BEAM, *HULL, "", "si", "", 9.81), "gravity must be about 9814"),
        ((*BEAM, "frigate", *HULL[1:]), "surface or submarine"),
        ((50, *BEAM[1:], *HULL), "outside the span"),
        ((*BEAM[:2], [HEADINGS, [30, -5]], *BEAM[3:], *HULL), "weight must be"),
    ],
)
def test_bad_input_is_named(values, words):
    [[found]] = call("SHOCK_DDAM", *values)
    assert isinstance(found, CellError) and words in found.cause
