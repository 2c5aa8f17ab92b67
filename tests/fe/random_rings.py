"""Seeded random rings that fill the validated proportions."""

import math

import numpy as np
from ring_model import Ring


def random_ring(seed):
    """Two in three are hollow. Half of those have walls and plates near the cylinder's thickness, as most jobs do."""
    random = np.random.default_rng(seed)

    def between(low, high):
        """Even in the logarithm, but one draw in five is at a limit."""
        return low * (high / low) ** min(max(random.uniform(-0.125, 1.125), 0), 1)

    d, poisson = between(5, 200), 0.3 if seed % 4 else round(random.uniform(0, 0.45), 2)
    t = d / between(10, 600)
    while True:
        width = d * between(0.015, 0.8)
        length = between(2.5 * math.sqrt(d * t), 20 * d)
        if seed % 3 == 0:
            h = min(max(width / between(0.5, 20), 0.4 * t), 80 * t)
            if width >= 2 * t and 0.5 <= width / h <= 20:
                return Ring(d - width, d, h, t, length, poisson=poisson)
            continue
        h, webs = width * between(0.25, 4), round(between(4, 96))
        inner, outer, plate, web = (t * (between(0.8, 2) if seed % 3 == 1 else between(0.4, 4)) for _ in range(4))
        sheets = (inner, outer, plate, web, t)
        roomy = min(width, h) >= 4 * max(sheets) and 2 * math.pi * (d - width) / webs >= 4 * max(sheets)
        if roomy and web <= 5 * min(sheets) and max(width, h) <= 200 * min(sheets):
            return Ring(d - width, d, h, t, length, inner, outer, plate, webs, web, poisson)
