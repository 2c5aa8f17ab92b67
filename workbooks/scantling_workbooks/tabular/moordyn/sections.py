"""The syntax of a MoorDyn file: its sections, their rows, and the numbers in them."""

import math
import re
from dataclasses import dataclass

from scantling_workbooks.xlsx.errors import FileError

_TITLES = {
    "LINE TYPES": "LINE TYPES|LINE DICTIONARY",
    "ROD TYPES": "ROD TYPES|ROD DICTIONARY",
    "BODIES": "BODIES|BODY LIST|BODY PROPERTIES",
    "RODS": "RODS|ROD LIST|ROD PROPERTIES",
    "POINTS": "POINTS|POINT LIST|(POINT|CONNECTION|NODE) PROPERTIES",
    "LINES": "LINES|LINE LIST|LINE PROPERTIES",
    "OPTIONS": "OPTIONS",
    "OUTPUTS": "OUTPUTS?",
    "EXTERNAL LOADS": "EXTERNAL LOADS",
    "FAILURE": "FAILURES?",
    "CONTROL": "CONTROL",
}
_NUMBER = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)([eEdD][+-]?\d+)?", re.ASCII)
_VERSION_1 = "this is a MoorDyn v1 file, whose columns are in another order: convert it to v2"


@dataclass(frozen=True)
class Row:
    """`label` is what a message calls it, such as "point 3"."""

    label: str
    words: list[str]

    def word(self, column: int, name: str) -> str:
        if column >= len(self.words):
            raise FileError(f"{self.label} has no {name}: its row is too short")
        return self.words[column]

    def number(self, column: int, name: str, least: float = -math.inf) -> float:
        return number(self.word(column, name), f"the {name} of {self.label}", least)

    def refused(self, why: str) -> FileError:
        return FileError(f"{self.label} {why}")


def is_number(word: str) -> bool:
    return _NUMBER.fullmatch(word) is not None


def number(word: str, label: str, least: float = -math.inf) -> float:
    """As Fortran writes one, too: 1.5D6."""
    value = float(word.lower().replace("d", "e")) if is_number(word) else math.nan
    if not abs(value) < 1e30:
        raise FileError(f'{label} must be a number, not "{word[:40]}"')
    if value < least:
        raise FileError(f"{label} must be {least:g} or more, not {word[:40]}")
    return value


def read_sections(text: str) -> dict[str, list[list[str]]]:
    """The words of each row by section, without comments, blank rows or headings. An absent section is empty."""
    sections: dict[str, list[list[str]]] = {name: [] for name in _TITLES}
    current = None
    for count, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        words = re.split("[#!]", line, maxsplit=1)[0].split()
        if any("---" in word for word in words):
            current = _section(" ".join(words).upper())
            if current and sections[current]:
                raise FileError(f"row {count} starts a second {current} section")
        elif words and current:
            sections[current].append(words)
        elif words and is_number(words[0]) and any(sections.values()):
            # Passing over it might lose a leg.
            raise FileError(f"row {count} is in no section that MoorDyn has: look at the row of dashes above it")
    if _is_version_1(sections):
        raise FileError(_VERSION_1)
    return {name: rows if name == "OPTIONS" else _under_headings(rows) for name, rows in sections.items()}


def by_id(rows: list[list[str]], noun: str) -> dict[str, Row]:
    """A table's rows by their first word."""
    found: dict[str, Row] = {}
    for words in rows:
        row = Row(f"{noun} {words[0][:40]}", words)
        if words[0] in found:
            raise row.refused("is given twice")
        found[words[0]] = row
    return found


def _section(title: str) -> str | None:
    if "MOORDYN" in title and "OPTIONS" not in title:
        return None
    return next((name for name, titles in _TITLES.items() if re.search(rf"\b({titles})\b", title)), None)


def _is_version_1(sections: dict[str, list[list[str]]]) -> bool:
    """Its tables start with a count, its points have forces, and its lines have their length third."""
    heading = {name: [word.lower() for word in rows[0]] if rows else [] for name, rows in sections.items()}
    counted = any(words[1:2] in (["ntypes"], ["nconnects"], ["nlines"]) for words in heading.values())
    return counted or "fx" in heading["POINTS"] or "len" in "".join(heading["LINES"][2:3])


def _under_headings(rows: list[list[str]]) -> list[list[str]]:
    """There should be two rows of headings, but a row with a number in it is never taken for one."""
    return [words for i, words in enumerate(rows) if i >= 2 or any(map(is_number, words))]
