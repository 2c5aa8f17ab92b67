"""A template's pages, before the status line and the input checks are added."""

from collections.abc import Sequence

from scantling_workbooks.kit.ledger import Ledger
from scantling_workbooks.kit.page import Page
from scantling_workbooks.xlsx import named_cells


class Draft(Ledger[Page]):
    def __init__(self, template: str, title: str, si: bool) -> None:
        super().__init__(title, si)
        self._pages: list[Page] = []
        self.workings = Page(self, "Workings", [40] + [14] * 11, landscape=False)
        self.workings.title("Workings", "Chart data and the parts of the status line. Nothing here is an input.")
        for name, value in (
            (named_cells.TEMPLATE, template),
            (named_cells.FORMAT, named_cells.FORMAT_VERSION),
            (named_cells.UNITS, self.pick("us", "si")),
            (named_cells.BLANK, False),
        ):
            self.workings.result(name, name, value)

    def page(
        self,
        name: str,
        widths: Sequence[float],
        value_column: int = 2,
        landscape: bool = False,
        before_last: bool = False,
    ) -> Page:
        page = Page(self, name, widths, landscape)
        if before_last:
            self.native.move_sheet(page.sheet, -1)
        page.value_column = value_column
        self._pages.append(page)
        return page
