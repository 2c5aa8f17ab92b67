"""These tests run the add-in's VBA. On Windows it goes through the real DLL and server: see .ci/windows."""

import pytest
from spreadsheet import Excel

from scantling_workbooks.cli import main


@pytest.fixture(scope="session")
def add_in(tmp_path_factory):
    path = tmp_path_factory.mktemp("excel") / "scantling.xlam"
    assert main(["install", "excel", "--output", str(path)]) == 0
    return path


@pytest.fixture(scope="module")
def excel(add_in):
    return Excel(add_in)
