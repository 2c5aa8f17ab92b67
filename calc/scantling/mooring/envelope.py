"""The worst that a mooring meets over many loads, intact and with each line missing in turn."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from scantling.errors import Floats, InputError, finite
from scantling.mooring.chain import end_forces
from scantling.mooring.equilibrium import REASONS, Verdict
from scantling.mooring.spread import Spread

MOST_CASES = 5_000_000


@dataclass(frozen=True)
class Envelope:
    """The first four have a row per load and a column per state: 0 is intact, and n has line n missing.

    `tension` is the greatest fairlead tension, in line `line` (from 0). It and `offset` are NaN for a case with
    no equilibrium. The rest are each line's extremes over the cases that have one: a row for intact, one for damaged.
    """

    tension: Floats
    line: NDArray[np.int_]
    offset: Floats
    verdict: NDArray[np.int_]
    line_tension: Floats
    anchor_horizontal: Floats
    anchor_vertical: Floats
    on_bottom: Floats

    def failure(self, load: int, state: int) -> str | None:
        """Why that case has no equilibrium, or None if it has."""
        return REASONS.get(Verdict(self.verdict[load, state]))

    def worst_damaged(self, load: int) -> int:
        """The first state with no equilibrium or, if all have one, that with the greatest tension."""
        return 1 + int(first_greatest(np.nan_to_num(self.tension[load, 1:], nan=np.inf)))


def envelope(spread: Spread, loads: ArrayLike, missing: bool = True) -> Envelope:
    """`loads` has a row (force_x, force_y, moment) per case. Without `missing`, only the intact state is solved."""
    table, lines = np.atleast_2d(np.asarray(loads, dtype=float)), spread.lines
    finite(loads=table)
    count = lines.weight.size
    shape = (len(table), 1 + count * missing)
    if table.shape[1:] != (3,) or not 0 < shape[0] * shape[1] <= MOST_CASES:
        raise InputError(f"loads needs rows of force_x, force_y and moment, making at most {MOST_CASES:,} cases")
    tension, offset, line, verdict = np.empty(shape), np.empty(shape), np.empty(shape, int), np.empty(shape, int)
    greatest, least = np.zeros((3, 2, count)), np.full((2, count), lines.catenary.length)
    for rows, states, found in spread.states(table, missing):
        held, damaged = found.verdict == Verdict.HELD, int(states[0] > 0)
        counted = held[:, None] & (np.arange(1, count + 1) != states[:, None])
        _, _, pull, anchor, uplift, lying = end_forces(lines.catenary, lines.weight, found.h, found.v)
        forces = np.where(counted, [pull, anchor, uplift], 0.0)
        tension[rows, states] = np.where(held, forces[0].max(axis=1), np.nan)
        offset[rows, states] = np.where(held, np.hypot(*found.position[:, :2].T), np.nan)
        line[rows, states], verdict[rows, states] = first_greatest(forces[0]), found.verdict
        greatest[:, damaged] = np.maximum(greatest[:, damaged], forces.max(axis=1))
        least[damaged] = np.minimum(least[damaged], np.where(counted, lying, np.inf).min(axis=0))
    return Envelope(tension, line, offset, verdict, greatest[0], greatest[1], greatest[2], least)


def first_greatest(values: Floats) -> NDArray[np.intp]:
    """Along the last axis. Rounding does not choose between the equal lines of a symmetrical mooring."""
    return np.argmax(values >= values.max(axis=-1, keepdims=True) * (1 - 1e-8), axis=-1)
