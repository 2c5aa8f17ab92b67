"""cavity.xlsx, against the report's tables and its equation 9."""

import numpy as np
import pytest
from howell_tables import TABLE_2, TABLE_6, TABLE_7
from pytest import approx

from helpers import Solved


def equation_9(a, b, y):
    return -14.7 * a * a * (a * a + 4 * a * b - 4 * b * b) / (384 * 29e6 * y)


def test_the_reports_examples():
    book = Solved("cavity")
    assert book.column("Example 1", "M₁") == approx([row[2] for row in TABLE_2], abs=0.1)
    assert book.column("Example 3", "I a") == approx([row[0] for row in TABLE_6], abs=3e-3)
    assert book.column("Example 3", "y b at 0.3") == approx([-row[1][2] / 1e4 for row in TABLE_7], abs=1e-4)
    assert book["ex4_inertia"] == approx(8.6357, abs=1e-4)
    assert book["status"] == "PASS: every check is met."
    assert "axial load" in book["ex3_warnings"]


def test_forty_stations_with_typed_values_and_one_station():
    typed = [(7, None, "30", -0.05) + (None,) * 7, None, ("40", None, None, -0.01) + (None,) * 7]
    book = Solved(
        "cavity", ex2_stations=40, ex1_stations=1, ex1_shown=9, ex4_stations=40, ex4_width_last=40, stations=typed
    )
    widths, targets = np.linspace(17.443, 39.82, 40), np.linspace(-0.01695, -0.03865, 40)
    widths[6], targets[6], targets[39] = 30, -0.05, -0.01
    assert book.problems == []
    assert book.column("Example 2", "I (") == approx(equation_9(56.5, widths, targets))
    assert book.column("Example 1", "I (") == approx([equation_9(68.625, 20.805, -0.018914)])


def test_a_wide_top_that_deflects_more_than_the_side_was_allowed_fails():
    book = Solved("cavity", ex1_height=48, ex1_width_first=20, ex1_width_last=90, ex1_y_side=-0.02)
    inertia = book.column("TBEAM", "I (")[0]
    assert book["largest_deflection"] == approx(equation_9(90, 48, -inertia))
    assert book["status"].startswith("FAIL: a wall deflects more")


def test_the_search_counts_the_cladding_as_it_is():
    book = Solved("cavity", depth_limit=7.35)
    assert book["stiffener"] != "WT7X11"  # 6.87 + 0.4 + 0.1 deep


def test_example_2_warns_of_the_panels_between_its_tees():
    warnings = Solved("cavity", ex2_y_side_first=-0.06, ex2_y_side_last=-0.1)["ex2_warnings"]
    assert "half its thickness" in warnings and "yield" in warnings


def test_own_shapes_replace_the_search_and_another_example_warns():
    shapes = [("heavy", 30, 8.8, 7, 40, 1.5, None, None, None), ("=light", 14, 4.1, 7, 20, 1.8, 5, None, None)]
    book = Solved("cavity", shapes=shapes, design_example=3)
    assert (book.problems, book["stiffener"]) == ([], "=light")
    assert book["required_inertia"] == approx(3.664, abs=3e-3)
    assert book["status"].startswith("WARNING: axial load")


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"ex1_height": 0}, "ex1_height must be a number above 0"),
        ({"modulus": -1}, "modulus must be a number above 0"),
        ({"ex1_y_side": 0}, "not zero"),
        ({"ex1_y_side": 0.019}, "moves inward"),
        ({"ex4_y_c": 0.5}, "no positive inertias"),
        ({"ex2_stations": 41}, "up to 40"),
        ({"tee_name": "WT6x9"}, "the nearest is WT6X9.5"),
        ({"depth_limit": 2}, "deeper than 2"),
        ({"stations": [(11, 30) + (None,) * 9]}, "for a station that exists"),
        ({"stations": [(2, 30) + (None,) * 9] * 2}, "used once"),
    ],
)
def test_bad_input_is_named(inputs, words):
    book = Solved("cavity", **inputs)
    assert words in book.problems[0]
    assert words in book["status"]
