"""The ring girder, against Wenk's equations recomputed for the reconstructed model, and numerical solutions."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import dblquad, solve_bvp

from scantling import InputError, ring

GIRDER = ring.Girder(10.08, 13.83, 3.6, 0.05, 0.05, 0.069)
CYLINDER = ring.Cylinder(13.83, 0.05, 30e6, 0.3)


def test_the_reconstructed_model():
    assert GIRDER.section_constant == approx(0.1657, abs=5e-5)
    assert (CYLINDER.beta, CYLINDER.foundation / 30e6 * 1e3) == approx((1.546, 0.261), abs=5e-4)
    assert ring.respond(GIRDER, CYLINDER, 1).rotation == approx(1.629e-7, abs=5e-11)
    assert ring.web_shear(1, 24, 3.462, 0.05, 11.5e6)[0] == approx(0.209e-7, abs=5e-11)
    rotations = [ring.respond(GIRDER, CYLINDER, 9240, torque).rotation for torque in ring.TORQUES]
    assert rotations == approx([15.05e-4, 10.97e-4], abs=5e-7)


def test_consistent_statics_moves_first_yield_further_from_the_measured_load():
    report, consistent = (ring.yield_load(GIRDER, CYLINDER, 30_000, torque) for torque in ring.TORQUES)
    assert 30_000 < report < consistent
    rotation = ring.respond(GIRDER, CYLINDER, report).rotation
    assert ring.fibre_stress(rotation, [1.8, -1.8], 10.08, 30e6) == approx([30_000, -30_000])


def test_a_solid_ring_by_quadrature():
    integral = dblquad(lambda x, r: x * x / r, 4, 9, -1, 1)[0]
    assert ring.Girder(4, 9, 2).section_constant == approx(integral) == ring.Girder(4, 9, 2, 2, 3, 0.1).section_constant


def test_the_shell_against_its_differential_equation():
    x, rigidity = np.linspace(0, 15, 400), 30e6 * 0.05**3 / (12 * 0.91)
    spring = 30e6 * 0.05 / 13.83**2 / rigidity
    found = solve_bvp(
        lambda _, y: np.vstack([y[1:], -spring * y[0]]),
        lambda a, b: [a[0], a[1] - 1, b[0], b[1]],
        x,
        np.zeros((4, x.size)),
        tol=1e-7,
    ).sol(x)
    ours = CYLINDER.profile(x, 1.0)
    assert ours.deflection == approx(found[0], abs=1e-6)
    assert ours.moment / rigidity == approx(-found[2], abs=1e-6)
    assert ours.shear / rigidity == approx(found[3], abs=1e-6)


@pytest.mark.parametrize("seed", range(10))
def test_work_done_equals_energy_stored_and_units_scale(seed):
    c, width, height, wall, t = np.random.default_rng(seed).uniform([5, 1, 1, 0.02, 0.02], [50, 9, 9, 0.4, 0.5])
    girder, cylinder = ring.Girder(c, c + width, height, wall, wall, wall), ring.Cylinder(c + width, t, 30e6, 0.3)
    found = ring.respond(girder, cylinder, 1000, "consistent")
    restraint = (c + width) * (found.edge_moment + found.edge_shear * height / 2)
    assert 1000 * width == approx(2 * np.pi * (found.ring_moment + restraint))
    metric = ring.Girder(*25.4 * np.array([c, c + width, height, wall, wall, wall]))
    shell = ring.Cylinder(25.4 * (c + width), 25.4 * t, 30e6 * 4.448 / 25.4**2, 0.3)
    assert ring.respond(metric, shell, 4448, "consistent").rotation == approx(found.rotation)


def test_the_compatible_joint_against_the_shells_differential_equation():
    joint, x = ring.compatible_joint(GIRDER, CYLINDER, 30_000), np.linspace(0, 15, 400)
    rigidity, spring = 30e6 * 0.05**3 / (12 * 0.91), 30e6 * 0.05 / 13.83**2

    def ends(top, foot):
        return [top[0] - joint.deflection, top[1] - joint.rotation, foot[0], foot[1]]

    shell = solve_bvp(lambda _, y: np.vstack([y[1:], -spring / rigidity * y[0]]), ends, x, np.zeros((4, 400)), tol=1e-9)
    moment, shear = -rigidity * shell.y[2, 0], rigidity * shell.y[3, 0]
    hoop = 3.6 * np.log(13.83 / 10.08) - 3.462 * np.log(13.78 / 10.13)
    assert joint.moment == approx(moment, rel=1e-6)
    assert 30e6 * hoop * (joint.deflection - 1.8 * joint.rotation) == approx(-13.83 * shear, rel=1e-6)
    resisted = 30e6 * GIRDER.section_constant * joint.rotation + 13.83 * (moment + 1.8 * shear)
    assert resisted == approx(30_000 * 3.75 / (2 * np.pi), rel=1e-6)


def test_warnings():
    assert CYLINDER.warnings(2.1) == []
    assert "too short" in CYLINDER.warnings(2.0)[0]
    assert "too thick" in ring.Cylinder(10, 1.1, 1, 0.3).warnings(100)[0]


@pytest.mark.parametrize(
    ("sizes", "words"),
    [
        ((10, 10, 3), "must be less than the outer"),
        ((10, 12, 3, 1, 1.1, 0.1), "walls are thicker"),
        ((10, 12, 3, 0.1, 0.1, 1.6), "plates are thicker"),
        ((10, 12, 3, 0.1), "or none"),
    ],
)
def test_refusals(sizes, words):
    with pytest.raises(InputError, match=words):
        ring.Girder(*sizes)
