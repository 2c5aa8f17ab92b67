"""The sweep command: a file of cases in, a file of results out."""

import sys
from argparse import Namespace
from collections import Counter

from tqdm import tqdm

from scantling import InputError
from scantling_addin.cells import Cell, CellError, Grid
from scantling_workbooks.book.cases import Case, run_cases
from scantling_workbooks.book.damage import Damage, damage, status_with
from scantling_workbooks.cli import printing
from scantling_workbooks.tabular.fields import Field
from scantling_workbooks.tabular.matching import Matched, read_matched
from scantling_workbooks.tabular.writing import as_csv, as_xlsx
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.files import check_writable, would_replace, write_atomically
from scantling_workbooks.xlsx.named_cells import NamedCells, check_live, label_of, template_of, unit_of
from scantling_workbooks.xlsx.workbook import Workbook


def sweep(options: Namespace) -> int:
    book, target = Workbook.open(options.book), options.output
    check_live(book)
    if target.suffix.lower() not in (".csv", ".xlsx"):
        raise FileError(f"{target} must end in .csv or .xlsx")
    check_writable(target)
    cells, notes = NamedCells.of(book), list[str]()
    if not cells.inputs or not cells.results:
        raise FileError(f"{options.book} needs a name on each input cell to vary, and on each result cell to list")
    fields = [Field.at(book, at, name, unit_of(book, at), [book.value(at)]) for name, at in cells.inputs.items()]
    cases = read_matched(options.cases, "cases", fields, options.encoding, notes)
    if would_replace(target, options.book) or would_replace(target, options.cases):
        raise FileError(f"the results would replace {target}, which they are made from: give another name")
    if not cases.source.rows:
        raise FileError(f"{cases.source.label} has no cases under its headings")
    if labels := list(filter(None, cases.others.values())):
        notes.append(f"these columns are not inputs, and are only copied to the results: {', '.join(labels)}")
    for note in notes:
        print(f"note: {note}", file=sys.stderr)
    damaged = damage(book)
    for line in printing.warnings(book, damaged):
        print(line, file=sys.stderr)
    rows = _rows(book, cases, list(cells.results), damaged)
    varied = [field.name for field in cases.columns.values()]
    headings: list[Cell] = ["row", *labels, *varied, *cells.results, "error"]
    if target.suffix.lower() == ".csv":
        write_atomically(target, as_csv([headings, *rows]))
    else:
        write_atomically(target, as_xlsx({"Results": [headings, *rows], "Names": _legend(book, cells, varied)}))
    failed = [row for row in rows if row[-1]]
    print(f"Wrote {target}: {len(rows) - len(failed):,} of {len(rows):,} cases computed")
    if template_of(book) and "status" in cells.results:
        verdicts = Counter(str(row[headings.index("status")]).partition(":")[0] for row in rows if not row[-1])
        print("  " + ", ".join(f"{count:,} {word}" for word, count in verdicts.most_common()))
    for row in failed[:10]:
        print(f"error: the case in row {row[0]:.0f}: {row[-1]}", file=sys.stderr)
    return 1 if failed else 0


def _rows(book: Workbook, cases: Matched, results: list[str], damaged: list[Damage]) -> Grid:
    read: dict[int, dict[str, Cell]] = {}
    outcomes: dict[int, Case] = {}
    for row in cases.source.rows:
        try:
            read[row[0]] = cases.values(row)
        except InputError as error:
            outcomes[row[0]] = Case({}, str(error))
    computed = run_cases(book, list(read.values()))
    progress = tqdm(computed, total=len(read), unit=" cases", mininterval=0.1 if sys.stderr.isatty() else 10)
    outcomes.update(zip(read, progress, strict=True))
    rows: Grid = []
    for number, cells in cases.source.rows:
        typed: dict[int, Cell] = {at: cell.code if isinstance(cell, CellError) else cell for at, cell in cells.items()}
        labels = [typed.get(column) for column, heading in cases.others.items() if heading]
        given = list(read[number].values() if number in read else map(typed.get, cases.columns))
        case = outcomes[number]
        if "status" in case.results:
            case.results["status"] = status_with(damaged, case.results["status"])
        rows.append([float(number), *labels, *given, *map(case.results.get, results), case.reason or None])
    return rows


def _legend(book: Workbook, cells: NamedCells, varied: list[str]) -> Grid:
    """Every name's label and unit, and the value of each input that the cases left alone."""
    rows: Grid = [["name", "label", "unit", "role", "value"]]
    for name, place in (cells.inputs | cells.results).items():
        role = "varied" if name in varied else "fixed" if name in cells.inputs else "result"
        value = book.value(place) if role == "fixed" else None
        rows.append([name, label_of(book, place), unit_of(book, place) or None, role, getattr(value, "code", value)])
    return rows
