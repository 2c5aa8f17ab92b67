"""A job kept as a folder of text files: inputs.csv, and a file for each table."""

import re
from pathlib import Path

from scantling_addin.typed import key, suggestion
from scantling_workbooks.book.input_tables import input_tables
from scantling_workbooks.tabular.source import read_source
from scantling_workbooks.xlsx.errors import FileError
from scantling_workbooks.xlsx.workbook import Workbook

INPUTS = "inputs.csv"
_NOTE = re.compile("^(note|remark|comment)s?$")


def read_job(
    book: Workbook, folder: Path, encoding: str | None, notes: list[str]
) -> tuple[dict[str, str], dict[str, str]]:
    """The inputs as they would be typed, and the file of each table."""
    if not (folder / INPUTS).is_file():
        raise FileError(f"{folder} is not a folder with a file {INPUTS} in it")
    known = {name.casefold(): name for name in input_tables(book)}
    tables = {}
    for path in sorted(folder.iterdir()):
        if path.suffix.lower() == ".csv" and path.name.casefold() != INPUTS and not path.name.startswith((".", "~")):
            if path.stem.casefold() not in known:
                raise FileError(f"{path}: the workbook has no table of that name{suggestion(path.stem, known)}")
            tables[known[path.stem.casefold()]] = str(path)
    return _inputs(folder / INPUTS, encoding, notes), tables


def _inputs(path: Path, encoding: str | None, notes: list[str]) -> dict[str, str]:
    source = read_source(path, "inputs", lambda row: 2 * ({"name", "value"} <= set(map(key, row))), encoding, notes)
    if source is None:
        raise FileError(f"{path} needs the headings Name and Value")
    columns = {_NOTE.sub("note", key(heading)): at for at, heading in source.headings.items()}
    if strange := columns.keys() - {"name", "value", "note"}:
        raise FileError(
            f'{path} has the column "{min(strange)}": it takes Name, Value and Note. Put a unit in the value'
        )
    found: dict[str, str] = {}
    for number, cells in source.rows:
        name = str(cells.get(columns["name"], ""))
        split = re.match(r"\d", str(cells.get(columns.get("note", 0), ""))) and source.delimiter == ","
        if not name or split or cells.keys() - set(columns.values()):
            raise FileError(
                f"{path} row {number} needs one name and one value: put a value with a comma in quotes, and start no "
                "note with a digit"
            )
        if name.casefold() in map(str.casefold, found):
            raise FileError(f"{path} row {number}: {name} is set twice")
        found[name] = str(cells.get(columns["value"], ""))
    return found
