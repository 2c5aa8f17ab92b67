"""Where the pages break: so that they are full, and none has only a few words."""

import math
from dataclasses import replace

from scantling_workbooks.book.printout.typeset import Line

LEAST_WORDS = 64
# What each fault costs, where a page that is half empty costs 1.
_CLINGING, _FEW_WORDS, _INSIDE = 6.0, 50.0, 0.12


def paginate(lines: list[Line], room: float) -> list[list[Line]]:
    """The cheapest set of breaks, by dynamic programming from the end."""
    best, ends = [math.inf] * len(lines) + [0.0], [0] * len(lines)
    for start in reversed(range(len(lines))):
        repeated = lines[start].heading
        used, words = (repeated.height if repeated else 0) - lines[start].gap, 0
        for end in range(start + 1, len(lines) + 1):
            line = lines[end - 1]
            used, words = used + line.gap + line.height, words + line.words
            if used > room and end > start + 1:
                break
            cost = best[end] + _FEW_WORDS * (words < LEAST_WORDS) + 0.3
            if end < len(lines):
                after = lines[end]
                cost += 4 * (1 - used / room) ** 2 + _CLINGING * line.clings
                cost += 0 if after.opens else _INSIDE if after.gap else 5 * _INSIDE
            if cost < best[start]:
                best[start], ends[start] = cost, end
    pages, start = [], 0
    while start < len(lines):
        first = lines[start]
        page = [replace(first.heading, title=first.title)] if first.heading else []
        page += lines[start : ends[start]]
        pages.append([replace(page[0], gap=0), *page[1:]])
        start = ends[start]
    return pages
