"""The formula and source of each of the spread's checks, with the forces in the line or anchor that governs."""

from scantling_workbooks.kit import Book, How, checks_sheet
from scantling_workbooks.kit import units as u
from scantling_workbooks.kit.ledger import Check

_FACTORS = "the factors chosen on the sheet Criteria; the built-in ones are from UFC 4-159-03 (2005), Table 3-7"
_LINE, _ANCHOR = "at the top of the worst segment, B its strength", "the whole pull on the worst anchor, C its holding"
_HOW = {
    "Cases with no equilibrium": How(
        "Σ Fx = Σ Fy = Σ M = 0 at a stable position, for each heading, level and missing line.",
        "statics, with each leg an elastic catenary",
    ),
    "Lines, intact": How(f"T ≤ B / n. T is the tension {_LINE}, and n its material's factor.", _FACTORS),
    "Lines, one line missing": How("T ≤ B / (s n), s being the share with one line missing.", "the sheet Criteria"),
    "Anchors, intact": How(
        f"√(H² + V²) ≤ C / n. That is {_ANCHOR} power, and n the factor on anchors.", "the sheet Criteria"
    ),
    "Anchors, one line missing": How("√(H² + V²) ≤ C / (s n).", "the sheet Criteria"),
    **{
        f"{check}, {state}": how
        for state in ("intact", "one line missing")
        for check, how in (
            ("Uplift", How("V at an anchor ≤ the uplift allowed.", "the limit on the sheet Criteria")),
            ("Offset", How("√(surge² + sway²) ≤ the offset allowed.", "the limit on the sheet Criteria")),
        )
    },
    "Length required on the bottom against the least left, intact": How(
        "The length required ≤ the least that any line has on the bottom.", "the criteria chosen"
    ),
    "Headings with more than one stable position": How(
        "The count of headings at which M = 0 with dM/dψ < 0 at more than one yaw ψ. The checks take the worst.",
        "a turn of the intact vessel through 360°, by 10°",
    ),
}


def checks(book: Book) -> None:
    listed = [_in_forces(check) if check[0].startswith(("Lines", "Anchors")) else check for check in book.checks]
    note = "The worst over every heading and water level. The sheets Line checks and Segment checks have each one."
    checks_sheet(book, note, _HOW, listed)


def _in_forces(check: Check) -> Check:
    """The Summary has only the utilisation."""
    label, utilisation = check[:2]
    end, share = ("", "") if label.endswith("intact") else ("_1", "/damaged_share")

    def worst(column: str, by: str) -> str:
        return f"INDEX([{column}:],MATCH(MAX([{by}{end}:]),[{by}{end}:],0))"

    if label.startswith("Anchors"):
        demand, capacity = (worst(key, "checked.anchor_use") for key in (f"checked.anchor{end}", "used.holding"))
    else:
        made_up = f'{worst("used.makeup", "checked.chain_use")}<>""'
        demand, capacity = (
            f"IF({made_up},{worst(piece, 'pieces.use')},{worst(plain, 'checked.chain_use')})"
            for piece, plain in (
                (f"pieces.tension{end}", f"checked.tension{end}"),
                ("parts.working_load", "used.working_load"),
            )
        )
    applies = f'IF(ISTEXT({utilisation}),"n/a",IFERROR({{}},"n/a"))'.format
    return label, applies(demand), applies(f"{capacity}/1000{share}"), u.KIPS
