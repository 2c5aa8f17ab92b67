"""The formula and source of each of the dock's checks."""

from scantling_workbooks.kit import Book, How, checks_sheet

_REPORT, _OWN = "Saunders and VanderWolk (1948)", "Scantling's own test of the"
_HOW = {
    "Chain tension": How(
        "T = √(H² + V²) ≤ k B. H and V are at the fairlead of the worst chain (sheet Chains), k is the working load "
        "over the breaking load, and B the breaking load.",
        f"the catenary, and {_REPORT}, the check on the chain",
    ),
    "Anchor holding": How(
        "Hₐ ≤ r W. Hₐ is the greatest level pull on an anchor (sheet Chains), r the holding power over the anchor's "
        "weight, and W that weight.",
        f"{_REPORT}, the check on the anchor",
    ),
    "Uplift on an anchor": How(
        "Vₐ = max(V − w L, 0) ≤ 0, for a chain of length L and submerged weight w.",
        "the catenary. The rule for holding supposes a level pull",
    ),
    "Bending stress": How(
        "σ = M c / (n I) ≤ the allowable. M is the greatest moment (Table 8), c the distance to the outer fibre, n the "
        "number of wingwalls, and I the lesser of the wall's and the splice's inertia (Table 7).",
        f"{_REPORT}, the loaded structure. The allowable is an input",
    ),
    "Shear stress": How(
        "τ = V / A ≤ the allowable. V is the greatest shear (Table 8), and A the area of the splice's bottom plates.",
        f"{_REPORT}, the loaded structure. The allowable is an input",
    ),
    "Furthest pair, as a share of the dock's half size": How(
        "2 |y| / D ≤ 1. y is a pair's position, and D the dock's length, or its width for a longitudinal pair.",
        f"{_OWN} layout",
    ),
    "Furthest member against the outer fibre": How(
        "max |d| ≤ c, for the distances d from the neutral axis in Table 7.", f"{_OWN} section"
    ),
    "Shear left at the stern in Table 8": How("|Σ F| = 0, over the chains' and the wind's loads F.", "equilibrium"),
}


def checks(book: Book) -> None:
    checks_sheet(book, "Utilisation is demand over capacity. The chain forces are the converged ones.", _HOW)
