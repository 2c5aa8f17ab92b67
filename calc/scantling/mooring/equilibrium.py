"""Surge, sway and yaw of a body on catenary lines, for many cases at once.

Newton's method on the position and the line forces together. Each line is linearised at its own
force, not at its span, so a step past a straight chain does no harm, and an iteration needs one
explicit evaluation of each catenary instead of a solution. A case is done only when the forces
balance the load, every span agrees with its force, and the position is stable.
"""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from scantling.errors import Floats
from scantling.mooring.catenary import Catenary

MOST_ITERATIONS = 1500
_BALANCE = 1e-11  # of the forces at work
_TURN = 0.3  # radians in a step, at most
_DRIFT = 0.25  # of the longest line in a step, at most
_OVERSHOOT = 0.02  # past a straight chain in a step, as a share of its range from slack to straight
_GROWTH = 8.0  # of a force in an iteration, once it is above the load


class Verdict(IntEnum):
    HELD = 0
    DRIFTS = 1
    SPINS = 2
    OUT_OF_REACH = 3
    UNSOLVED = 4


REASONS = {
    Verdict.DRIFTS: "nothing holds the load: there is no line",
    Verdict.SPINS: "nothing holds the moment: the body would turn right round on its lines",
    Verdict.OUT_OF_REACH: "the lines cannot all reach their anchors, or would have to be straight to hold the load",
    Verdict.UNSOLVED: "no equilibrium was found",
}


@dataclass(frozen=True)
class Lines:
    """Fairleads in the body's axes and anchors in the plan, as complex numbers x + iy."""

    fairleads: NDArray[np.complex128]
    anchors: NDArray[np.complex128]
    catenary: Catenary
    weight: Floats


@dataclass(frozen=True)
class Solutions:
    """A row per case: surge, sway and yaw in radians; each line's H/w and V/w; and the stiffness matrix."""

    position: Floats
    h: Floats
    v: Floats
    stiffness: Floats
    verdict: NDArray[np.int_]


def solve(lines: Lines, loads: Floats, present: NDArray[np.bool_], start: Solutions | None = None) -> Solutions:
    """`present` marks each case's lines. `start` has a nearby solution for each case; rest is the default."""
    found = _Search(lines, loads, present, start, 1.0).run()
    # Long strides can tangle taut lines where short ones from rest do not.
    lost = np.flatnonzero(found.verdict >= Verdict.OUT_OF_REACH)
    if lost.size:
        again = _Search(lines, loads[lost], present[lost], None, 0.1).run()
        for whole, part in zip(vars(found).values(), vars(again).values(), strict=True):
            whole[lost] = part
    found.position[:, 2] -= 2 * np.pi * np.round(found.position[:, 2] / (2 * np.pi))
    return found


