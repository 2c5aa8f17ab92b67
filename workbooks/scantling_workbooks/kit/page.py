"""What a template puts on a sheet: headings, inputs, results, checks, tables and charts."""

import math
from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import Any

from scantling_workbooks.kit.charts import Chart
from scantling_workbooks.kit.grid import Grid, line_count
from scantling_workbooks.kit.inputs import Input
from scantling_workbooks.kit.ledger import Check, How, Ledger
from scantling_workbooks.kit.rules import POSITIVE, Rule
from scantling_workbooks.kit.sketch import Sketch
from scantling_workbooks.kit.styles import ROW_HEIGHT, STYLES
from scantling_workbooks.kit.table import Part, Total
from scantling_workbooks.kit.table_writer import input_format, write_table
from scantling_workbooks.kit.units import PERCENT, TEXT, Unit
from scantling_workbooks.xlsx import named_cells
from scantling_workbooks.xlsx.address import Area, Place

_AS_TYPED = Unit(pattern="@")


class Page(Grid):
    """A single value's label starts in column A; the value is in `value_column`, then its unit and a remark."""

    book: "Ledger[Page]"
    value_column, section_row = 2, 1

    def title(self, title: str, note: str = "") -> None:
        """The project stands at the title's right."""
        edges = list(accumulate(self.widths))
        last = max(i for i, edge in enumerate(edges, 1) if i == 1 or edges[-1] - edge >= 0.26 * edges[-1])
        self.height(self.row, 6 + 21 * line_count(title, edges[last - 1] * 0.68))
        for left, right, words, style in ((1, last, title, "title"), (last + 1, len(edges), None, "head")):
            cell = self.put(self.row, left, words, style)
            if right > left:
                self.sheet.merge_cells(cell._replace(right=right).local)
        self.book.heads.append(cell)
        self.row += 1
        self.sheet.freeze_panes = "A2"
        if note:
            self.note(note)

    def note(self, text: str, lines: int = 0) -> None:
        self.across(text, "note", lines)

    def section(self, heading: str, note: str = "") -> None:
        self.row += 1
        self.new_group()
        self.section_row = self.row
        for column in range(2, len(self.widths) + 1):
            self.put(self.row, column, None, "section")
        self.height(self.row, 18)
        self.put(self.row, 1, heading, "section")
        self.row += 1
        if note:
            self.note(note)

    def bullets(self, *items: str) -> None:
        for item in items:
            self.across("•  " + item, "prose")

    def status(self) -> None:
        """The line that says in words whether the workbook computed and its checks pass."""
        area = self.across("", "status", lines=4)
        self.signal(area)
        self.book.name("status", area)
        self.book.status_line = area

    def title_block(self) -> None:
        """Whose job it is. These cells take any text as it is typed, and no check looks at them."""
        self.section("Title block")
        for name, label in named_cells.TITLE_BLOCK.items():
            self.put(self.row, 1, label, "label")
            for column in range(len(self.widths), self.value_column - 1, -1):
                cell = self.put(self.row, column, None, "text input", _AS_TYPED)
            self.sheet.merge_cells(cell._replace(right=len(self.widths)).local)
            self.book.name(name, cell)
            self.book.units[name] = TEXT
            self.row += 1

    def sketch(self, sketch: Sketch) -> None:
        self.section("Definition sketch")
        self.book.sketches.append((sketch, Area(self.name, self.row, 1, self.row, 1)))
        self.row += math.ceil(sketch.size[1] / ROW_HEIGHT + 0.5)

    def unused_if(self, test: str, top: int = 1) -> None:
        """While a formula is true, a PDF leaves out what was written since row `top`."""
        self.book.unused.append((test, Area(self.name, top, 1, self.row - 1, 1)))

    def section_unused_if(self, test: str) -> None:
        self.unused_if(test, self.section_row)

    def only_for_the_example(self, *also: str) -> None:
        """A PDF of the user's own job leaves out this sheet, if the user has not typed in it and `also` holds."""
        self.unused_if(f"AND({','.join([*also, f'NOT({self.book.UNCHANGED})', self.untouched])})")

    @property
    def untouched(self) -> str:
        """A formula that is true while no input of this sheet has been changed."""
        names = dict.fromkeys(item.name for item in self.book.inputs.every.values() if item.area.sheet == self.name)
        return "+".join(["0", *(f"changed({name})" for name in names)]) + "=0"

    def input(
        self,
        name: str,
        label: str,
        value: Any,
        unit: Unit = TEXT,
        rule: Rule = POSITIVE,
        note: str = "",
        view: bool = False,
        wide: bool = False,
    ) -> None:
        """`view` marks an input that only chooses what is shown, or that the report does not give.

        A `wide` one is text that runs on to the right, with no unit or note.
        """
        cell = self._line(label, unit, "")
        self.put(
            cell.top, cell.left, value, "text input" if wide else "input", input_format(unit, [value], self.book.si)
        )
        self.book.name(name, cell)
        self.book.typed_areas.append(cell)
        self.book.units[name] = unit
        self.book.inputs.add(Input(name, label, cell, unit, rule, [unit.convert(value, self.book.si)], view, note))
        validation = rule.validation(label)
        validation.add(cell.local)
        self.sheet.add_data_validation(validation)
        if wide:
            self.put(cell.top, cell.left + 1, None, "text input")
            self.sheet.merge_cells(cell._replace(right=cell.left + 1).local)
        else:
            self.signal(self.put(cell.top, cell.left + 2, None, "aside"))

    def result(
        self, name: str, label: str, formula: str | float, unit: Unit = TEXT, note: str = "", bold: bool = False
    ) -> None:
        cell = self._line(label, unit, note)
        self.put(cell.top, cell.left, formula, "result" if bold else "number", unit)
        if name:
            self.book.name(name, cell)

    def headline(self, name: str, label: str, formula: str, unit: Unit = TEXT, note: str = "") -> None:
        self.result(name, label, formula, unit, note, bold=True)

    def run_on(self) -> None:
        """Let the result just written, which is a long text, run on to the right."""
        self.sheet.cell(self.row - 1, self.value_column).alignment = STYLES["text"].alignment
        self.sheet.merge_cells(Area(self.name, self.row - 1, self.value_column, self.row - 1, len(self.widths)).local)

    def beside(self, name: str, formula: str, unit: Unit = TEXT) -> None:
        """Another method's figure, to the right of the result just written."""
        cell = self.put(self.row - 1, self.value_column + 2, formula, "number", unit)
        self.put(self.row - 1, self.value_column + 3, unit.label(self.book.si) or None, "aside")
        if name:
            self.book.name(name, cell)

    def results(self, call: str, *lines: tuple[str, str, Unit] | tuple[str, str, Unit, str], bold: str = "") -> None:
        """One call's result columns, a line each: name, label, unit and perhaps a note. `bold` names one."""
        top = self.row
        for name, label, unit, *note in lines:
            self.result(
                name,
                label,
                "=" + Place(self.name, self.row, self.folded).local,
                unit,
                "".join(note),
                bold=bool(name) and name == bold,
            )
        block = Area(self.name, top, self.folded, self.row - 1, self.folded)
        self.last_folded = max(self.last_folded, self.folded)
        self.book.defer(block, f"=TRANSPOSE({call})", array=True)

    def column_from(self, top: int, column: int) -> str:
        """The cells of a column that were written since row `top`."""
        return Area(self.name, top, column, self.row - 1, column).fixed

    def name_values(self, name: str, top: int) -> None:
        """Name the values written since row `top`, as one range."""
        self.book.name(name, Area(self.name, top, self.value_column, self.row - 1, self.value_column))

    def checks(self, *checks: Check, repeated: bool = False, how: Mapping[str, How] | None = None) -> None:
        """Each is a label, a demand, its limit and their unit. A demand that is text is not judged.

        A fifth item is what the status line says of going over: "FAIL: words" or "WARNING: words".
        `repeated` checks sum up those of another sheet, which are the ones that the status line names.
        `how` has, by its label, what is written under each.
        """
        at = self.value_column
        headings = {
            1: "Check",
            at: "Demand",
            at + 1: "Unit",
            at + 2: "Capacity",
            at + 3: "Utilisation",
            at + 4: "Verdict",
        }
        for column in range(1, at + 5):
            self.put(
                self.row,
                column,
                headings.get(column),
                "text heading" if column in (1, at + 1, at + 4) else "heading",
            )
        self.row += 1
        for label, demand, limit, unit, *over in checks:
            word, _, words = (over[0] if over else f"FAIL: {label[0].lower()}{label[1:]}").partition(": ")
            value = self._line(label, unit, "")
            row = value.top
            self.put(row, at, "=" + demand, "number", unit)
            most = self.put(row, at + 2, "=" + limit, "number", unit).local
            share = "" if limit == "0" else f'=IF(OR(ISTEXT({value.local}),{most}=0),"",{value.local}/{most})'
            self.put(row, at + 3, share or None, "number", PERCENT)
            test = f'IF(ISTEXT({value.local}),"n/a",IF({value.local}<={most},"PASS","{word}"))'
            test = f'IF(OR({self.book.FLAGGED}<>"",NOT({self.book.RUNNING})),"ERROR",IFERROR({test},"ERROR"))'
            verdict = self.put(row, at + 4, f'=IF({named_cells.MISSING}="",{test},"")', "verdict")
            self.signal(verdict)
            if not repeated:
                self.book.verdicts.append((words, verdict))
            if how:
                self.across(f"{how[label].formula} Source: {how[label].source}.", "working")
            if self.book.prints_only_what_applies:
                self.unused_if(f'{verdict.absolute}="n/a"', row)
        self.book.checks += checks * (not repeated)

    def table(
        self,
        key: str,
        columns: Sequence[Part],
        rows: int,
        *,
        data: Sequence[Sequence[Any]] = (),
        when: str = "",
        totals: Sequence[Total] = (),
        spare: bool = False,
        freeze: bool = False,
        view: bool = False,
    ) -> None:
        """A table with `Entry` columns is an input, named `key`, that starts with `data`.

        A row's formulas show nothing where the cell `when` is blank, or an input table's row is. `view` is as for
        an input.
        """
        table = write_table(self, key, columns, rows, data, when, totals, spare, view)
        if freeze:
            self.sheet.freeze_panes = (
                f"B{table.heading_row + 1}" if sum(self.widths) > 150 else f"A{table.heading_row + 1}"
            )
            if rows > 30:
                self.repeated = table.heading_row

    def charts(self, *charts: Chart, rows: int = 19, beside: str = "") -> None:
        """Side by side across the sheet or, `beside` a table, one under another."""
        if beside:
            table = self.book.tables[beside]
            for i, chart in enumerate(charts):
                self.chart_at(chart, table.heading_row + 2 + i * (rows + 1), table.width + 2, rows)
            return
        if self.row > self._groups[-1] + 2:  # Charts stay with a heading just above them.
            self.new_group()
        self.row += 1
        rows = math.ceil(charts[0].size[1] / ROW_HEIGHT) if charts[0].shape else rows
        edges = [sum(self.widths[:i]) for i in range(len(self.widths) + 1)]
        cuts = [min(edges, key=lambda edge: abs(edge - edges[-1] * i / len(charts))) for i in range(len(charts) + 1)]
        for chart, start, end in zip(charts, cuts, cuts[1:], strict=False):
            area = Area(self.name, self.row, edges.index(start) + 1, self.row + rows - 1, edges.index(end))
            self.book.charts.append((chart, area))
        self.row += rows + 1

    def chart_at(self, chart: Chart, top: int, left: int, rows: int) -> None:
        """A chart in the space to the right of what is already written from row `top`."""
        self.book.charts.append((chart, Area(self.name, top, left, top + rows - 1, len(self.widths))))
        self.row = max(self.row, top + rows)

    def _line(self, label: str, unit: Unit, note: str) -> Area:
        self.put(self.row, 1, label, "label")
        self.put(self.row, self.value_column + 1, unit.label(self.book.si) or None, "aside")
        if note:
            self.put(self.row, self.value_column + 2, note, "aside")
        self.row += 1
        return Area(self.name, self.row - 1, self.value_column, self.row - 1, self.value_column)
