"""The width of text in the font that LibreOffice will use, which is not always the one that a workbook names."""

import shutil
import subprocess
from functools import cache
from typing import Any

from PIL import ImageFont

_EM = 200


class Font:
    def __init__(self, name: str) -> None:
        self.name = name

    def width(self, text: str, size: float, bold: bool = False) -> float:
        """In points."""
        return _width(self.name, bold, text) * size

    def lines(self, text: str, room: float, size: float, bold: bool = False) -> int:
        """How many lines the text takes when it is wrapped."""
        count, space = 0, self.width(" ", size, bold)
        for paragraph in text.split("\n"):
            count, used = count + 1, -space
            for word in (self.width(word, size, bold) for word in paragraph.split(" ")):
                if used > 0 and used + space + word > room:
                    count, used = count + 1, -space
                used += space + word
                while used > room:
                    count, used = count + 1, used - room
        return count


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
