"""A computed workbook as a PDF, printed by LibreOffice.

A template is set afresh as one flowing document, with a worksheet for each page: its own sheets are laid out for the
screen, with spare rows and wide columns. Any other workbook, and a user's own sheet, prints by its own page set-up.
"""

import tempfile
from pathlib import Path

from scantling_addin.libreoffice import office
from scantling_workbooks.book.printout.pages import paper_of, replace_sheets, unprint_hidden
from scantling_workbooks.book.printout.paging import paginate
from scantling_workbooks.book.printout.reading import template_sheets
from scantling_workbooks.book.printout.typeset import Typesetter
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.package import Package
from scantling_workbooks.xlsx.workbook import Workbook

_INSTALL = "install LibreOffice from libreoffice.org or, on Debian or Ubuntu: apt install libreoffice-calc"


def check_printer() -> None:
    if office.program("soffice") is None:
        raise FileError(f"a PDF is printed by LibreOffice, which was not found: {_INSTALL}. No extension is needed")


def as_pdf(live: Workbook, values_only: bytes) -> bytes:
    """`values_only` is a copy of the workbook `live`, so that LibreOffice has nothing to compute."""
    check_printer()
    copy = Workbook(Package(values_only, live.package.label))
    if sheets := template_sheets(live, copy):
        setter = Typesetter(copy)
        pages = paginate([line for sheet in sheets for line in setter.lines(sheet)], paper_of(copy).room)
        replace_sheets(copy, pages, setter.font)
    unprint_hidden(copy)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, f"{live.package.path.stem if live.package.path else 'book'}.xlsx")
        source.write_bytes(copy.to_bytes())
        # A profile of its own, so that this works while LibreOffice is open.
        profile = f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"
        said = office.run("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, str(source))
        if not (printed := source.with_suffix(".pdf")).exists():
            last = said.stdout.strip().rpartition("\n")[2] or "no reason given"
            raise FileError(f"LibreOffice printed nothing ({last}). If it lacks Calc, {_INSTALL}")
        return printed.read_bytes()
