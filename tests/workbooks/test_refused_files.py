"""Files that cannot be read, limits, and writes that fail."""

import io
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from helpers import plain_workbook, shipped
from scantling_workbooks.xlsx.package import zipped

PLAIN = plain_workbook({"A1": 1, "B1": "=A1+1"})
SHEET, OLE = "xl/worksheets/sheet1.xml", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX limits and signals")


def with_sheet(change):
    archive = zipfile.ZipFile(io.BytesIO(PLAIN))
    parts = {name: archive.read(name) for name in archive.namelist()}
    return zipped(parts | {SHEET: change(parts[SHEET])}, zipfile.ZIP_DEFLATED)


def with_entity(sheet):
    return b'<!DOCTYPE worksheet [<!ENTITY one "1">]>' + sheet.replace(b"<v>1</v>", b"<v>&one;</v>")


FILES = {
    "old .xls": lambda: OLE,
    "is encrypted: save a copy": lambda: OLE + "EncryptedPackage".encode("utf-16-le"),
    "truncated": lambda: PLAIN[: len(PLAIN) // 2],
    "is empty": lambda: b"",
    "not an .xlsx": lambda: b"a,b\n1,2\n",
    "damaged: xl/worksheets": lambda: with_sheet(lambda sheet: sheet[:-30]),
    "declares XML entities": lambda: with_sheet(with_entity),
    "a DOCTYPE": lambda: with_sheet(lambda sheet: with_entity(sheet).decode().encode("utf-16")),
    "limit of 200 MB": lambda: with_sheet(lambda sheet: sheet + b" " * (200 * 2**20)),
    "limit of 1,000,000 cells": lambda: with_sheet(lambda sheet: sheet.replace(b"</row>", b"<c/>" * 10**6 + b"</row>")),
    "1,000,000 cells": lambda: with_sheet(lambda sheet: sheet.replace(b"<f>", b'<f t="array" ref="B1:Z99999">')),
}


@pytest.mark.parametrize("words", FILES)
def test_a_file_is_refused_with_its_cause(run, words):
    data = FILES[words]()
    Path("a.xlsx").write_bytes(data)
    status, said = run("recalc", "a.xlsx")
    assert status == 2 and words in said
    assert Path("a.xlsx").read_bytes() == data


@pytest.mark.parametrize(("lock", "program"), [("~$a.xlsx", "Excel"), (".~lock.a.xlsx#", "LibreOffice")])
def test_a_workbook_that_is_open_is_not_replaced(run, lock, program):
    Path("a.xlsx").write_bytes(PLAIN)
    Path(lock).touch()
    status, said = run("recalc", "a.xlsx")
    assert status == 2 and f"open in {program}" in said
    assert run("recalc", "a.xlsx", "-o", "b.xlsx")[0] == 0


def recalc_after(setup):
    code = f"import os, sys; from scantling_workbooks.cli import main; {setup}; sys.exit(main(['recalc', 'ring.xlsx']))"
    return subprocess.run([sys.executable, "-B", "-c", code], capture_output=True, text=True)


@posix
def test_running_out_of_room_leaves_the_original_whole(run):
    before = shipped("ring").read_bytes()
    done = recalc_after("import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))")
    assert done.returncode == 2 and "Nothing was changed" in done.stderr
    assert {path.name: path.read_bytes() for path in Path().iterdir()} == {"ring.xlsx": before}


@posix
def test_a_kill_in_mid_write_leaves_the_original_whole(run):
    before = shipped("ring").stat().st_ino, Path("ring.xlsx").read_bytes()
    assert recalc_after("os.fsync = lambda _: os.kill(os.getpid(), 9)").returncode == -signal.SIGKILL
    assert (Path("ring.xlsx").stat().st_ino, Path("ring.xlsx").read_bytes()) == before
