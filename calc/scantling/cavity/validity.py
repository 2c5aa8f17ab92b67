"""Where the report's theory stops holding."""

MOST_AXIAL_RATIO = 0.05


def theory_warnings(
    panel_deflection: float, thickness: float, stress: float, yield_stress: float, axial_ratio: float
) -> list[str]:
    """`axial_ratio` is `Span.axial_ratio`. An empty list means that the theory holds."""
    tests = (
        (abs(panel_deflection) > thickness / 2, "the panel deflects more than half its thickness"),
        (abs(stress) > yield_stress, "the stress is over yield"),
        (axial_ratio > MOST_AXIAL_RATIO, "the neglected axial load is over 5% of a span's buckling load"),
    )
    return [words for broken, words in tests if broken]
