"""The text of a file whose encoding nobody stated."""

import codecs
import re

from scantling_workbooks.xlsx.errors import FileError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp932", "cp949", "cp950", "gb18030", "mac_roman"]
# What another code page looks like when it is read as Western European.
_NOT_WESTERN = re.compile(r"[^\x00-\x7f]{3}|[^\x00-\x7fÀ-ÿ\xa0°²³µ·½–—‘’“”€£§±œŒ]")


def decode(data: bytes, label: str, encoding: str | None, notes: list[str]) -> str:
    """Digits are the same in every code page, so a guess can spoil only names. It is added to `notes`."""
    encoding = encoding or _marked(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise FileError(f'there is no encoding "{encoding}": try utf-8, cp1252 or cp1251') from None
    except UnicodeError:
        guess = None if encoding or data.startswith(codecs.BOM_UTF8) else _code_page(data)
        if guess is None:
            raise FileError(
                f"{label} is not {encoding or 'UTF-8'} text: save it as UTF-8, or give --encoding"
            ) from None
        notes.append(f"{label} is not UTF-8 and was read as {guess}. If its names look wrong, give --encoding")
        text = data.decode(guess, errors="replace")
    if "\0" in text:
        raise FileError(f"{label} is neither CSV text nor an .xlsx workbook")
    return text.lstrip("\ufeff").rstrip("\x1a")


def _marked(data: bytes) -> str | None:
    """UTF-16 with no byte-order mark shows itself by the zero byte beside each digit."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:4096]
    if start.count(0) * 4 > len(start):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return None


def _code_page(data: bytes) -> str | None:
    if not _NOT_WESTERN.search(data.decode("cp1252", errors="replace")):
        return "cp1252"
    readable = data.decode("utf-8", errors="replace")
    if sum(letter > "\x7f" for letter in readable) > 3 * readable.count("\ufffd"):  # UTF-8, with a few bytes astray.
        return None
    from charset_normalizer import from_bytes

    best = from_bytes(data[:200_000].rpartition(b"\n")[0] or data, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else None
