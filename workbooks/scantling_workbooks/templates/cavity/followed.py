"""The formula and source of each of the wall's checks."""

from scantling.cavity.built.search import SHEAR_SHARE
from scantling_workbooks.kit import How

SYMBOLS = (
    "p is the pressure, s the spacing and t the plate. A and I are of a stiffener with its effective plate, z is from "
    "their centroid, and M, V and N are from a Timoshenko frame under p s. The formulas show the leading terms."
)
_FRAME, _FITTED = "the frame, with fitted corner springs and shear lag", "beam theory, times a fitted factor"
_CLASSICAL = "classical elastic buckling, second-hand"
_SPAN = How("y = ∫ (M m / EI + V v / GAs + N n / EA) dx ≤ the target, for a unit load's m, v and n.", _FRAME)
_MID = How("|N / A + M z / I| ≤ the limit, with plate s / (1 + 6.4 (s / 2L)²) wide.", f"{_FITTED}; EN 1993-1-5")
_CORNER = How("|N / A + M z / I| ≤ the limit, with only the plate near the stem.", _FITTED)
_PANEL = "Howell (1968), chapter 2, after Roark, with fitted factors"
HOW = {
    "Deflection of the side": _SPAN,
    "Deflection of the top": How("y ≤ the target, as for the side.", "the frame"),
    "Deflection of a span from corner to stay": How("y ≤ the target, as for the side.", "the frame"),
    "Deflection of a panel": How("y = α p s⁴ / (E t³) ≤ the limit.", _PANEL),
    "Flange stress at mid-span": _MID,
    "Flange stress at a corner or stay": _CORNER,
    "Plate stress at mid-span": How("|N / A + M z / I| ≤ the limit, as for the flange.", _FITTED),
    "Plate stress at a corner or stay": _CORNER,
    "Stress in a stay": How("P / A ≤ the limit, for the stay's load P and area A.", "the frame"),
    "Shear in the stem": How(f"V Q / (I tw) ≤ {SHEAR_SHARE} × the limit.", _FITTED),
    "Shear in the corner panel": How(
        f"M / (tc h²) ≤ {SHEAR_SHARE} × the limit, for a panel h square and tc thick.", "statics, times a fitted factor"
    ),
    "Stress in a panel": How("6 β p s² / t², with the ends' thrust, ≤ the limit.", _PANEL),
    "Combined stress in the plate": How("√(σx² − σx σy + σy²) ≤ the yield stress.", "von Mises"),
    "Buckling of the frame, by racking": How(
        "λ = 4 / (p s a b φ) ≥ the factor required, φ being the frame's flexibility at a corner.", "an energy balance"
    ),
    "Buckling of the plate, with the ends' thrust": How(
        "λ = π² D (1 + k)² / (s² (k Nx + Ny)), at the worst wave k, for thrusts Nx and Ny.", _CLASSICAL
    ),
    "Buckling of the stiffener, by tripping": How(
        "λ = (G J + E Cw k + c / k) / Σ σ A r², for the wave k and the plate's restraint c.",
        f"{_CLASSICAL}; DNV-RP-C201 for the length",
    ),
    "Buckling of stem, flange or corner panel": How(
        "λ = K π² E (t / b)² / (12 (1 − ν²) σ), for a part b wide and t thick.", _CLASSICAL
    ),
    "Buckling of a stay": How("λ = π² E I / (P L²), with pinned ends.", "Euler"),
    "Depth of the wall": How("Cladding + plate + stiffener ≤ the limit.", "the limit on the Summary"),
    "Stations outside the confirmed proportions": How(
        "least ≤ ratio ≤ greatest, for each proportion at each station.", "the walls that were compared with CalculiX"
    ),
}
