"""The dynamic design analysis method: each mode under its own input, and the NRL sum at each section."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from scantling.errors import Floats
from scantling.shock.modes import Modes, Span
from scantling.shock.spectrum import Spectrum

CLOSE = 0.1  # Of two frequencies' mean.
SIGNIFICANT = 0.1  # Of the greatest summed moment, or shear.


@dataclass(frozen=True)
class Response:
    """`inputs` are in g. The moments at the `stations`, and the shears between them, have a column for each mode."""

    modes: Modes
    inputs: Floats
    stations: Floats
    modal_moments: Floats
    modal_shears: Floats

    @property
    def moment(self) -> Floats:
        """The sum is convex along each length, so it is greatest at a station."""
        return nrl_sum(self.modal_moments)

    @property
    def shear(self) -> Floats:
        return nrl_sum(self.modal_shears)

    @property
    def close_to(self) -> NDArray[np.intp]:
        """For each mode, the number from 1 of the nearest that is closely spaced, or 0. Slight ones do not count."""
        hertz = self.modes.frequencies
        shares = (np.abs(modal).max(axis=0) / nrl_sum(modal).max() for modal in (self.modal_moments, self.modal_shears))
        counts = np.maximum(*shares) >= SIGNIFICANT
        apart = 2 * np.abs(hertz[:, None] - hertz) / (hertz[:, None] + hertz)
        apart[~np.outer(counts, counts) | np.eye(hertz.size, dtype=bool)] = np.inf
        return np.where(apart.min(axis=1) <= CLOSE, apart.argmin(axis=1) + 1, 0)


def nrl_sum(modal: Floats) -> Floats:
    """Along the last axis: the largest size, plus the root of the sum of the others' squares."""
    sizes = np.sort(np.abs(modal), axis=-1)
    return sizes[..., -1] + np.sqrt((sizes[..., :-1] ** 2).sum(axis=-1))


def respond(span: Span, weights: Floats, spectrum: Spectrum, gravity: float) -> Response:
    modes = span.modes(weights, gravity)
    inputs = spectrum.inputs(modes.effective_weights, modes.frequencies, gravity)
    moments, shears = (unit @ (modes.forces * inputs) for unit in span.unit_forces)
    return Response(modes, inputs, span.stations, moments, shears)
