"""The commands that make and recompute workbooks. Each returns its exit status."""

import sys
from argparse import Namespace
from pathlib import Path

from scantling_workbooks import templates
from scantling_workbooks.book.damage import damage, status_with
from scantling_workbooks.book.formats import format_of, is_si
from scantling_workbooks.book.settings import apply_settings
from scantling_workbooks.book.values_only import strip_formulas
from scantling_workbooks.cli import printing
from scantling_workbooks.cli.printing import MOST_LISTED
from scantling_workbooks.recalc.run import Outcome, recalculate
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.files import check_writable, would_replace, write_atomically
from scantling_workbooks.xlsx.named_cells import (
    FORMAT_VERSION,
    NamedCells,
    check_live,
    named_place,
    named_value,
    template_of,
)
from scantling_workbooks.xlsx.workbook import Workbook


def new(options: Namespace) -> int:
    if options.template == "all" and (options.old or options.set or options.table):
        raise FileError("--from, --set and --table are for one template, not all")
    if options.blank and options.template == templates.SELFTEST:
        raise FileError("the self-test has no inputs to leave blank")
    targets = _targets(options.template, options.file)
    for path in targets.values():
        if path.exists() and not options.force:
            raise FileError(f"{path} exists already: add --force to replace it")
        check_writable(path)
    for template, path in targets.items():
        if options.old:
            book = _rebuilt(template, options, path)
        else:
            book = templates.build(template, options.units == "si", options.blank)
        _apply(book, options, path)
        outcome = templates.fill(template, book)
        if outcome.problems:
            return _failed(book, outcome, f"{path} was not written.")
        write_atomically(path, book.to_bytes())
        print(f"Wrote {path}", *printing.headlines(book, []), sep="\n")
    return 0


def _rebuilt(template: str, options: Namespace, path: Path) -> Workbook:
    from scantling_workbooks.book.formats.blueprint import Blueprint
    from scantling_workbooks.book.upgrade import carry, check_origin

    old = Workbook.open(options.old)
    check_origin(old, template)
    si, version = options.units == "si" if options.units else is_si(old), format_of(old) or 0
    book, units = templates.build_with_units(template, si)
    if version < FORMAT_VERSION:
        pristine = Blueprint.released(template, version, is_si(old))
    else:
        pristine = Blueprint.of(book if si == is_si(old) else templates.build(template, is_si(old)))
    lost = carry(old, book, pristine, units)
    if lost and would_replace(path, options.old):
        raise FileError(f"replacing {path} would lose {'; '.join(lost)}. Write to another file")
    print(f"Carried {'the' if lost else 'all the'} inputs and tables of {options.old}")
    for item in lost:
        print(f"  not carried: {item}")
    if added := [name for name in NamedCells.of(book).inputs if name not in pristine.inputs]:
        print(f"  new inputs, at their defaults: {', '.join(added)}")
    return book


def _apply(book: Workbook, options: Namespace, target: Path) -> None:
    notes: list[str] = []
    apply_settings(book, options.set, notes)
    if options.table:
        from scantling_workbooks.book.filling import apply_tables

        for file in apply_tables(book, options.table, options.encoding, notes):
            if would_replace(target, file):
                raise FileError(f"the workbook would replace {file}, which a table comes from: give another name")
    for note in notes:
        print(f"note: {note}", file=sys.stderr)


def _targets(template: str, file: Path | None) -> dict[str, Path]:
    if template == "all":
        if file and (file.is_file() or file.suffix.lower() == ".xlsx"):
            raise FileError(f"new all writes into a folder, not a file such as {file}")
        (file or Path()).mkdir(exist_ok=True)
        return {name: (file or Path()) / f"{name}.xlsx" for name in templates.TEMPLATES}
    path = file or Path()
    if path.is_dir():
        return {template: path / f"{template}.xlsx"}
    if path.suffix.lower() not in ("", ".xlsx"):
        raise FileError(f"{path} must end in .xlsx")
    return {template: path if path.suffix else path.with_suffix(".xlsx")}


def recalc(options: Namespace) -> int:
    book, target = Workbook.open(options.book), options.output or options.book
    if options.output and target.suffix.lower() != options.book.suffix.lower():
        raise FileError(f"{target} must end in {options.book.suffix}, as the workbook does")
    if options.values_only and would_replace(target, options.book):
        raise FileError("--values-only needs -o and another file: it would destroy the workbook's formulas")
    check_writable(target)
    check_live(book)
    _apply(book, options, target)
    outcome = recalculate(book)
    saved = bool(options.output) or not outcome.problems
    damaged = damage(book)
    if options.json:
        lines = [printing.as_json(book, outcome, damaged, str(target) if saved else None)]
    else:
        lines = [] if outcome.problems else [f"Recalculated {target}", *printing.headlines(book, damaged)]
    if options.values_only:
        strip_formulas(book)
        if damaged:  # The copy must not show a verdict that the command withholds.
            status = named_place(book, "status")
            book.sheets[status.sheet].write(status, status_with(damaged, book.value(status)))
    if saved:
        write_atomically(target, book.to_bytes())
    for line in lines:
        print(line)
    for line in printing.warnings(book, damaged):
        print(line, file=sys.stderr)
    if outcome.problems:
        return _failed(
            book, outcome, f"{target} was written, with these errors." if saved else f"{target} is unchanged."
        )
    return 0


def export(options: Namespace) -> int:
    from scantling_workbooks.book.moordyn import as_moordyn

    book, target = Workbook.open(options.book), options.output
    if target.suffix.lower() != ".dat":
        raise FileError(f"{target} must end in .dat: export writes a MoorDyn file")
    check_writable(target)
    check_live(book)
    outcome, notes = recalculate(book), list[str]()
    if template_of(book) == "spread" and outcome.problems:
        return _failed(book, outcome, f"{target} was not written.")
    write_atomically(target, as_moordyn(book, notes).encode())
    print(f"Wrote {target}")
    for line in (*(f"note: {note}" for note in notes), *printing.warnings(book, damage(book))):
        print(line, file=sys.stderr)
    return 0


def _failed(book: Workbook, outcome: Outcome, consequence: str) -> int:
    lines = [f"error: {problem}" for problem in outcome.problems[:MOST_LISTED]]
    if len(outcome.problems) > MOST_LISTED:
        lines.append(f"… and {len(outcome.problems) - MOST_LISTED} more: --json lists them all.")
    if doubts := named_value(book, "scantling_check"):  # A slipped unit is the likeliest cause of an error.
        lines.append(str(doubts))
    print(*lines, consequence, sep="\n", file=sys.stderr)
    return 1
