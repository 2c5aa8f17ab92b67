"""What the pages of a template record as they are written."""

from datetime import datetime
from typing import Any, Generic, NamedTuple, TypeVar

import openpyxl
from openpyxl.workbook.defined_name import DefinedName

from scantling_workbooks.kit.charts import Chart
from scantling_workbooks.kit.inputs import Inputs
from scantling_workbooks.kit.sketch import Sketch
from scantling_workbooks.kit.table import Table
from scantling_workbooks.kit.units import Unit
from scantling_workbooks.xlsx import named_cells
from scantling_workbooks.xlsx.address import Area, Place

T = TypeVar("T")
P = TypeVar("P")
Check = tuple[str, str, str, Unit] | tuple[str, str, str, Unit, str]


class How(NamedTuple):
    """A check's formula in symbols, and where that comes from."""

    formula: str
    source: str


class Ledger(Generic[P]):
    """The workbook, with its names, tables and inputs, and the formulas that wait for them."""

    STATUS, FLAGGED, UNCHANGED = "scantling_status", named_cells.FLAGGED, "scantling_unchanged"
    RUNNING = named_cells.RUNNING
    prints_only_what_applies = False  # Whether a PDF leaves out the checks that show n/a.
    workings: P  # A hidden page for chart data, the status line's parts and the example's inputs.

    def __init__(self, title: str, si: bool) -> None:
        self.si = si
        self.native = openpyxl.Workbook()
        self.native.remove(self.native.worksheets[0])
        self.native.properties.title, self.native.properties.creator = title, "Scantling"
        self.native.properties.created = datetime(2026, 1, 1)
        # Excel then trusts the cached values, and a reader without the add-in still sees them.
        self.native.calculation.fullCalcOnLoad, self.native.calculation.calcId = False, 191029
        self.looks: dict[tuple[str, str], Any] = {}
        self.tables: dict[str, Table] = {}
        self.charts: list[tuple[Chart, Area]] = []
        self.sketches: list[tuple[Sketch, Area]] = []
        self.checks: list[Check] = []
        self.heads: list[Area] = []  # Where each sheet shows the project.
        self.unused: list[tuple[str, Area]] = []  # Rows that a PDF leaves out while a formula is true.
        self.inputs = Inputs()
        self.typed_areas: list[Area] = []
        self.units: dict[str, Unit] = {}  # of each input, by name or by table.heading
        self.typed: list[tuple[str, Area]] = []
        self.flags: list[Area] = []
        self.verdicts: list[tuple[str, Area]] = []
        self.asides: set[Place] = set()
        self.status_line: Area | None = None
        self.formulas: list[tuple[Area, str, str, int, bool]] = []

    def pick(self, us: T, si: T) -> T:
        return si if self.si else us

    def name(self, name: str, area: Area) -> None:
        if name in self.native.defined_names:
            raise ValueError(f"{name} is defined twice")
        self.native.defined_names[name] = DefinedName(name, attr_text=area.absolute)

    def name_table(self, name: str, key: str, first: str, last: str) -> None:
        """Columns with their headings. Names keep array formulas under the 255 characters that a macro may enter."""
        self.name(name, self.tables[key].area(first, last)._replace(top=self.tables[key].heading_row))

    def defer(self, area: Area, formula: str, table: str = "", number: int = 0, array: bool = False) -> None:
        """Hold a formula until every table that it may point to has its place."""
        self.formulas.append((area, formula, table, number, array))
