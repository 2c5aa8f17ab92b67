"""What the templates of earlier formats held, and what their users should be told."""

from scantling_workbooks.xlsx import named_cells
from scantling_workbooks.xlsx.named_cells import named_value, template_of
from scantling_workbooks.xlsx.workbook import Workbook


def format_of(book: Workbook) -> float | None:
    version = named_value(book, named_cells.FORMAT)
    return version if isinstance(version, float) else None


def is_si(book: Workbook) -> bool:
    return named_value(book, named_cells.UNITS) == "si"


def notices(book: Workbook) -> list[str]:
    """Why an old workbook's verdict is not today's, with the command that upgrades it."""
    template, path = template_of(book), book.package.label
    plastic = str(named_value(book, "design_basis")).strip().casefold() == "plastic"
    if template == "shock" and plastic and format_of(book) in (1, 2):
        cause = "takes the flanges as carrying shear, which can pass a beam whose web fails"
    elif template in ("cavity", "ring") and format_of(book) == 1:
        cause = f"rests on the report's method alone, which can pass a {template} that fails as built"
    else:
        return []
    old, new = (f'"{name}"' if " " in name else name for name in (path, path.rpartition(".")[0] + "-as-built.xlsx"))
    return [f"this workbook's verdict {cause}. To upgrade it: scantling new {template} {new} --from {old}"]
