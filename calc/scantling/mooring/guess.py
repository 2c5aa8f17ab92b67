"""A close guess at one equilibrium on uniform chains, in plain floats: numpy's overhead is most of one case's cost.

It is only a start for `equilibrium.py`, which checks it. So it ignores friction, and gives up on anything unusual.
"""

from math import cos, log, sin, sqrt

import numpy as np

from scantling.errors import Floats
from scantling.mooring.curves import Chains

_MOST_STEPS = 14
_MOST_YAW = 0.15  # radians. Further round, there may be another stable position, and the careful search must choose.


def guess(fairleads: np.ndarray, anchors: np.ndarray, chains: Chains, load: Floats) -> tuple[Floats, Floats] | None:
    """Surge, sway and yaw, and each line's H / w."""
    try:
        return _newton(fairleads, anchors, chains, load)
    except (ArithmeticError, ValueError):  # A chain so taut that its slopes round to nothing.
        return None


def _newton(fairleads: np.ndarray, anchors: np.ndarray, chains: Chains, load: Floats) -> tuple[Floats, Floats] | None:
    parts = (fairleads.real, fairleads.imag, anchors.real, anchors.imag, chains.weight, chains.rise, chains.length)
    fixed = np.array([*parts, chains.stretch, chains.slack_span, chains.straight_span]).T.tolist()
    force_x, force_y, moment = load.tolist()
    radius = float(np.abs(fairleads).max()) or 1.0
    pull = abs(force_x) + abs(force_y) + abs(moment) / radius
    # Of each line: h, v, the span at which it has them, dh/dspan and dv/dh.
    states = [[0.0] * 5 for _ in fixed]
    x = y = yaw = 0.0
    for _ in range(_MOST_STEPS):
        turn_c, turn_s = cos(yaw), sin(yaw)
        left_x, left_y, left_m, worst = force_x, force_y, moment, 0.0
        xx = xy = yy = xm = ym = mm = 0.0
        rooms = []
        for (fx, fy, ax, ay, w, rise, length, e, slack, straight), state in zip(fixed, states, strict=True):
            lx, ly = fx * turn_c - fy * turn_s, fx * turn_s + fy * turn_c
            dx, dy = lx + x - ax, ly + y - ay
            span = sqrt(dx * dx + dy * dy) or 1e-100
            dx, dy = dx / span, dy / span
            arm = lx * dy - ly * dx
            rooms.append((dx, dy, arm, straight - span, straight - slack))
            if span <= slack:
                state[0] = 0.0
                continue
            was, v, at, spring, climb = state
            h = was + spring * (span - at)
            if not 0.5 * was < h < 2 * was:
                taken = min((span - slack) / rise, 0.999)
                fresh = min(rise * 0.222 * ((1 - taken) ** -2 - 1) * taken**0.2, pull / w / 4 + rise)
                h = min(fresh, 0.5 * was) if was and h < was else min(max(h, fresh), max(8 * was, fresh))
            strained = 1 + e * h
            sag = 2 * rise / (strained + sqrt(strained * strained + 2 * e * rise))
            hanging = sqrt(sag * (sag + 2 * h))
            if hanging <= length:
                v, top = hanging, h + sag
                angle, cross, bend, error = log((v + top) / h), -sag / top, v / top, 0.0
                reach, upward = length - v, bend + e * v
            else:
                v = max(v + climb * (h - was), hanging)
                foot = v - length
                top, low = sqrt(h * h + v * v), sqrt(h * h + foot * foot)
                angle, cross, bend = log((v + top) / (foot + low)), h / top - h / low, v / top - foot / low
                upward = bend + e * length
                error = (rise - length * (v + foot) * (1 / (top + low) + e / 2)) / upward
                reach = cross * error
            flexibility = angle - bend + e * length - cross * cross / upward
            if flexibility <= 0:
                return None
            at = reach + h * (angle + e * length)
            state[:] = h, v + error, at, 1 / flexibility, -cross / upward
            k, side, along = w / flexibility, w * h / span, lx * dx + ly * dy
            slip = k * (span - at)
            force, worst = w * h + slip, worst + abs(slip) + abs(w * error)
            left_x, left_y, left_m = left_x - force * dx, left_y - force * dy, left_m - force * arm
            kx, ky, swing = k * dx, k * dy, side * along
            xx, xy, yy = xx + kx * dx + side * dy * dy, xy + (kx - side * dx) * dy, yy + ky * dy + side * dx * dx
            xm, ym, mm = (
                xm + kx * arm - swing * dy,
                ym + ky * arm + swing * dx,
                mm + k * arm * arm + swing * (along - span),
            )
        area = xx * yy - xy * xy
        if area <= 1e-9 * xx * yy or not area:
            return None
        px, py = (yy * xm - xy * ym) / area, (xx * ym - xy * xm) / area
        twist = mm - xm * px - ym * py
        if twist <= 0:
            return None
        step_m = (left_m - px * left_x - py * left_y) / twist
        step_x, step_y = (
            (yy * left_x - xy * left_y) / area - px * step_m,
            (xx * left_y - xy * left_x) / area - py * step_m,
        )
        share = 1.0
        for dx, dy, arm, room, reach in rooms:  # A step stops about where a chain would come straight.
            move = dx * step_x + dy * step_y + arm * step_m
            if move > room and move * share > (room := max(room, 0.03 * reach)):
                share = room / move
        x, y, yaw = x + share * step_x, y + share * step_y, yaw + share * step_m
        if abs(yaw) > _MOST_YAW:
            return None
        if abs(left_x) + abs(left_y) + abs(left_m) / radius + worst <= 3e-7 * pull:
            moved = np.abs(fairleads * complex(cos(yaw), sin(yaw)) + complex(x, y) - anchors)
            now, _, before, slope, _ = np.array(states).T
            return np.array([x, y, yaw]), np.where(now > 0, np.maximum(now + slope * (moved - before), 0), 0)
    return None
