"""The commands that make and recompute workbooks. Each returns its exit status."""

import sys
from argparse import Namespace
from pathlib import Path

from scantling_workbooks import report, templates
from scantling_workbooks.errors import FileError
from scantling_workbooks.files import check_writable, write_atomically
from scantling_workbooks.names import apply_settings
from scantling_workbooks.recalc.run import Outcome, recalculate
from scantling_workbooks.xlsx.workbook import Workbook

MOST_LISTED = 50


def new(options: Namespace) -> int:
    targets = _targets(options.template, options.file)
    for path in targets.values():
        if path.exists() and not options.force:
            raise FileError(f"{path} exists already: add --force to replace it")
        check_writable(path)
    for template, path in targets.items():
        book = templates.build(template)
        apply_settings(book, options.set)
        outcome = templates.fill(template, book)
        if outcome.problems:
            return _failed(outcome, f"{path} was not written.")
        write_atomically(path, book.to_bytes())
        print(f"Wrote {path}", *report.headlines(book), sep="\n")
    return 0


def _targets(template: str, file: Path | None) -> dict[str, Path]:
    if template == "all":
        if file and not file.is_dir():
            raise FileError(f"new all writes into a folder, and there is no folder {file}")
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
    check_writable(target)
    apply_settings(book, options.set)
    outcome = recalculate(book)
    saved = bool(options.output) or not outcome.problems
    if saved:
        write_atomically(target, book.to_bytes())
    if options.json:
        print(report.as_json(book, outcome, str(target) if saved else None))
    elif not outcome.problems:
        print(f"Recalculated {target}", *report.headlines(book), sep="\n")
    if outcome.problems:
        return _failed(outcome, f"{target} was written, with these errors." if saved else f"{target} is unchanged.")
    return 0


def _failed(outcome: Outcome, consequence: str) -> int:
    lines = [f"error: {problem}" for problem in outcome.problems[:MOST_LISTED]]
    if len(outcome.problems) > MOST_LISTED:
        lines.append(f"… and {len(outcome.problems) - MOST_LISTED} more: --json lists them all.")
    print(*lines, consequence, sep="\n", file=sys.stderr)
    return 1
