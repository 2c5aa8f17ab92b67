"""The formula and source of each of the beam's checks."""

from scantling_workbooks.kit import Book, How, checks_sheet

_REPORT, _OWN = "O'Hara and Cunniff (1983)", "Scantling's own test of"
_DDAM = f"NRL Memorandum Report 1396, second-hand, for the inputs; {_REPORT}"
_HOW = {
    "Equipment weight": How(
        "W ≤ max(P / (k G), 2 g U / (e V²)) − Wb. P is the limit load and U the energy stored under it (on the plastic "
        "basis, with the web alone in shear). G and V are the shock, and Wb the beam's "
        "weight at the masses. k is the share of the load on the worst mass, and e that of the kinetic energy. The "
        "sheet Levels has their values.",
        f"{_REPORT}, equations 15 and 18",
    ),
    "The beam carrying its own weight": How("Wb ≤ max(P / (k G), 2 g U / (e V²)).", f"{_REPORT}, with no equipment"),
    "Stress from the beam's weight spread along it, at the g-level": How(
        "G w L² c / (8 I) ≤ Fy, for a weight w per length.", f"{_OWN} the report's lumped weight"
    ),
    "Longest length with no mass, over the span": How("max(xᵢ₊₁ − xᵢ) / L ≤ 1/2.", f"{_OWN} the lumped weight"),
    "DDAM: greatest utilisation": How(
        "The greatest of the stress checks on the sheet DDAM. There M and S are NRL sums: |R₁| + √(Σ Rᵢ²), where R₁ "
        "is the largest mode's response at a section, and the Rᵢ are the others'.",
        _DDAM + ", for the criteria",
    ),
    "DDAM: closely spaced modes": How(
        "2 |fᵢ − fⱼ| / (fᵢ + fⱼ) > 10%, for every two modes that each give a tenth of the greatest M or S.",
        f"{_OWN} the NRL sum",
    ),
    "DDAM: shock across the web": How(
        "The shock's direction is the web's. If not, type the section's properties for that direction.",
        f"{_OWN} the axis of bending",
    ),
    "DDAM, if its inputs are yours and the verdict is not its own": How(
        "The greatest utilisation on the sheet DDAM ≤ 1.", f"{_OWN} the choice of method"
    ),
    "Mp and Sp over what the yield stresses give": How(
        "max(Mp / (2 Q Fy), Sp / (A τy)) ≤ 1.03, with Q at the centre.", f"{_OWN} a typed section"
    ),
}
STRESSES = {
    "Bending at the outer fibre": How("M c / I ≤ a Fy, a being the allowable over yield.", f"{_REPORT}, case c"),
    "Shear at the centre of the web": How("S Q / (I tw) ≤ a τy, with Q at the centre.", f"{_REPORT}, case b"),
    "Both, at the flange-web junction": How(
        "√((σ / 2)² + τ²) ≤ a τy at every section, where σ = M y / I and τ = S Q / (I tw).", f"{_REPORT}, case a"
    ),
    "Plastic: both, with the web alone": How(
        "√((M / Mp)² + (S / Sp)²) ≤ a at every section, where Sp is at most τy × the web's area.",
        f"{_REPORT}, equation 19",
    ),
}


def checks(book: Book) -> None:
    note = (
        "Utilisation is demand over capacity. L is the span, I and A the section's inertia and area, c its outer "
        "fibre, and Fy and τy the yield stresses. Only the chosen method's checks count."
    )
    checks_sheet(book, note, _HOW)
