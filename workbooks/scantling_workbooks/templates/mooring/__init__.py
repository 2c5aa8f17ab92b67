"""mooring.xlsx: a floating drydock on pairs of chains, after Saunders and VanderWolk (1948)."""

from scantling_workbooks.kit import Book
from scantling_workbooks.templates.mooring import (
    chains,
    followed,
    hull,
    plausible,
    printed,
    reactions,
    refinements,
    sketch,
    summary,
    wind,
)

TITLE = "Floating drydock: mooring forces and hull bending"


def build(si: bool) -> Book:
    book = Book("mooring", TITLE, si)
    plan = sketch.plan(book)
    summary.summary(book, TITLE, plan)
    summary.layout(book, plan)
    followed.checks(book)
    chains.table_1(book)
    chains.table_2(book)
    wind.table_3(book)
    wind.tables_4_and_5(book)
    reactions.table_6(book)
    reactions.converged(book)
    hull.table_7(book)
    hull.table_8(book)
    refinements.compare(book)
    printed.compare(book)
    plausible.declare(book)
    return book
