"""The solid-model builder itself, against a column's textbook values."""

import math

import numpy as np
import pytest
from calculix import CCX, Solid, node_set, static_step
from pytest import approx


@pytest.mark.skipif(not CCX, reason="CalculiX is not installed")
def test_a_cantilever_column_shortens_and_buckles():
    solid = Solid([np.linspace(0, 60, 13), [0, 0.5, 1], [0, 1, 2]], lambda *_: "STEEL")
    held = [*node_set("FOOT", solid.nodes(0)), "*BOUNDARY", "FOOT,1,3"]
    load = ["*DLOAD", *solid.pressure(0, 1, (60,), 100)]
    steel = {"STEEL": (3e7, 0.0)}
    found = solid.solve(steel, held + static_step(load))
    assert found.displacement[solid.nodes(60), 0] == approx(-100 * 60 / 3e7, rel=1e-4)
    assert found.stress[solid.nodes(30), 0] == approx(-100, rel=1e-4)
    found = solid.solve(steel, [*held, "*STEP", "*BUCKLE", "2", *load, "*END STEP"])
    assert found.buckling[0] == approx(math.pi**2 * 3e7 * (2 / 12) / 120**2 / 200, rel=5e-3)
