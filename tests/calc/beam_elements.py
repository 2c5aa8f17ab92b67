"""DDAM by Timoshenko beam elements and the stiffness method. It shares no code with scantling.shock."""

from itertools import pairwise

import numpy as np
from scipy.linalg import eig

G = 386.4
# From NRL 1396 as restated: Ca, Cv, and the factors for vertical, athwartship and fore-and-aft.
INPUTS = {
    "surface hull": (20, 60, 1, 0.4, 0.2),
    "surface deck": (10, 30, 1, 0.4, 0.4),
    "surface shell": (40, 120, 1, 0.2, 0.1),
    "submarine hull": (10.4, 20, 1, 1, 0.4),
    "submarine deck": (5.2, 10, 1, 2, 0.8),
    "submarine shell": (52, 100, 1, 0.2, 0.08),
}


def element(length, ei, ga):
    phi, a = 12 * ei / (ga * length**2), length
    rows = [
        [12, 6 * a, -12, 6 * a],
        [6 * a, (4 + phi) * a * a, -6 * a, (2 - phi) * a * a],
        [-12, -6 * a, 12, -6 * a],
        [6 * a, (2 - phi) * a * a, -6 * a, (4 + phi) * a * a],
    ]
    return ei / (a**3 * (1 + phi)) * np.array(rows)


def level(ship, mounting, direction, basis, pounds, omega):
    ca, cv, *factors = INPUTS[f"{ship} {mounting}"]
    w, factor = pounds / 1000, factors[["vertical", "athwartship", "fore-and-aft"].index(direction)]
    if ship == "surface":
        a, v = ca * (37.5 + w) * (12 + w) / (6 + w) ** 2, cv * (12 + w) / (6 + w)
    else:
        a, v = ca * (480 + w) / (20 + w), cv * (480 + w) / (100 + w)
    return max(6, factor * min(a, v * (0.5 if basis == "plastic" else 1) * omega / G))


def solve(span, supports, masses, ei, ga, shock, per_length=0, elements=1):
    """Frequencies, effective weights, and the summed moment at each node and shear in each element."""
    given = sorted({0, span, *(x for x, _ in masses)})
    cuts = (np.linspace(a, b, 2 + int(elements * (b - a) / span))[1:] for a, b in pairwise(given))
    nodes = np.concatenate([[0], *cuts])
    lengths, size = np.diff(nodes), 2 * len(nodes)
    parts, stiffness, weights = [element(a, ei, ga) for a in lengths], np.zeros((size, size)), np.zeros(size)
    for i, part in enumerate(parts):
        stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += part
        weights[[2 * i, 2 * i + 2]] += per_length * lengths[i] / 2
    for x, weight in masses:
        weights[2 * np.abs(nodes - x).argmin()] += weight
    held = {"pinned": [0], "clamped": [0, 1], "free": []}
    first, second = supports.split("-")
    free = np.setdiff1d(range(size), held[first] + [size - 2 + i for i in held[second]])
    heavy, light = free[weights[free] > 0], free[weights[free] == 0]
    follow = -np.linalg.solve(stiffness[np.ix_(light, light)], stiffness[np.ix_(light, heavy)])
    squares, shapes = eig(
        (stiffness[np.ix_(heavy, heavy)] + stiffness[np.ix_(heavy, light)] @ follow) * G / weights[heavy, None]
    )
    hertz, effective, moments, shears = [], [], [], []
    for n in np.argsort(squares.real):
        omega, shape, w = np.sqrt(squares[n].real), shapes[:, n].real, weights[heavy]
        share = w @ shape / (w @ shape**2)
        moved = np.zeros(size)
        moved[heavy] = shape * share * level(*shock, share * w @ shape, omega) * G / omega**2
        moved[light] = follow @ moved[heavy]
        ends = np.array([part @ moved[2 * i : 2 * i + 4] for i, part in enumerate(parts)])
        hertz.append(omega / 2 / np.pi)
        effective.append(share * w @ shape)
        moments.append([*ends[:, 1], ends[-1, 3]])
        shears.append(ends[:, 0])
    return np.array(hertz), np.array(effective), summed(moments), summed(shears)


def summed(modal):
    sizes = np.abs(modal)
    largest = sizes.max(axis=0)
    return largest + np.sqrt(np.maximum((sizes**2).sum(axis=0) - largest**2, 0))
