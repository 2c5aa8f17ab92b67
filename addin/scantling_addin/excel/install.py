"""Putting the add-in where Excel loads it, taking it away, and checking it."""

import os
import sys
import zipfile
from importlib.metadata import version
from pathlib import Path, PureWindowsPath

from pyopenvba import ExcelFile, PyOpenVBAError

from scantling_addin.excel.build import Settings, add_in, dll_folders, modules
from scantling_addin.installing import Finding, InstallError

_INSTALL = "scantling install excel"


def this_python() -> str:
    """pythonw.exe where there is one, so that no console window opens."""
    quiet = Path(sys.executable).with_name("pythonw.exe")
    return str(quiet) if quiet.exists() else sys.executable


def location() -> Path | None:
    """Excel opens whatever is in XLSTART, and trusts it. None on a system with no such Excel."""
    if sys.platform != "win32" or "APPDATA" not in os.environ:
        return None
    return Path(os.environ["APPDATA"], "Microsoft", "Excel", "XLSTART", "scantling.xlam")


def install(settings: Settings, output: Path | None = None) -> str:
    target = output or location()
    if target is None:
        raise InstallError(
            "Python functions run in Excel on Windows only. Here, use scantling install libreoffice, "
            "or add --output FILE to build the add-in without installing it"
        )
    if target.suffix.lower() != ".xlam":
        raise InstallError(f"{target} must end in .xlam")
    data = add_in(settings)
    # Not in XLSTART itself, where Excel would open a draft that a crash left behind.
    draft = (target.parent if output else target.parent.parent) / "scantling.xlam.tmp"
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(data)
        draft.replace(target)
    except PermissionError:
        raise InstallError(f"cannot replace {target}: close Excel and try again") from None
    finally:
        draft.unlink(missing_ok=True)
    return f"Wrote {target}, which runs {settings.python}." + ("" if output else " Start Excel again to load it.")


def uninstall() -> str:
    target = location()
    if target is None or not target.exists():
        return "The Excel add-in is not installed."
    try:
        target.unlink()
    except PermissionError:
        raise InstallError(f"cannot remove {target}: close Excel and try again") from None
    return f"Removed {target}."


def examine(settings: Settings) -> list[Finding]:
    target = location()
    if target is None:
        return [Finding("Excel add-in", None, "needs Excel on Windows")]
    if not target.exists():
        return [Finding("Excel add-in", None, "not installed", _INSTALL)]
    current = _is_current(target, settings)
    state = str(target) if current else "damaged, or built for another Python or version"
    name, folders = f"xlwings64-{version('xlwings')}.dll", dll_folders(PureWindowsPath(settings.python))
    present = any(Path(folder, name).exists() for folder in folders)
    remedy = "install Scantling in a virtual environment, then: " + _INSTALL
    return [
        Finding("Excel add-in", current, state, _INSTALL),
        Finding("xlwings DLL", present, name if present else f"{name} is not beside {settings.python}", remedy),
    ]


def _is_current(path: Path, settings: Settings) -> bool:
    try:
        with ExcelFile(path) as book:
            return all(
                source in book.get_module(name).replace("\r\n", "\n") for name, source in modules(settings).items()
            )
    except (PyOpenVBAError, KeyError, OSError, zipfile.BadZipFile):
        return False
