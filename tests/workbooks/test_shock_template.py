"""shock.xlsx, against the report as recomputed."""

import pytest
from pytest import approx

from helpers import Solved

WEIGHTS = [f"weight_{basis}_{method}" for basis in ("elastic", "plastic") for method in ("static", "energy")]


@pytest.mark.parametrize(
    ("beta", "end", "weights"),
    [(1, "pinned", [157.5, 241.9, 376.4, 829.0]), (0.5, " Clamped", [406.4, 990.5, 920.1, 3584.8])],
)
def test_shock_weights(beta, end, weights):
    book = Solved("shock", beta=beta, max_motion_end=end)
    assert book.problems == []
    assert [book[name] for name in WEIGHTS] == approx(weights, abs=0.051)


def test_the_web_alone_stands_beside_the_reports_result():
    book = Solved("shock")
    assert book["weight_web_energy"] == approx(334.6, abs=0.05)
    assert book["status"].startswith("WARNING: shear at collapse")


@pytest.mark.parametrize("source", ["plates", "shape"])
def test_ten_masses_on_another_section_add_up_as_the_functions_do(source):
    masses = [(5 + 11 * n, 1 + n % 3) for n in range(9, -1, -1)]
    book = Solved("shock", section_source=source, w_shape="w12 x 40", span=120, masses=masses, beta=0.7)
    assert book.problems == []
    assert book["section_inertia"] == approx(307 if source == "shape" else (5.762 * 10.08**3 - 5.51 * 9.206**3) / 12)
    for sheet in ("Elastic", "Plastic"):
        energy = book.column(sheet, "Bending energy")[0] + book.column(sheet, "Shear energy (")[0]
        assert energy == approx(book[f"{sheet.lower()}_energy"])
    assert max(book.column("Plastic", "Equation 19")) == approx(1)


def test_one_mass():
    book = Solved("shock", masses=[None, (45, 7)])
    assert book.problems == []
    assert book["elastic_clamped_moment"] == approx(3 * 90 / 16 * book["elastic_load"])


def test_a_beam_that_cannot_carry_itself():
    book = Solved("shock", g_level=5000, velocity=900)
    assert (book.problems, [book[name] for name in WEIGHTS]) == ([], [0, 0, 0, 0])
    assert "the beam cannot carry its own weight" in book["status"]
    assert "cannot carry its own weight" in book.book.sheets["Summary"].values.values()


def test_warnings_where_the_lumped_beam_or_a_typed_section_misleads():
    status = Solved("shock", span=180, yield_stress=36_000)["status"]
    assert all(words in status for words in ("too great to be lumped", "has no mass", "typed Mp"))


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"beta": 0.4}, "from 0.5 up to 1"),
        ({"span": 50}, "less than the span"),
        ({"max_motion_end": "left"}, "pinned or clamped"),
        ({"section_source": "shape", "w_shape": "10 WF 25"}, "nearest is W10X26"),
    ],
)
def test_bad_input_is_named(inputs, words):
    book = Solved("shock", **inputs)
    assert words in book.problems[0]
    assert words in book["status"]
