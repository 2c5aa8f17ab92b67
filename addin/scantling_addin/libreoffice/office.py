"""Finding LibreOffice, and running its programs."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from scantling_addin.installing import InstallError

_USUAL = (
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    "~/Applications/LibreOffice.app/Contents/MacOS/soffice",
    "$ProgramFiles/LibreOffice/program/soffice.exe",
    "${ProgramFiles(x86)}/LibreOffice/program/soffice.exe",
)


def program(name: str) -> Path | None:
    """soffice or unopkg. On Windows the .com forms are the ones that wait and print."""
    places = [shutil.which("soffice"), shutil.which("libreoffice")]
    places += [os.path.expanduser(os.path.expandvars(place)) for place in _USUAL]
    for folder in (Path(place).resolve().parent for place in places if place and os.path.exists(place)):
        for path in (folder / f"{name}.com", folder / name):
            if path.exists():
                return path
    return None


def environment() -> dict[str, str]:
    """Ours, without any Python of its own on PATH: LibreOffice would take that one's library for its own."""
    system = ("/usr/bin", "/bin")
    folders = os.environ.get("PATH", "").split(os.pathsep)
    kept = [
        f
        for f in folders
        if f in system or not any(os.path.exists(os.path.join(f, n)) for n in ("python3", "python.exe"))
    ]
    clean = {key: value for key, value in os.environ.items() if key not in ("PYTHONHOME", "PYTHONPATH")}
    return clean | {"PATH": os.pathsep.join(kept)}


def run(name: str, *arguments: str) -> subprocess.CompletedProcess[str]:
    path = program(name)
    if path is None:
        raise InstallError("LibreOffice was not found. Install it (not as a snap or flatpak), or put soffice on PATH")
    try:
        return subprocess.run(
            [path, *arguments],
            env=environment(),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            timeout=180,
        )
    except subprocess.TimeoutExpired:
        raise InstallError(f"{name} did not answer. Close LibreOffice and try again") from None


def profile() -> Path:
    """This user's LibreOffice settings."""
    if sys.platform == "win32":
        return Path(os.environ.get("APPDATA", ""), "LibreOffice", "4", "user")
    if sys.platform == "darwin":
        return Path.home() / "Library/Application Support/LibreOffice/4/user"
    return Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config", "libreoffice", "4", "user")