class _Search:
    """The cases still being solved. `stride` scales every limit on a step."""

    _PER_CASE = ("cases", "loads", "pull", "slack", "position", "h", "predicted", "growth", "reach", "last")

    def __init__(
        self, lines: Lines, loads: Floats, present: NDArray[np.bool_], start: Solutions | None, stride: float
    ) -> None:
        chain, count = lines.catenary, len(loads)
        self.lines, self.radius = lines, float(np.abs(lines.fairleads).max())
        # Steps are measured in these units, so that one bound serves along and about every axis.
        self.unit = stride * np.array([_DRIFT * chain.length.max(), _DRIFT * chain.length.max(), _TURN])
        self.arm = np.array([1.0, 1.0, self.radius or chain.length.max()])
        self.noise = 2e-15 * (np.abs(lines.anchors) + self.radius + chain.length)
        self.overshoot = stride * _OVERSHOOT * (chain.straight_span - chain.slack_span)

        self.cases, self.loads, self.pull = np.arange(count), loads, np.abs(loads / self.arm).sum(axis=1)
        self.slack = np.where(present, chain.slack_span, np.inf)
        self.position = start.position.copy() if start else np.zeros((count, 3))
        self.h = self.predicted = start.h * present if start else np.zeros(present.shape)
        self.growth, self.reach, self.last = np.full(count, _GROWTH), np.ones(count), np.zeros((count, 3))

    def run(self) -> Solutions:
        count, chain, weight = self.cases.size, self.lines.catenary, self.lines.weight
        blank = np.zeros((count, 3)), np.zeros_like(self.h), np.zeros_like(self.h), np.zeros((count, 3, 3))
        done = Solutions(*blank, np.full(count, Verdict.UNSOLVED))
        for _ in range(MOST_ITERATIONS):
            levers = self.lines.fairleads * np.exp(1j * self.position[:, 2:])
            chords = levers + (self.position[:, :1] + 1j * self.position[:, 1:2]) - self.lines.anchors
            span = np.maximum(np.abs(chords), 1e-100)
            most = np.maximum(self.pull[:, None] / weight + chain.rise, self.growth[:, None] * self.h)
            self.h = _next_force(chain, span, span > self.slack, self.h, self.predicted, most)
            gap, spring, v = _linearised(chain, span, self.h)
            force = weight * self.h
            gradient, stiffness = _assemble(chords, span, levers, force, weight * spring)
            unbalanced, mismatch = self.loads - _times(gradient, force), weight * spring * gap

            size = (self.pull + force.sum(axis=1))[:, None]
            balanced = (np.abs(unbalanced) <= _BALANCE * size * self.arm).all(axis=1)
            balanced &= (np.abs(mismatch) <= _BALANCE * size + weight * spring * self.noise).all(axis=1)
            values, axes = np.linalg.eigh(stiffness * np.outer(self.unit, self.unit))
            stable = values[:, 0] >= -1e-9 * size[:, 0] * self.radius * self.unit[2] ** 2 - 1e-14 * values[:, 2]
            verdict = self._judge(balanced & stable)
            going = verdict == Verdict.UNSOLVED
            if not going.all():
                for store, found in zip(
                    vars(done).values(), (self.position, self.h, v, stiffness, verdict), strict=True
                ):
                    store[self.cases[~going]] = found[~going]
            if not going.any():
                break

            push = _times(axes.transpose(0, 2, 1), (unbalanced - _times(gradient, mismatch)) * self.unit)
            resistance = np.maximum(np.abs(values), 1e-13 * size * self.unit[0] + 1e-300)
            along = np.clip(push / resistance, -self.reach[:, None], self.reach[:, None])
            # Balanced on a crest, as under a load that pushes straight at a single line: topple to one side.
            along[:, 0] = np.where(balanced & ~stable, 0.3, along[:, 0])
            moves = self._move(_times(axes, along), np.abs(along).max(axis=1) < self.reach, gradient, span, most)
            self.predicted = self.h + spring * (gap + moves)
            if not going.all():
                for name in self._PER_CASE:
                    setattr(self, name, getattr(self, name)[going])
        return done

    def _judge(self, held: NDArray[np.bool_]) -> NDArray[np.int_]:
        verdict = np.full(held.size, Verdict.UNSOLVED)
        verdict[np.abs(self.position[:, 2]) > 2.5 * np.pi] = Verdict.SPINS
        verdict[(self.h > 1e6 * self.lines.catenary.length).any(axis=1)] = Verdict.OUT_OF_REACH
        verdict[np.isinf(self.slack).all(axis=1)] = Verdict.DRIFTS
        verdict[held] = Verdict.HELD
        return verdict

    def _move(self, step: Floats, whole: NDArray[np.bool_], gradient: Floats, span: Floats, most: Floats) -> Floats:
        """Take as much of `step` as is safe, and return the first-order change of each span."""
        chain = self.lines.catenary
        length, before = np.linalg.norm(step, axis=1), np.linalg.norm(self.last, axis=1)
        swinging = ((step * self.last).sum(axis=1) < -0.5 * length * before) & (length > 0.7 * before)
        share = np.where(swinging, 0.5 * before / np.maximum(np.maximum(length, before), 1e-300), 1.0)
        self.reach = np.where(swinging, np.maximum(share * length, 1e-12), np.minimum(1.3 * self.reach, 1))
        # A slack line gives no warning that it is about to snap taut, so the step stops soon after one would.
        moves = _times(gradient.transpose(0, 2, 1), step * self.unit)
        taut_at = np.sqrt((chain.length * (1 + chain.stretch * most)) ** 2 - chain.rise**2)
        room = np.maximum(taut_at - span, 0) + self.overshoot
        share = np.minimum(share, 1 / np.maximum((moves / room * np.isfinite(self.slack)).max(axis=1), 1))
        # After a step that was cut short, spans left too long are no reason for forces far above the load's.
        self.growth = np.where(whole & (share == 1), _GROWTH, 1.1)
        self.last = step * share[:, None]
        self.position = self.position + self.last * self.unit
        return moves * share[:, None]


def _times(matrices: Floats, vectors: Floats) -> Floats:
    return (matrices @ vectors[:, :, None])[:, :, 0]


def _next_force(
    chain: Catenary, span: Floats, taut: NDArray[np.bool_], h: Floats, predicted: Floats, most: Floats
) -> Floats:
    """Where to linearise next: at the predicted force, unless that is a leap; then at about the span's own.

    The curve hardens, so its tangent predicts too little. `most` stops a leap at a force like the load's.
    """
    result = np.where(taut, predicted, 0.0)
    leaps = np.nonzero(taut & ((predicted <= 0.5 * h) | (predicted >= 2 * h)))
    if leaps[0].size:
        ceiling = np.where((predicted <= 0.5 * h) & (h > 0), 0.5 * h, most)[leaps]
        result[leaps] = np.maximum(predicted[leaps], np.minimum(chain.take(leaps[1]).estimate(span[leaps]), ceiling))
    return np.minimum(result, most)


def _linearised(chain: Catenary, span: Floats, h: Floats) -> tuple[Floats, Floats, Floats]:
    """The span less the one that h implies, dh/dspan, and v."""
    gap, spring, v = np.zeros_like(h), np.zeros_like(h), np.broadcast_to(chain.hanging, h.shape).copy()
    taut = np.nonzero(h)
    shape = chain.take(taut[1]).shape(h[taut])
    gap[taut], spring[taut], v[taut] = span[taut] - shape.span, 1 / np.maximum(shape.flexibility, 1e-30), shape.v
    return gap, spring, v


def _assemble(
    chords: NDArray[np.complex128], span: Floats, levers: NDArray[np.complex128], force: Floats, spring: Floats
) -> tuple[Floats, Floats]:
    """Each span's gradient by the position (cases × 3 × lines), and the stiffness matrix."""
    direction = chords / span
    lever = levers.conj() * direction  # along the line, and across it
    gradient = np.stack([direction.real, direction.imag, lever.imag], axis=1)
    sideways = np.stack([-direction.imag, direction.real, lever.real], axis=1)
    stiffness = (gradient * spring[:, None]) @ gradient.transpose(0, 2, 1)
    stiffness += (sideways * (force / span)[:, None]) @ sideways.transpose(0, 2, 1)
    stiffness[:, 2, 2] -= (force * lever.real).sum(axis=1)
    return gradient, stiffness
