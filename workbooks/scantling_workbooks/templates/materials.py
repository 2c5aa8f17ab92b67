"""What is usual in a structural material, from reinforced plastic and soft copper to titanium and strong steel."""

from scantling_workbooks.kit import Book


def plausible(book: Book) -> None:
    """For the inputs `modulus` and `yield_stress`."""
    book.inputs.usual({"modulus": (1e6, 60e6), "yield_stress": (4_000, 250_000)})
    book.inputs.relative("yield_stress", "modulus", (0.00025, 0.016), "the modulus")
