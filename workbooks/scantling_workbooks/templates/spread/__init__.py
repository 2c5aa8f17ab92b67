"""spread.xlsx: a static design of any spread mooring, in true geometry and at every heading."""

from scantling_workbooks.kit import Book
from scantling_workbooks.templates.spread import inputs, plausible, results, summary

TITLE = "Spread mooring: static analysis"


def build(si: bool) -> Book:
    book = Book("spread", TITLE, si)
    summary.summary(book, TITLE)
    inputs.lines(book)
    inputs.loads(book)
    inputs.criteria(book)
    results.envelope(book)
    results.line_checks(book)
    results.one_heading(book)
    inputs.helpers(book)
    summary.compare(book)
    plausible.declare(book)
    return book
