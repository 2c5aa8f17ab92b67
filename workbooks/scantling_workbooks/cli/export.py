"""The command export."""

import sys
from argparse import Namespace

from scantling_workbooks.book.opening import load
from scantling_workbooks.cli import printing
from scantling_workbooks.xlsx.files import check_writable
from scantling_workbooks.xlsx.named_cells import template_of


def export(options: Namespace) -> int:
    book, target = load(options.book, ignore_saved=options.ignore_saved), options.output
    check_writable(target)
    if target.suffix.lower() == ".dat" and template_of(book.workbook) == "spread" and book.errors:
        return printing.failed(book, f"{target} was not written.")
    book.export(target)
    print(f"Wrote {target}")
    for note in book.notes:
        print(f"note: {note}", file=sys.stderr)
    printing.warn(book)
    return 0
