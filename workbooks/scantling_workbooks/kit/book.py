"""A template workbook being built."""

import io

from openpyxl.drawing.image import Image
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor, TwoCellAnchor
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.worksheet.formula import ArrayFormula

from scantling_workbooks.kit import doubts, given, printing, status
from scantling_workbooks.kit.charts import Chart, Series, native_chart
from scantling_workbooks.kit.draft import Draft
from scantling_workbooks.kit.styles import POINT
from scantling_workbooks.kit.table import Column, resolve
from scantling_workbooks.xlsx import named_cells
from scantling_workbooks.xlsx.address import Area, column_letters

_DECIMALS = 7  # Or an axis would magnify the round-off between equal values.


class Book(Draft):
    """A draft that can be finished: its charts drawn, its status line written and its formulas resolved."""

    def make_blank(self) -> None:
        """Clear the example's job."""
        for area in (item.area for name in self.inputs.job for item in self.inputs.of(name)):
            for place in area.places():
                self.native[place.sheet][place.local] = None
        [(sheet, address)] = self.native.defined_names[named_cells.BLANK].destinations
        self.native[sheet][address] = True

    def to_bytes(self) -> bytes:
        for chart, area in self.charts:
            self._draw(chart, area)
        for sketch, area in self.sketches:
            picture = Image(io.BytesIO(sketch.png))
            picture.anchor = _anchor(area, sketch.size)
            self.native[area.sheet].add_image(picture)
        if self.status_line:
            doubts.page(self)
            printing.write(self)
            status.write(self, self.status_line)
        for area, formula, table, number, array in self.formulas:
            text = resolve(given.with_changes(self, formula), self.tables, area.sheet, table, number)
            self.native[area.sheet][area.first.local] = ArrayFormula(area.local, text) if array else text
        for page in self._pages:
            page.finish(hide_errors_if=f'{named_cells.MISSING}<>""' if self.status_line else "")
        self.workings.sheet.sheet_state = "hidden"
        self.native.move_sheet(self.workings.sheet, max(len(self._pages) - 1, 1))
        self.native.active = 0
        self.workings.sheet.sheet_view.tabSelected = False
        buffer = io.BytesIO()
        self.native.save(buffer)
        return buffer.getvalue()

    def _draw(self, chart: Chart, area: Area) -> None:
        titles = []
        for title, column in ((chart.x_title, chart.series[0].x), (chart.y_title, chart.series[0].y)):
            table, key = column.split(".")
            unit = self.tables[table].units[key].label(self.si)
            titles.append(title + (f" ({unit})" if unit else ""))
        names = [series.named and resolve(f"[{series.named}@1]", self.tables, "") for series in chart.series]
        native = native_chart(chart, (titles[0], titles[1]), [self._plotted(series) for series in chart.series], names)
        corners = (
            AnchorMarker(area.left - 1, 0, area.top - 1, 0),
            AnchorMarker(area.right - 1, 0, area.bottom, 0),
        )
        width = self.native[area.sheet].column_dimensions[column_letters(area.right)].width
        corners[1].colOff = int(width * 7 - 4) * 9525
        native.anchor = _anchor(area, chart.size) if chart.shape else TwoCellAnchor(_from=corners[0], to=corners[1])
        self.native[area.sheet].add_chart(native)

    def _plotted(self, series: Series) -> tuple[str, str]:
        """The series' ranges. Charts draw empty text as zero, so a blank row repeats the point before it."""
        x, y = series.x, series.y
        source = self.tables[y.split(".")[0]]
        if source.spare:
            key = f"plot_{len(self.tables)}"

            def points(axis: str, column: str) -> Column:
                first = f"IF(COUNT([{y}:])=0,0,ROUND(INDEX([{column}:],MATCH(1,[shown:],0)),{_DECIMALS}))"
                point = f"ROUND([{column}],{_DECIMALS})"
                return Column(axis, axis, content=lambda n: f'=IF([{y}]="",{f"[{axis}^]" if n > 1 else first},{point})')

            columns = [
                Column("shown", series.name, content=f'=IF([{y}]="",0,1)'),
                points("x", x),
                points("y", y),
            ]
            self.workings.table(key, columns, source.rows)
            x, y = f"{key}.x", f"{key}.y"
        areas = [self.tables[column.split(".")[0]].area(column.split(".")[1]) for column in (x, y)]
        if series.rows:
            areas = [a._replace(top=a.top + series.rows[0] - 1, bottom=a.top + series.rows[1] - 1) for a in areas]
        return areas[0].absolute, areas[1].absolute


def _anchor(area: Area, size: tuple[float, float]) -> OneCellAnchor:
    """A figure that keeps its proportions, whatever the columns' widths."""
    width, height = (round(points * POINT) for points in size)
    return OneCellAnchor(AnchorMarker(area.left - 1, 0, area.top - 1, 2 * POINT), XDRPositiveSize2D(width, height))
