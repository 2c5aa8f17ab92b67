"""What a template holds before anyone types in it, in a form small enough to keep for every released format."""

import json
import re
import zlib
from dataclasses import dataclass
from importlib.resources import files

from scantling_addin.cells import Cell
from scantling_workbooks.book.input_tables import InputTable, input_tables
from scantling_workbooks.xlsx.address import Area, Place, column_runs
from scantling_workbooks.xlsx.named_cells import NamedCells
from scantling_workbooks.xlsx.workbook import Workbook

_TOKEN = re.compile(
    r"'(?:[^']|'')*'!|(?:\[\d+\]|[\w.]+)!|\$?[A-Z]{1,3}\$?\d+(?![\w(])|_XLFN\.SINGLE\(|_XL\w+\."
    r"|([A-Z_][\w.]*)|(\d*\.?\d+(?:E[-+]?\d+)?)|([-+*/^])"
)


@dataclass(frozen=True)
class Blueprint:
    """By sheet: its title in A1, a `mark` of each constant, and the areas that formulas fill.

    `shapes` has the `shape` of every formula, and `drawn` counts the charts and other drawings. `examples` has the
    `contents` of each input table.
    """

    titles: dict[str, Cell]
    constants: dict[str, list[int]]
    formulas: dict[str, list[str]]
    shapes: list[int]
    names: list[str]
    inputs: list[str]
    results: list[str]
    drawn: int
    examples: dict[str, int]
    pictures: int = 0

    @classmethod
    def of(cls, template: Workbook) -> "Blueprint":
        """`template` has no cached values."""
        cells, computed, sheets = NamedCells.of(template), template.computed(), template.sheets
        examples = set(cells.inputs.values()).union(*(table.body.places() for table in input_tables(template).values()))
        return cls(
            {name: sheet.values.get(Place(name, 1, 1)) for name, sheet in sheets.items()},
            {
                name: sorted({mark(place, value) for place, value in sheet.values.items() if place not in examples})
                for name, sheet in sheets.items()
            },
            {name: [area.local for area in column_runs(p for p in computed if p.sheet == name)] for name in sheets},
            sorted({shape(formula.text) for sheet in sheets.values() for formula in sheet.formulas.values()}),
            [name.name for name in template.names],
            list(cells.inputs),
            list(cells.results),
            drawn(template),
            {name: contents(template, table) for name, table in input_tables(template).items()},
            pictures(template),
        )

    @classmethod
    def released(cls, template: str, version: float, si: bool) -> "Blueprint":
        """From format-N.json, which has the fields of each template in each system of units."""
        kept = json.loads((files(__package__) / f"format-{version:g}.json").read_text("utf-8"))
        return cls(**kept[template]["si" if si else "us"])

    def computed(self, sheet: str) -> set[Place]:
        areas = (Area.parse(text, sheet) for text in self.formulas[sheet])
        return {place for area in areas if area for place in area.places()}


def mark(place: Place, value: Cell) -> int:
    """Rows may have moved, so a constant is known by its column and value."""
    return zlib.crc32(repr((place.column, f"{value:.15g}" if isinstance(value, float) else value)).encode())


def contents(book: Workbook, table: InputTable) -> int:
    cells = [
        f"{value:.12g}" if isinstance(value, float) else value for row in table.rows(book) for value in row.values()
    ]
    return zlib.crc32(repr(cells).encode())


def shape(formula: str) -> int:
    """Of a formula's names, numbers and signs, which survive moved rows and a save by another program."""
    found = _TOKEN.findall(re.sub(r'"[^"]*"', "", formula).upper())
    parts = (name or sign or f"{float(number):.12g}" for name, number, sign in found if name or number or sign)
    return zlib.crc32(" ".join(parts).encode())


def pictures(book: Workbook) -> int:
    return sum(part.startswith("xl/media/") for part in book.package.parts)


def drawn(book: Workbook) -> int:
    parts = (part for sheet in book.sheets.values() for part in book.package.related(sheet.part, "drawing"))
    return sum(1 for part in parts for _ in book.package.xml(part).iter("{*}sp", "{*}graphicFrame"))
