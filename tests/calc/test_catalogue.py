"""The catalogue of lines, against MoorPy's and a chain maker's figures."""

from dataclasses import astuple

import pytest
from moorpy.helpers import getLineProps
from pytest import approx

from scantling import InputError
from scantling.mooring import stud_link
from scantling.mooring.catalogue import MATERIALS, line_type, material_name
from scantling.mooring.design import grade_name
from scantling_addin.functions import FUNCTIONS

LINE_TYPE = FUNCTIONS["MOOR_LINE_TYPE"]


@pytest.mark.parametrize("millimetres", [20, 100, 160])
@pytest.mark.parametrize(
    ("material", "theirs", "kind"),
    [("studless", "chain", "chain"), ("chain", "chain_studlink", "chain"), ("wire", "wire", "wire"),
     ("polyester", "polyester", "rope"), ("nylon", "nylon", "nylon"), ("HMPE", "hmpe", "rope")],
)  # fmt: skip
def test_against_moorpy(material, theirs, kind, millimetres):
    found, given = line_type(material, millimetres, "R4", "si"), getLineProps(millimetres, theirs, source="default")
    assert (found.weight_in_air, found.ea) == approx((9.80665 * given["m"], given["EA"]))
    assert found.weight == approx(given["w"], rel=1e-3)
    # MoorPy rounds the coefficients of chain's strength to three figures.
    assert found.breaking_load == approx(given["MBL"], rel=6e-3 if kind == "chain" else 1e-9)
    assert found.kind == kind


def test_six_strand_wire_against_orcinas_formulas():
    """By hand at 50 mm, from MoorPy's MoorProps.py, where the wire displaces as a rod of 0.80 d."""
    assert astuple(line_type("6x19", 50, units="si"))[:4] == approx((97.81, 85.18, 1.01e8, 1_583_395), rel=2e-3)


@pytest.mark.parametrize(("grade", "kilonewtons"), [("R3", 3147), ("R3S", 3514), ("R4", 3867)])
def test_a_makers_table_for_60_mm_offshore_chain(grade, kilonewtons):
    assert line_type("studless", 60, grade, "si").breaking_load == approx(1000 * kilonewtons, abs=500)


@pytest.mark.parametrize(("grade", "kips"), [("U1", 153), ("U2", 214), ("U3", 306)])
def test_atlantic_groups_table_for_ships_chain(grade, kips):
    found = line_type("stud link", 1.625, grade)
    assert found.breaking_load == approx(1000 * kips, rel=3e-3)
    assert astuple(found)[:4] == astuple(stud_link(1.625, grade))[1:]


@pytest.mark.parametrize("material", MATERIALS)
def test_units(material):
    us, si = line_type(material, 2, "3"), line_type(material, 50.8, "3", "si")
    assert astuple(si)[:4] == approx(
        (us.weight_in_air * 14.593903, us.weight * 14.593903, us.ea * 4.4482216, us.breaking_load * 4.4482216)
    )


def test_names_as_people_write_them():
    for name, written in {
        "2": [2, 2.0, "2.0", "U2", "u-2", " Grade 2", "Gr. 2"],
        "3": ["Q3", "K3", "grade U3"],
    }.items():
        assert {grade_name(text) for text in written} == {name}
    assert [grade_name(text) for text in ("r3", "orq", "R3-S", "r4 s", "R5")] == ["R3", "ORQ", "R3S", "R4S", "R5"]
    written = ["Stud Link", "studlink", "chain", "Studless chain", "wire rope", "6×36", "Dyneema", "polyamide rope"]
    assert [material_name(text) for text in written] == [MATERIALS[i] for i in (0, 0, 0, 1, 2, 3, 6, 5)]
    assert FUNCTIONS["MOOR_STUD_LINK"](3, "U2") == FUNCTIONS["MOOR_STUD_LINK"](3, 2)


@pytest.mark.parametrize("text", ["", "0", "4", "2.5", "20", "-2", "R2", "U4", "3S", "grade 30", "G43", "R3.5"])
def test_what_is_no_grade(text):
    with pytest.raises(InputError, match="the grade must be"):
        grade_name(text)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("polyestre", 2), "did you mean polyester"),
        (("rope", 2), "material must be"),
        (("polypropylene", 2), "material must be"),
        (("chain", 2), "needs a grade"),
        (("wire", 2, "EIPS"), "no grades of wire"),
        (("nylon", 50), "1270 mm is outside"),
        (("studless", 2, "R3", "si"), "2 mm is outside"),
    ],
)
def test_refusals(arguments, words):
    assert words in LINE_TYPE(*arguments)[0][0].cause


def test_a_table_of_materials():
    chain, blank, rope = LINE_TYPE([["chain"], [None], ["hmpe"]], [[2], [None], [3]], [["U2"], [None], [None]])
    assert (chain[4], blank, rope[4]) == ("chain", [""] * 5, "rope")
    assert rope[1] < 0
    assert LINE_TYPE("hmpe", 3, 0, "us") == LINE_TYPE("hmpe", 3, 2) == [rope]
