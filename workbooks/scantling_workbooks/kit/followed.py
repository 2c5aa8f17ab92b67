"""The sheet Checks, on which a checker can follow each one."""

from collections.abc import Mapping, Sequence

from scantling_workbooks.kit.draft import Draft
from scantling_workbooks.kit.ledger import Check, How
from scantling_workbooks.kit.page import Page


def checks_sheet(book: Draft, note: str, how: Mapping[str, How], checks: Sequence[Check] = ()) -> Page:
    """Next after the Summary. It repeats the checks that give the verdict, or sets out `checks` in their place."""
    page = book.page("Checks", [50, 14, 10, 14, 12, 12])
    book.native.move_sheet(page.sheet, book.native.sheetnames.index("Summary") + 1 - book.native.index(page.sheet))
    page.title("Checks, with their formulas and sources", note)
    page.row += 1
    page.checks(*(checks or book.checks), repeated=True, how=how)
    return page
