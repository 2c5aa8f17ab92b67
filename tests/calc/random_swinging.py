"""Seeded random moorings on composite legs, under loads that follow the yaw, with independent checks.

benchmarks/robustness.py runs many of them.
"""

import math
from types import SimpleNamespace

import numpy as np
from random_moorings import geometry, moment_changes_sign, restoring

from scantling import NoSolutionError
from scantling.mooring import Coefficients, Leg, Segment, Spread, Weather, swinging
from scantling.mooring.equilibrium import Verdict

COUNTS = (1, 1, 2, 3, 4, 6, 8)
FAMILY = 100


def random_leg(rng, depth, weight):
    """Chain; chain and rope; with a sinker, or a buoy; a lazy wave; floating rope; or a line to a quay."""
    rise, length, kind = depth * rng.uniform(0.8, 1.1), depth * rng.uniform(1.6, 12), rng.integers(7)
    ea = math.inf if rng.random() < 0.2 else weight * 10 ** rng.uniform(5, 7)
    a, b, c = length * (0.1 + 0.7 * rng.dirichlet([2, 1, 1]))
    point, friction = weight * depth * 10 ** rng.uniform(-1, 1), rng.choice([0, 0.7])
    rope = Segment(c, weight * rng.uniform(0.005, 0.2), weight * 10 ** rng.uniform(4, 5.5))

    def chain(size, load=0.0):
        return Segment(size, weight, ea, friction, load)

    if kind == 6:
        return Leg(depth * rng.uniform(-0.2, 0.2), [rope], depth * rng.uniform(0.3, 1.2), depth)
    middle = [[chain(b)], [chain(b)], [chain(b, point)], [chain(b, -point)], [Segment(b, -weight * rng.random(), ea)]]
    last = Segment(c, -0.01 * weight, rope.ea) if kind == 5 else rope if kind in (1, 2, 3) else chain(c)
    return Leg(rise, [chain(a), *middle[kind % 5], last], 0.0, depth)


def random_mooring(seed, count=None):
    """1 to 8 legs of up to three make-ups, under wind and perhaps current from another side, light to overwhelming."""
    rng = np.random.default_rng([seed, 1])
    drawn = rng.choice(COUNTS)
    count = count or drawn
    size, depth, weight = 10 ** rng.uniform([0.7, 1, 0.5], [2.3, 2.3, 2.5])
    around, beam = rng.uniform(0, rng.choice([2 * np.pi, 2 * np.pi, 2.0]), count), rng.uniform(0.15, 1)
    fairleads = size * (np.cos(around) + 1j * beam * np.sin(around))
    kinds = []
    while len(kinds) < min(count, 3):
        try:
            kinds.append(random_leg(rng, depth, weight))
        except NoSolutionError:  # Too short for its rise.
            continue
    legs = [kinds[n % 3] for n in range(count)]
    straight = np.array([math.sqrt(leg.length**2 - leg.rise**2) for leg in legs])
    spans = straight * (1 - 10 ** rng.uniform(*rng.choice([(-1, 0), (-2, -0.7), (-4, -1.5)]), count))
    anchors = fairleads + spans * np.exp(1j * (around + rng.normal(0, 0.5, count)))
    parts = []
    for _ in range(rng.choice([1, 2])):
        headings = np.linspace(0, 180, rng.choice([3, 5, 7, 19]))
        g = np.radians(headings)
        table = np.c_[-beam * np.cos(g), np.sin(g), size * np.sin(g) * (rng.normal(0, 0.15) + 0.3 * np.cos(g))].round(
            12
        )
        pressure = weight * depth * 10 ** rng.uniform(-2, 2.3)
        parts.append((Coefficients.of(headings, table), rng.choice([rng.uniform(0, 360), 0, 90, 180]), pressure))
    return Spread(np.c_[fairleads.real, fairleads.imag], np.c_[anchors.real, anchors.imag], legs), parts


def load_at(parts, yaw):
    own = sum(
        pressure * np.array([np.interp((heading + np.degrees(yaw)) % 360, table.headings, row) for row in table.rows.T])
        for table, heading, pressure in parts
    )
    return np.array([own[0] * np.cos(yaw) - own[1] * np.sin(yaw), own[0] * np.sin(yaw) + own[1] * np.cos(yaw), own[2]])


def afresh(curves, h):
    """For forces h, in any shape with a last axis of lines: the spans that they imply, and dH/dspan."""
    every = np.broadcast_to(np.arange(curves.weight.size), h.shape)
    implied, slope, _ = (part.reshape(h.shape) for part in curves.shape(every.ravel(), np.maximum(h, 1e-30).ravel()))
    return np.where(h > 0, implied, curves.slack_span), np.where(h > 0, curves.weight / slope, 0)


