"""Numbers, headings and names as people type them."""

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable

from scantling import InputError

_NUMBER = re.compile(r"([+-]?)\s?([\d.,' ]*\d[.,]?)((?:[eE][+-]?\d+)?)\s?(%?)", re.ASCII)
_UNIT = re.compile(r"(.*?)\s*(?:\((.*)\)|\[(.*)\])\s*", re.DOTALL)


class AmbiguousNumber(InputError):
    """Digits that read as two different numbers in two countries."""


def readings(text: str) -> dict[str, float]:
    """What `text` is worth under each decimal mark with which it is a well-formed number."""
    # NFKC would read 10² as 102, so only spaces, signs and full-width forms are folded.
    folded = "".join(unicodedata.normalize("NFKC", c) if c.isspace() or c > "\uff00" else c for c in text)
    match = _NUMBER.fullmatch(folded.strip().replace("−", "-").replace("’", "'"))
    if not match:
        return {}
    sign, digits, exponent, percent = match.groups()
    found = {}
    for mark, other in (".,", ",."):
        whole, _, fraction = digits.partition(mark)
        grouped = re.fullmatch(rf"\d*|[1-9]\d{{0,2}}([{other}' ])\d{{3}}(?:\1\d{{3}})*", whole)
        if grouped and re.fullmatch(r"\d*", fraction):
            value = float(f"{sign}{re.sub('[^0-9]', '', whole)}.{fraction}{exponent}")
            if math.isfinite(value):
                found[mark] = value / 100 if percent else value
    return found


def parse_number(text: str, label: str, decimal: str | None = None) -> float:
    """A number from text. With no `decimal` mark known, 1.234 has a decimal point and 1,234 is refused."""
    found = readings(text)
    if not found:
        raise InputError(f'{label} must be a number, not the text "{text[:40]}"')
    if decimal in found:
        return found[decimal]
    if len(set(found.values())) > 1 and "," in text:
        raise ambiguous(text, label)
    return found.get(".", found.get(",", 0.0))


def ambiguous(text: str, label: str) -> AmbiguousNumber:
    small, large = sorted(readings(text).values(), key=abs)
    return AmbiguousNumber(
        f'{label} is ambiguous: "{text}" could be {large:.15g} or {small:.15g}. '
        "Write it with no thousands separator, or with a different number of decimals"
    )


def key(text: str) -> str:
    """A heading or name without its case, spacing and punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKC", text).casefold() if c.isalnum())


def split_heading(heading: str) -> tuple[str, str]:
    """The key of "Fairlead x (ft)", and its unit."""
    label, unit = label_and_unit(heading)
    return key(label), unit or ""


def label_and_unit(heading: str) -> tuple[str, str | None]:
    """A heading's words as written, and what its brackets hold, if it has any."""
    match = _UNIT.fullmatch(heading)
    return (match[1], (match[2] or match[3] or "").strip()) if match else (heading.strip(), None)


def suggestion(word: str, known: Iterable[str]) -> str:
    """ "; did you mean …?" for the nearest known word, or nothing."""
    keys = {key(name): name for name in known}
    near = difflib.get_close_matches(key(word), keys, 1)
    return f"; did you mean {keys[near[0]]}?" if near else ""
