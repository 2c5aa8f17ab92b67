"""scantling.oxt: the files of `extension`, with the Basic wrappers and the worker's command."""

import io
import json
import zipfile
import zlib
from pathlib import Path

from scantling_addin.declare import CellFunction
from scantling_addin.functions import FUNCTIONS
from scantling_addin.installing import PYTHON_FLAGS

IDENTIFIER = "org.scantling.functions"
_HERE = Path(__file__).parent
_DESCRIPTION = """<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{identifier}"/>
  <version value="{version}"/>
  <display-name><name lang="en">Scantling cell functions</name></display-name>
</description>
"""


def extension(python: str) -> tuple[bytes, str]:
    """The file, and its version: a checksum, which tells whether an installed copy is this one."""
    source = _HERE / "extension"
    parts = {
        path.relative_to(source).as_posix(): path.read_bytes()
        for path in sorted(source.rglob("*"))
        if path.is_file() and "__pycache__" not in path.parts
    }
    command = [python, *PYTHON_FLAGS, "-m", "scantling_addin.libreoffice.worker"]
    parts["settings.json"] = json.dumps({"command": command, "functions": list(FUNCTIONS), "basic": basic()}).encode()
    version = f"1.{zlib.crc32(b''.join(parts.values()))}"
    parts["description.xml"] = _DESCRIPTION.format(identifier=IDENTIFIER, version=version).encode()
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return buffer.getvalue(), version


def basic() -> str:
    return (_HERE / "bridge.bas").read_text("utf-8") + "".join(map(_wrapper, FUNCTIONS.values()))


def _wrapper(function: CellFunction) -> str:
    """Arguments are numbered, not named: Basic reserves many words."""
    count = range(len(function.arguments))
    lines = [f"\nFunction {function.name}({', '.join(f'Optional a{i}' for i in count)})"]
    lines.append(f"    Dim values({count[-1]}) As Variant")
    lines += [f"    If Not IsMissing(a{i}) Then values({i}) = a{i}" for i in count]
    return "\n".join([*lines, f'    {function.name} = ScantlingCompute("{function.name}", values)', "End Function\n"])
