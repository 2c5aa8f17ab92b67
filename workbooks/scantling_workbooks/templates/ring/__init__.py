"""ring.xlsx: a box ring on a cylinder under axial load, as built and after Wenk."""

from scantling_workbooks.kit import Book
from scantling_workbooks.templates.ring import built, followed, plausible, report, summary
from scantling_workbooks.templates.ring.common import TITLE


def build(si: bool) -> Book:
    book = Book("ring", TITLE, si)
    summary.summary(book)
    followed.checks(book)
    built.as_built(book)
    report.calculation(book)
    report.table_1(book)
    report.cylinder(book)
    report.compare(book)
    plausible.declare(book)
    return book
