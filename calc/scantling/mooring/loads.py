"""Steady wind, current or wave-drift load at any heading, from a table of coefficients.

A heading is the direction that the load comes from, in degrees from the bow towards starboard.
"""

import numpy as np
from numpy.typing import ArrayLike

from scantling.errors import Floats, InputError, columns, finite, not_negative, require

WIDEST_GAP = 90.0


def heading_load(heading: ArrayLike, pressure: float, headings: ArrayLike, coefficients: ArrayLike) -> Floats:
    """force_x, force_y and moment at each heading: `pressure` times the coefficients, interpolated linearly.

    `coefficients` has a row for each of `headings`, signed in the body's axes. A table that stops at
    180 is mirrored to port; one that stops at 90 is first mirrored aft.
    """
    finite(heading=heading, coefficients=coefficients)
    not_negative(pressure=pressure)
    (given,), values = columns(headings=headings), np.asarray(coefficients, dtype=float)
    if not given.size or values.shape != (given.size, 3):
        raise InputError("the table needs a surge, a sway and a yaw coefficient at each heading")
    table: dict[float, Floats] = {}
    for angle, row in zip(np.round(given, 9) % 360, values, strict=True):
        require(np.array_equal(table.setdefault(angle, row), row), "the table has two different rows for {}°", angle)
    for limit, signs in ((90, [-1, 1, -1]), (180, [1, -1, -1])):
        # Mirroring a table that stops short would invent a low value for the heading that it lacks.
        if max(table) == limit or limit == 180 == max(table) + min(table):
            table = {(2 * limit - angle) % 360: row * signs for angle, row in table.items()} | table
    angles = np.array(sorted(table))
    gaps = np.diff(angles, append=angles[0] + 360)
    message = "the table has no heading within 90° after {}°: give headings to 90, to 180, or all the way round"
    require(gaps.max() <= WIDEST_GAP, message, angles[gaps.argmax()])
    rows = np.array([table[angle] for angle in angles])
    return pressure * np.stack(
        [np.interp(np.asarray(heading, dtype=float), angles, part, period=360) for part in rows.T], axis=-1
    )
