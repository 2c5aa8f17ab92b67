"""spread.xlsx: a static design of any spread mooring, in true geometry and at every heading."""

from scantling_workbooks.kit import Book
from scantling_workbooks.templates.spread import (
    criteria,
    followed,
    lines,
    loads,
    one_heading,
    plausible,
    results,
    summary,
)

TITLE = "Spread mooring: static analysis"


def build(si: bool) -> Book:
    book = Book("spread", TITLE, si)
    summary.summary(book, TITLE)
    lines.lines(book)
    lines.segments(book)
    loads.loads(book)
    loads.vessel(book)
    loads.cases(book)
    criteria.criteria(book)
    results.envelope(book)
    results.line_checks(book)
    one_heading.one_heading(book)
    criteria.helpers(book)
    followed.checks(book)
    summary.compare(book)
    plausible.declare(book)
    return book
