"""A spread as a MoorPy system, for tests and benchmarks."""

import moorpy
import numpy as np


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
