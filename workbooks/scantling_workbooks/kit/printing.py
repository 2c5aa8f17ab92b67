"""The hidden formulas behind the print: each sheet's running head, and the rows that a job does not use."""

from scantling_workbooks.kit.draft import Draft
from scantling_workbooks.kit.table import Column
from scantling_workbooks.xlsx import named_cells


def write(book: Draft) -> None:
    more = (
        f'IF({name}="","","; {words} "&LEFT({name},20))'
        for name, words in (("job_number", "job"), ("revision", "revision"))
    )
    book.workings.result(
        "scantling_head",
        "Running head",
        f'=MID(IF(project="","","; "&LEFT(project,60)&IF(LEN(project)>60,"…",""))&{"&".join(more)},3,999)',
    )
    for area in book.heads:
        book.defer(area, "=scantling_head")
    # In a formula, an address follows any rows that a user inserts.
    tests = [f"=IF(IFERROR({test},FALSE),ROWS({area.absolute}),0)" for test, area in book.unused]
    book.workings.table("unused", [Column("rows", "Rows that are not printed", content=tests)], len(tests))
    area = book.tables["unused"].area("rows")
    book.name(named_cells.UNUSED, area)
    book.asides.update(area.places())  # Some of those rows show the status, which therefore cannot guard these.
