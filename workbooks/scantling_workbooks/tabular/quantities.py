"""Numbers typed with a unit, converted to the unit of the cell that takes them."""

import re
import unicodedata
from fractions import Fraction
from functools import cache
from typing import Any

from scantling_addin.typed import parse_number
from scantling_workbooks.xlsx.errors import FileError

LONGEST_UNIT = 40
_QUANTITY = re.compile(r"([-+−]?(?:(?:\d+[ -])?\d+/[1-9]\d*|[\d.,' ]*\d(?:[eE][-+]?\d+)?))\s*([^\W\d_²³⁴].*|[°'\"′″])")
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:['′]|ft)[ -]*(\d+(?:\.\d+| \d+/[1-9]\d*)?) ?(?:[\"″]|in)")
# Engineers' words, in any case, that Pint reads otherwise or not at all. A pound is a force here.
_WORDS = {
    word: meaning
    for meaning, words in {
        "lbf": "lb lbs lbf pound pounds",
        "kip": "kip kips klb klbf",
        "knot": "kt kts knot knots",
        "degree": "deg degree degrees °",
        "foot": "ft feet foot ' ′",
        "inch": 'in inch inches " ″',
        "(kilometer/hour)": "kph kmh kmph",
        "(foot/second)": "fps",
        "(inch/second)": "ips",
        "(lbf/foot)": "plf",
        "(lbf/foot**2)": "psf",
        "(lbf/foot**3)": "pcf",
        "thou": "mil mils thou",
        "chain_shot": "shot shots",
        "megapsi": "msi",
        "(kN*m)": "knm",
        "(N*mm)": "nmm",
        "(foot*kip)": "ftkip ftkips kipft",
        "meter": "metre metres meter meters",
        "second": "s sec",
        "hour": "h hr",
        "tonne": "t te",
        "force_metric_ton": "tf tonnef",
        "force_long_ton": "ltf",
        "force_short_ton": "stf",
        **{unit: unit.lower() for unit in "N MN Pa kPa MPa GPa psi ksi mph mm cm m km kg kgf bar".split()},
    }.items()
    for word in words.split()
}
_TONS = {"ton", "tons", "tonf", "tn"}


def split_quantity(text: str) -> tuple[str, str] | None:
    """The number and the unit of "80 knots" or "1 1/2 in"."""
    match = _QUANTITY.fullmatch(text.strip())
    return (match[1].strip(), match[2]) if match else None


def read_quantity(text: str, wanted: str, label: str) -> float | None:
    """`text` in the unit `wanted`, which is empty for a plain number. None if it is no number with a unit."""
    if both := _FEET_AND_INCHES.fullmatch(text.strip()):
        text = f"{12 * int(both[1]) + sum(map(Fraction, both[2].split())) + 0.0} in"
    if not (parts := split_quantity(text)):
        return None
    number, unit = parts
    if "/" in number:
        size = float(sum(map(Fraction, re.split("[ -]", number.lstrip("-+−"))))) * (-1 if number[0] in "-−" else 1)
    else:
        size = parse_number(number, label)
    return scaled(size, factor(unit, wanted, label))


def scaled(value: float, by: float) -> float:
    return float(f"{value * by:.14g}")  # Without the noise of the conversion: 304.8 mm is 12 in.


def factor(given: str, wanted: str, label: str) -> float:
    """What a number in the unit `given` is multiplied by."""
    if not wanted:
        raise FileError(f'{label} is a plain number, and takes no unit such as "{given[:LONGEST_UNIT]}"')
    if _TONS & set(re.findall("[a-z]+", given.casefold())):
        raise FileError(
            f"{label}: \"{given}\" is ambiguous. Write tf for a tonne's weight (2,205 lb), ltf for a long ton's "
            "(2,240 lb) or stf for a short ton's (2,000 lb)"
        )
    own, readings = _readings(wanted)[0], _readings(given)
    if not readings:
        raise FileError(f'{label} must be a number, in {wanted} or with its unit: "{given[:LONGEST_UNIT]}" is no unit')
    for reading in readings:
        # Root units, unlike dimensions, tell an angle from a plain number.
        if reading.units == own.units:
            return float(reading.magnitude / own.magnitude)
    weighed = any((reading * _readings("g")[0]).to_base_units().units == own.units for reading in readings)
    hint = ". That is a mass: for its weight, write kgf or tf in place of kg or t" * weighed
    raise FileError(f'{label} is in {wanted}, and "{given}" measures something else{hint}')


def is_known(text: str) -> bool:
    """Whether it is one of the units that engineers write, which needs no look in Pint."""
    words = _words(text)
    return bool(words) and all(word.casefold() in {*_WORDS, *_TONS, "kn", "rad", "tonne", "tonnes"} for word in words)


def _words(text: str) -> list[str]:
    return [word for word in re.findall(r"[^\W\d_]+|[°'\"]", unicodedata.normalize("NFKC", text)) if word != "per"]


@cache
def _readings(text: str) -> list[Any]:
    """One of the unit, in SI's base units, in each way that it may be meant. The workbooks' own way comes first."""
    plain = unicodedata.normalize("NFKC", text.replace("″", '"')).strip().removesuffix(".")
    plain = re.sub(r"(?i)^in +(?=\w)(?!lb|kip)", "", plain)  # As in the heading "Length in ft".
    plain = re.sub(r"(?i)\b(sq|cu)\.? ?(ft|in|mm|cm|m)\b", lambda m: m[2] + "23"[m[1].lower() == "cu"], plain)
    if " per " in plain:
        plain = "({})/({})".format(*plain.split(" per ", 1))
    plain = re.sub(r"[·⋅*-]|(?<=\w) +(?=\w)", "*", plain.replace("**", "^"))
    plain = re.sub(r"\^?(\d)", r"**\1", plain)
    if len(text) > LONGEST_UNIT or re.search(r"\d\W*\d|[^\w/*()°'\"′ ]", plain):
        return []
    found = []
    for own in ({"kn": "knot", "g": "standard_gravity"}, {"kn": "kN", "lb": "pound"}):
        words = _WORDS | own

        def spelt(match: re.Match[str], words: dict[str, str] = words) -> str:
            return {"kN": "kN", "mN": "mN", "Nm": "(N*m)"}.get(match[0]) or words.get(match[0].casefold(), match[0])

        try:
            found.append(_registry().Quantity(1.0, re.sub(r"[^\W\d_]+|[°'\"′]", spelt, plain)).to_base_units())
        except Exception:  # Pint's parser raises errors of many kinds.
            continue
    return found


@cache
def _registry() -> Any:
    import pint  # Slow to import, and only needed when a unit is typed.

    registry: Any = pint.UnitRegistry(on_redefinition="ignore")
    registry.define("chain_shot = 90 foot")  # Pint's own shot is a measure of drink.
    return registry
