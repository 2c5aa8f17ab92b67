"""The width of text in the font that LibreOffice will use, which is not always the one that a workbook names."""

import math
import shutil
import subprocess
from functools import cache
from typing import Any

from PIL import ImageFont

_EM, _LEADING = 200, 1.23


class Font:
    def __init__(self, name: str) -> None:
        self.name = name

    def width(self, text: str, size: float, bold: bool = False) -> float:
        """In points."""
        return _width(self.name, bold, text) * size

    def wrapped(self, text: str, room: float, size: float, bold: bool = False) -> list[str]:
        """The text's lines, broken at spaces."""
        lines: list[str] = []
        for paragraph in text.split("\n"):
            lines.append("")
            for word in paragraph.split(" "):
                if lines[-1] and self.width(f"{lines[-1]} {word}", size, bold) > room:
                    lines.append("")
                lines[-1] += " " * bool(lines[-1]) + word
        return lines

    def height(self, text: str, room: float, size: float, bold: bool = False) -> float:
        """A word that is too long for a line runs on to the next."""
        widths = (self.width(line, size, bold) for line in self.wrapped(text, room, size, bold))
        return _LEADING * size * sum(max(math.ceil(width / max(room, size) - 0.02), 1) for width in widths)


@cache
def _width(name: str, bold: bool, text: str) -> float:
    return float(_face(name, bold).getlength(text)) / _EM


@cache
def _face(name: str, bold: bool) -> Any:
    """Failing the real one, Pillow's own, which is a little wider than Calibri."""
    files = [f"{name.casefold()}{'b' * bold}.ttf"]
    if matcher := shutil.which("fc-match"):
        command = [matcher, "-f", "%{file}", "--", name + ":bold" * bold]
        files.insert(0, subprocess.run(command, capture_output=True, text=True, errors="replace").stdout)
    for file in filter(None, files):
        try:
            return ImageFont.truetype(file, _EM)
        except OSError:
            continue
    return ImageFont.load_default(_EM)
