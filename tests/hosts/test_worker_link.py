"""The LibreOffice extension's line to its worker, when the worker dies or hangs."""

import math
import runpy
import struct
import sys
from importlib.resources import files

import pytest

Link = runpy.run_path(str(files("scantling_addin.libreoffice") / "extension/pythonpath/scantling_link.py"))["Link"]
WORKER = "from scantling_addin.libreoffice.worker import main; main()"


def calc_error(rows):
    [[value]] = rows
    assert math.isnan(value)
    return struct.unpack("<Q", struct.pack("<d", value))[0] & 0xFFFF


@pytest.mark.parametrize("fault", ["os._exit(1)", "time.sleep(60)", "print('noise', flush=True)"])
def test_a_failed_worker_gives_an_error_and_the_next_call_starts_another(tmp_path, fault):
    mark = repr(str(tmp_path / "ran"))
    first = f"import os, time\nif not os.path.exists({mark}):\n os.mkdir({mark})\n {fault}\n"
    link = Link([sys.executable, "-c", first + WORKER], timeout=1)
    assert calc_error(link.call("MOOR_LINE", ([[650.0]] * 50_000, 90, 700, 72.5))) == 32767  # #N/A
    link.timeout = 60
    assert link.call("MOOR_SHEAR_STRESS", (720.0, 480.0)) == ((1.5,),)
    link.process.kill()
    link.process.wait()
    assert calc_error(link.call("MOOR_SHEAR_STRESS", (720.0, 0.0))) == 519  # #VALUE!
    link.stop()


def test_a_missing_interpreter_gives_an_error(tmp_path):
    assert calc_error(Link([str(tmp_path / "python")], timeout=1).call("MOOR_LINE", ())) == 32767
