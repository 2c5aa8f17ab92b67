"""Adding the extension to LibreOffice, removing it, and checking it."""

import os
import re
import shutil
import sys
import tempfile
from pathlib import Path

from scantling_addin.installing import Finding, InstallError
from scantling_addin.libreoffice import office
from scantling_addin.libreoffice.build import IDENTIFIER, extension

_INSTALL = "scantling install libreoffice"
_NEEDS = "On Debian it needs libreoffice-calc, python3-uno and libreoffice-script-provider-python"
_PROBE = """<?xml version="1.0"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" office:version="1.2"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2"
 office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:body><office:spreadsheet><table:table>
<table:table-row><table:table-cell table:formula="of:=MOOR_SHEAR_STRESS(740;20)"/></table:table-row>
</table:table></office:spreadsheet></office:body></office:document>"""


def _own_scope() -> list[str]:
    """LibreOffice lets root install only for all users."""
    return ["--shared"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []


def install() -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "scantling.oxt")
        path.write_bytes(extension(sys.executable)[0])
        done = office.run("unopkg", "add", "--force", *_own_scope(), str(path))
    if done.returncode:
        raise InstallError(
            f"LibreOffice refused the extension. Close it and try again. {_NEEDS}.\n{done.stdout.strip()}"
        )
    whom = f"all users, who must be able to run {sys.executable}" if _own_scope() else "you"
    return f"Installed for {whom}. Start LibreOffice again, then check with: scantling doctor"


def uninstall() -> str:
    removed = _version(_own_scope()) is not None
    if removed:
        done = office.run("unopkg", "remove", *_own_scope(), IDENTIFIER)
        if done.returncode:
            raise InstallError(f"LibreOffice kept the extension. Close it and try again.\n{done.stdout.strip()}")
        _sweep()
    _remove_wrappers()
    if not _own_scope() and _version(["--shared"]):
        raise InstallError("the extension is installed for all users: run this command as root")
    return "Removed the LibreOffice extension." if removed else "The LibreOffice extension is not installed."


def _sweep() -> None:
    """What unopkg leaves: the extension's files until its next run, and two copies in the profile."""
    _version(_own_scope())
    extensions = office.profile() / "extensions"
    for copy in extensions.glob("tmp/extensions/*/scantling.oxt"):
        shutil.rmtree(copy.parent, ignore_errors=True)
    # The profile's record of the extensions for all users, which LibreOffice makes again at its next start.
    record = extensions / "shared" / "extensions.pmap"
    if record.exists() and IDENTIFIER.encode() in record.read_bytes():
        shutil.rmtree(record.parent, ignore_errors=True)


def _remove_wrappers() -> None:
    """The Basic module is in the profile if LibreOffice saved its macros and then did not exit cleanly."""
    library = office.profile() / "basic" / "Standard"
    (library / "Scantling.xba").unlink(missing_ok=True)
    index = library / "script.xlb"
    if index.exists():
        listed = index.read_bytes()
        kept = re.sub(rb'\s*<library:element library:name="Scantling"/>', b"", listed)
        if kept != listed:
            index.write_bytes(kept)


def _version(scope: list[str]) -> str | None:
    found = re.search(rf"{IDENTIFIER}\s+Version: (\S+)", office.run("unopkg", "list", *scope).stdout)
    return found[1] if found else None


def examine() -> list[Finding]:
    subject = "LibreOffice extension"
    if office.program("unopkg") is None:
        return [Finding(subject, None, "LibreOffice was not found", "install it, then: " + _INSTALL)]
    installed = _version(_own_scope()) or _version(["--shared"])
    if installed is None:
        return [Finding(subject, None, "not installed", _INSTALL)]
    if installed != extension(sys.executable)[1]:
        return [Finding(subject, False, "built for another Python or version", _INSTALL)]
    with tempfile.TemporaryDirectory() as folder:
        probe = Path(folder, "probe.fods")
        probe.write_text(_PROBE, "utf-8")
        office.run("soffice", "--headless", "--convert-to", "csv", "--outdir", folder, str(probe))
        answer = probe.with_suffix(".csv")
        works = answer.exists() and answer.read_text().strip() == "37"
    state = "installed, and Calc computed a cell with it" if works else "installed, but Calc could not compute with it"
    return [Finding(subject, works, state, f"close LibreOffice and try again. {_NEEDS}")]
