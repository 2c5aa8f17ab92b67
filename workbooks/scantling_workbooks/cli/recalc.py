"""The command recalc."""

from argparse import Namespace

from scantling_workbooks.book.document import is_pdf
from scantling_workbooks.book.opening import load
from scantling_workbooks.cli import printing
from scantling_workbooks.cli.changes import apply_changes
from scantling_workbooks.xlsx.files import check_writable


def recalc(options: Namespace) -> int:
    book, target = load(options.book, ignore_saved=options.ignore_saved), options.output or options.book
    check_writable(target)
    apply_changes(book, options)
    book.check_target(target, options.values_only)
    saved = bool(options.output) or not book.errors
    if saved:
        book.save(target, options.values_only)
    if options.json:
        print(printing.as_json(book, str(target) if saved else None))
    elif not book.errors:
        print(f"{'Printed' if is_pdf(target) else 'Recalculated'} {target}", *printing.headlines(book), sep="\n")
    printing.warn(book)
    if book.errors:
        return printing.failed(
            book, f"{target} was written, with these errors." if saved else f"{target} is unchanged."
        )
    return 0