def judged(spread, parts, found):
    """With the legs solved afresh: the force left over, over the forces at work; and whether the position is stable."""
    curves, horizontal = spread.lines.curves, found.forces.horizontal
    position = np.array([found.surge, found.sway, np.radians(found.yaw)])
    return _judged(spread, parts, position, horizontal, *afresh(curves, horizontal / curves.weight))


def _judged(spread, parts, position, horizontal, implied, rate):
    levers, _, spans = geometry(spread, *position)
    wrong, yaw = np.where(horizontal > 0, rate * (spans - implied), 1e9 * np.maximum(spans - implied, 0)), position[2]
    arm = np.array([1, 1, np.hypot(*levers.T).max()])
    size = horizontal.sum() + sum(pressure for *_, pressure in parts)

    def left(move):
        there = geometry(spread, *(position + move))
        pulls = horizontal + rate * (there[2] - spans)
        return restoring(*there, pulls) + load_at(parts, yaw + move[2])

    # By differences, to either side: a table has corners. The turn must not run away to both.
    steps = 1e-7 * np.array([spans.max(), spans.max(), 1])
    twists = []
    for side in (1, -1):
        slopes = np.transpose([(left(move) - left(-move)) / 2 for move in np.diag(steps)])
        slopes[:, 2] = side * (left(side * steps * [0, 0, 1]) - left(np.zeros(3)))
        shift = np.linalg.lstsq(slopes[:2, :2], slopes[:2, 2])[0]
        twists.append((slopes[2, :2] @ shift - slopes[2, 2]) / steps[2])
    noise = 1e-4 * (size + rate.max() * arm[2] * 1e-2) * arm[2]
    return max(np.abs(left(np.zeros(3)) / arm).max(), np.abs(wrong).max()) / size, max(twists) > -noise


def holds_at_some_yaw(spread, parts):
    """Whether the moment left over changes sign round the circle, with surge and sway in balance at each yaw."""
    curves, count = spread.lines.curves, len(spread.legs)
    h = np.geomspace(1e-7, 1e4, 300)[:, None] * curves.length
    spans = curves.shape(np.tile(np.arange(count), 300), h.ravel())[0].reshape(h.shape)
    forces = np.vstack([0 * h[0], h * curves.weight, 1e4 * h[-1] * curves.weight])
    spans = np.vstack([curves.slack_span * (1 - 1e-9), spans, spans[-1] + 1e2 * curves.length])
    scale, far = sum(pressure for *_, pressure in parts), curves.length.max()
    return moment_changes_sign(spread, spans, forces, lambda yaw: load_at(parts, yaw), scale, far)


def trial(seed):
    """ "held", "unheld" (and rightly so), "false" convergence, or a "missed" equilibrium."""
    spread, parts = random_mooring(seed)
    try:
        found = spread.swing(Weather.of(*parts))
    except NoSolutionError as error:
        return "unheld" if "nothing holds" in str(error) and not holds_at_some_yaw(spread, parts) else "missed"
    imbalance, stable = judged(spread, parts, found)
    return "held" if imbalance < 1e-6 and stable else "false"


def family(seed):
    """The same for many moorings at once. Each has its own choice from a dozen legs, and its own weather."""
    (pool, parts), rng = random_mooring(10**6 + seed, 12), np.random.default_rng([seed, 2])
    present = np.array([rng.permutation(12) < rng.choice(COUNTS) for _ in range(FAMILY)])
    headings = np.where(
        rng.random((2, FAMILY)) < 0.7, rng.uniform(0, 360, (2, FAMILY)), 90 * rng.integers(3, size=(2, FAMILY))
    )
    parts = [
        (table, own, size * 10 ** rng.uniform(-1, 1, FAMILY))
        for (table, _, size), own in zip(parts, headings, strict=False)
    ]
    curves = pool.lines.curves
    try:
        found = swinging.solve(pool.lines, Weather.of(*parts), present)
    except NoSolutionError:
        return ["missed"] * FAMILY
    implied, rate = afresh(curves, found.h * (found.verdict == Verdict.HELD)[:, None])
    outcomes = []
    for i, own in enumerate(present):
        weather = [(table, heading[i], pressure[i]) for table, heading, pressure in parts]
        lines = SimpleNamespace(fairleads=pool.fairleads[own], anchors=pool.anchors[own])
        if found.verdict[i] == Verdict.HELD:
            forces = (part[i, own] for part in (found.h * curves.weight, implied, rate))
            imbalance, stable = _judged(lines, weather, found.position[i], *forces)
            outcomes.append("held" if imbalance < 1e-6 and stable else "false")
        else:
            alone = Spread(lines.fairleads, lines.anchors, [pool.legs[n] for n in np.flatnonzero(own)])
            rightly = found.verdict[i] == Verdict.SPINS and not holds_at_some_yaw(alone, weather)
            outcomes.append("unheld" if rightly else "missed")
    return outcomes
