"""Legs worked forwards from their forces, which needs no solver, and seeded random ones."""

import math

from scantling.mooring import Leg, Segment


def step(h, v, weight, ea, length):
    """Across and up a hanging length, from the vertical force at its start."""
    end = v + weight * length
    if not weight:
        return length * (h / math.hypot(h, v) + h / ea), length * (v / math.hypot(h, v) + v / ea)
    across = h / weight * (math.asinh(end / h) - math.asinh(v / h)) + h * length / ea
    return across, (math.hypot(h, end) - math.hypot(h, v)) / weight + (v + end) * length / (2 * ea)


def forward(h, start, segments):
    """From the anchor up. `start` is V there or, if the leg lies on the bottom, minus the weight that lies.

    Returns the span, the rise, V at the fairlead, H at the anchor, the length that lies, and the lowest and highest z.
    """
    return _walk(h, start, segments, grounded=True)


def hanging(h, start, segments):
    """The same for a leg that touches nothing, and whose V at the anchor may be negative."""
    return _walk(h, start, segments, grounded=False)


def _walk(h, v, segments, grounded):
    x = z = lying = low = high = 0.0
    resting = []
    for part in segments:
        flat = min(part.length, -v / part.weight) if grounded and v < 0 else 0.0
        v += part.weight * flat
        resting.append([part, flat, 0.0])
        if flat < part.length:
            v, grounded = (0.0 if flat else v), False
            if part.weight and 0 < -v / part.weight < part.length - flat:  # A sag, or a hog.
                turn = z + step(h, v, part.weight, part.ea, -v / part.weight)[1]
                low, high = min(low, turn), max(high, turn)
            across, up = step(h, v, part.weight, part.ea, part.length - flat)
            x, z, v = x + across, z + up, v + part.weight * (part.length - flat)
        elif part.point_weight > 0:
            resting[-1][2] = min(part.point_weight, -v)
        v, lying, low, high = v + part.point_weight, lying + flat, min(low, z), max(high, z)
    pull = h
    for part, flat, sinker in reversed(resting):
        pull = max(pull - part.friction * sinker, 0.0)
        grip = part.friction * part.weight * (flat > 0)
        taut = min(flat, pull / grip) if grip else flat
        x += flat + taut * (pull - grip * taut / 2) / part.ea
        pull = max(pull - grip * flat, 0.0)
    return x, z, v, pull, lying, low, high


def random_segments(random, floats):
    """1 to 10 of chain, wire and rope. With `floats`, some are buoyant or neutral, and there are buoys."""
    parts = []
    for _ in range(random.choice([1, 2, 2, 3, 3, 4, 6, 10])):
        weight, length = 10 ** random.uniform(0.5, 3.3), 10 ** random.uniform(0.8, 2.6)
        ea = math.inf if random.random() < 0.25 else 10 ** random.uniform(6.5, 9.3)
        point = 10 ** random.uniform(3, 5) * (random.random() < 0.3)
        if floats:
            weight *= random.choice([1, 1, 1, -1, -0.01, 0], p=[0.3, 0.2, 0.2, 0.15, 0.1, 0.05]) if parts else 1
            point *= random.choice([1, -1, -1])
        parts.append(Segment(length, float(weight), ea, float(random.choice([0, 0.7])), float(point)))
    return parts


def random_leg(random):
    """A leg, its span, and its forces as MOOR_LINE gives them. It touches the bottom next to its anchor, or nowhere."""
    while True:
        parts = random_segments(random, random.random() < 0.6)
        size = sum(abs(part.weight) * part.length + abs(part.point_weight) for part in parts)
        h, free = size * 10 ** random.uniform(-2.5, 1.3), random.random() < 0.3
        sinking = next((j for j, part in enumerate(parts) if part.weight <= 0 or part.point_weight < 0), len(parts) - 1)
        most = sum(part.weight * part.length + part.point_weight for part in parts[:sinking])
        most += max(parts[sinking].weight, 0) * parts[sinking].length
        start = size * random.normal(0, 0.4) if free else most * random.uniform(-0.999, 0.4)
        span, rise, v, pull, lying, low, _ = (hanging if free else forward)(h, start, parts)
        length = sum(part.length for part in parts)
        if abs(rise) < 0.99 * length and (free or (low >= 0 and rise > 1e-3 * length)):
            leg = Leg(rise, parts, -low + length * random.uniform(0.001, 0.1) if free else 0.0)
            anchor = abs(start) if free else max(start, 0.0)
            return leg, span, (h, abs(v), math.hypot(h, v), pull, anchor, lying)
