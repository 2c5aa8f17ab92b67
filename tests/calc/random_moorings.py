"""Seeded random moorings from slack to taut, and checks that share nothing with the equilibrium solver.

benchmarks/robustness.py runs 10,000 of them.
"""

import numpy as np
from scipy.optimize import minimize

from scantling import NoSolutionError
from scantling.mooring import Chain, Spread

HALF = (389.5, 357.5, 306.5, 274.5, 223.5, 191.5, 140.5)
PRINTED = (-2.44e5, 3.657e6, 230.9e6)


def report_dock(ea=np.inf):
    """Fairleads on the dock's edges, and anchors 652 ft straight out."""
    points = [(x, 128 * side, 0, side) for x in (*HALF, *(-x for x in HALF[::-1])) for side in (-1, 1)]
    points += [(413.5 * end, y, end, 0) for y in (95, -95) for end in (1, -1)]
    fairleads, outward = np.hsplit(np.array(points), 2)
    return Spread(fairleads, fairleads + 652 * outward, Chain(90, 700, 72.5, ea))


def random_mooring(seed):
    """1 to 24 unlike lines, perhaps all to one side, under a load from a thousandth to a hundred times their weight."""
    rng = np.random.default_rng(seed)
    count, size = rng.choice([1, 2, 3, 4, 6, 8, 12, 24]), 10 ** rng.uniform(0.7, 2.6)
    around = rng.uniform(0, rng.choice([2 * np.pi, 2 * np.pi, 2.0]), count)
    fairleads = size * (np.cos(around) + 1j * rng.uniform(0.15, 1) * np.sin(around))
    rise = 10 ** rng.uniform(1, 2.5) * rng.uniform(0.7, 1.3, count)
    length, weight = rise * rng.uniform(1.3, 12, count), 10 ** rng.uniform(0.5, 2.3) * rng.uniform(0.5, 2, count)
    ea = np.where(rng.random(count) < rng.choice([0, 0.5, 1]), np.inf, weight * 10 ** rng.uniform(4.5, 8))
    chain = Chain(rise, length, weight, ea, rng.choice([0, 0.7]))
    slack, straight = chain.slack_span, chain.straight_span
    spans = [
        slack * rng.uniform(0, 1, count),
        slack + (straight - slack) * rng.uniform(0, 0.95, count),
        straight - (straight - slack) * 10 ** rng.uniform(-6, -1, count),
    ]
    span = np.choose(rng.integers(0, 3, count if rng.random() < 0.3 else 1), spans)
    anchors = fairleads + span * np.exp(1j * (around + rng.normal(0, 0.5, count)))
    force = np.mean(weight * length) * 10 ** rng.uniform(-3, 2) * np.exp(2j * np.pi * rng.random())
    load = force.real, force.imag, abs(force) * size * rng.normal() * rng.choice([0, 0.2, 1])
    return Spread(np.c_[fairleads.real, fairleads.imag], np.c_[anchors.real, anchors.imag], chain), load


def geometry(spread, surge, sway, yaw):
    turn = np.array([[np.cos(yaw), np.sin(yaw)], [-np.sin(yaw), np.cos(yaw)]])
    levers = spread.fairleads @ turn
    chords = spread.anchors - levers - [surge, sway]
    return levers, chords, np.hypot(*chords.T)


def restoring(levers, chords, spans, horizontal):
    fx, fy = (chords * (horizontal / np.maximum(spans, 1e-30))[:, None]).T
    return np.array([fx.sum(), fy.sum(), levers[:, 0] @ fy - levers[:, 1] @ fx])


def imbalance(spread, load, found):
    """The force left over at a reported position, with the lines solved afresh, over the forces at work."""
    levers, chords, spans = geometry(spread, found.surge, found.sway, np.radians(found.yaw))
    horizontal = spread.chain.forces(spans).horizontal
    left = (restoring(levers, chords, spans, horizontal) + load) / [1, 1, np.hypot(*levers.T).max()]
    return max(np.abs(left).max(), np.abs(horizontal - found.forces.horizontal).max()) / (
        horizontal.sum() + np.hypot(*load[:2])
    )


def holds_at_some_yaw(spread, load):
    chain = spread.chain
    forces = np.append(0, np.geomspace(1e-7, 1e4, 400))[:, None] * chain.weight * chain.length
    spans = chain.span_at_force(forces)
    forces, spans = np.vstack([forces, 1e4 * forces[-1]]), np.vstack([spans, spans[-1] + 1e2 * chain.length])
    return moment_changes_sign(spread, spans, forces, lambda _: load, np.hypot(*load[:2]), chain.length.max())


def moment_changes_sign(spread, spans, forces, load_at, scale, far, steps=72):
    """Whether the moment left over changes sign round the circle, with surge and sway in balance at each yaw.

    The balance minimises the lines' energy, tabulated by span and continued as a stiff spring past the table.
    """

    def pulls(at):
        return np.array([np.interp(s, spans[:, i], forces[:, i]) for i, s in enumerate(at)])

    def energy(point, yaw, load):
        levers, chords, at = geometry(spread, *point * far, yaw)
        stored = np.trapezoid(np.minimum(forces, pulls(at)), np.minimum(spans, at), axis=0).sum()
        left = restoring(levers, chords, at, pulls(at)) + load
        return (stored - point @ load[:2] * far) / (scale * far), -left[:2] / scale

    point, signs = np.zeros(2), set()
    for yaw in np.linspace(0, 2 * np.pi, steps, endpoint=False):
        load = load_at(yaw)
        point = minimize(energy, point, (yaw, load), jac=True, method="BFGS", options={"gtol": 1e-6}).x
        levers, chords, at = geometry(spread, *point * far, yaw)
        left = restoring(levers, chords, at, pulls(at)) + load
        if np.hypot(*left[:2]) < 1e-3 * (scale + pulls(at).sum()):
            signs.add(left[2] > 0)
    return len(signs) == 2


def trial(seed):
    """ "held", "unheld" (and rightly so), "false" convergence, or a "missed" equilibrium."""
    spread, load = random_mooring(seed)
    try:
        found = spread.solve(*load)
    except NoSolutionError as error:
        return "unheld" if "nothing holds" in str(error) and not holds_at_some_yaw(spread, load) else "missed"
    return "held" if imbalance(spread, load, found) < 1e-6 else "false"
