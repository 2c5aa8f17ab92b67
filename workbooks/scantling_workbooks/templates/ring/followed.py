"""The formula and source of each of the ring's checks."""

from scantling_workbooks.kit import Book, How, checks_sheet
from scantling_workbooks.templates.ring.built import ADDED

_MODEL = "the elastic solid of the sheet As built, which was compared with CalculiX"
_HOW = {
    "Stress in the cylinder": How(
        "σ ≤ Fy / n, from the joint to the foot. At the joint σ is the hot-spot stress, 2 σ(t) − σ(2t), from one and "
        "two thicknesses away.",
        _MODEL,
    ),
    "Stress in the girder": How("max(σ in the corners, the plates, the walls) ≤ Fy / n.", _MODEL),
    "Stress in the webs": How("σ ≤ Fy / n, from shear and bending in the web's own plane.", _MODEL),
    "Proportions outside the validated range": How(
        "least ≤ ratio ≤ greatest, for each proportion on the sheet As built. The demand counts those outside.",
        "the range of the rings that were compared with CalculiX",
    ),
}


def checks(book: Book) -> None:
    note = (
        "Fy is the yield stress, and n the factor of safety. A stress σ is membrane plus bending: the greater of von "
        f"Mises, √(σ₁² − σ₁σ₂ + σ₂²), and the largest principal stress, with an allowance of {ADDED}."
    )
    checks_sheet(book, note, _HOW)
