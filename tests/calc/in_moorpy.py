"""A spread as a MoorPy system, for tests and benchmarks."""

import moorpy
import numpy as np

from scantling.mooring import Leg, Segment, Spread


def build(spread, load):
    """Each fairlead stands its own rise above one level bottom. The body is free in surge, sway and yaw."""
    lines = spread.lines
    chain, depth = lines.catenary, lines.catenary.rise.max()
    system = moorpy.System(depth=depth)
    body = system.addBody(0, np.zeros(6), f6Ext=[*load[:2], 0, 0, 0, load[2]], DOFs=[0, 1, 5]) or system.bodyList[0]
    for i, weight in enumerate(lines.weight):
        kind = {"name": str(i), "m": weight / 9.81, "d_vol": 0.0, "w": weight, "EA": weight / chain.stretch[i]}
        system.lineTypes[str(i)] = kind
        fairlead = [*spread.fairleads[i], chain.rise[i] - depth]
        system.addPoint(1, np.array([*spread.anchors[i], -depth]))
        system.addPoint(1, np.array(fairlead))
        body.attachPoint(2 * i + 2, fairlead)
        system.addLine(chain.length[i], str(i), nSegs=2, pointA=2 * i + 1, pointB=2 * i + 2)
    system.initialize()
    return system


def solve(system, tolerance):
    """Surge, sway, yaw in degrees, and the fairlead tensions."""
    system.solveEquilibrium(tol=tolerance, maxIter=2000)
    surge, sway, *_, yaw = system.bodyList[0].r6
    return (surge, sway, np.degrees(yaw)), np.array([line.TB for line in system.lineList])


def composite_barge():
    """Eight legs of chain, a sinker, chain and rope in 60 m of water, in metres and newtons.

    The sinkers stay well clear of the bottom, near which MoorPy fades them out.
    """
    parts = [Segment(300, 460, 220e6, 0, 20e3), Segment(40, 460, 220e6), Segment(60, 17, 43e6)]
    leg, out = Leg(58, parts, depth=60), np.exp(1j * np.radians(22.5 + 45 * np.arange(8)))
    fairleads = 35 * out.real + 12j * out.imag
    anchors = fairleads + leg.span_at_tension(150e3) * out
    return Spread(np.c_[fairleads.real, fairleads.imag], np.c_[anchors.real, anchors.imag], [leg] * 8)


def build_composite(spread, load):
    """Each joint is a free point, which starts where it lies at rest."""
    depth = spread.legs[0].depth
    system = moorpy.System(depth=depth)
    body = system.addBody(0, np.zeros(6), f6Ext=[*load[:2], 0, 0, 0, load[2]], DOFs=[0, 1, 5]) or system.bodyList[0]
    for leg, fairlead, anchor in zip(spread.legs, spread.fairleads, spread.anchors, strict=True):
        span = np.hypot(*(fairlead - anchor))
        rest = leg.profile(span, 2)
        system.addPoint(1, np.array([*anchor, -depth]))
        for part, x, z in zip(leg.segments, rest.x[1:], rest.z[1:], strict=True):
            place, last, name = [*(anchor + (fairlead - anchor) * x / span), z - depth], x == rest.x[-1], str(part)
            system.lineTypes[name] = {
                "name": name,
                "m": part.weight / 9.81,
                "d_vol": 0.0,
                "w": part.weight,
                "EA": part.ea,
            }
            system.addPoint(int(last), np.array(place), m=part.point_weight / 9.81)
            number = len(system.pointList)
            system.addLine(part.length, name, nSegs=2, pointA=number - 1, pointB=number)
        body.attachPoint(number, place)
    system.initialize()
    return system


def solve_composite(system, tolerance):
    position, tensions = solve(system, tolerance)
    return position, tensions[2::3]
