"""A first guess y of a^(-1/n) from the bits of a, and the polynomial that improves it.

The guess for 1 is kGuess, and its bits fall by 1/n of what those of a rise.
With e = 1 - a yⁿ, a^(-1/n) ≈ y kFactor(e).
"""

from mpmath import mp

from .fitting import fit_polynomial
from .formats import Real
from .header import Table


def add_root_guess(table: Table, n: int, degree: int, slack: Real) -> None:
    """The kernel's bits of the guess may be off by up to `slack` steps of the exponent."""
    form = table.format
    positions = [mp.mpf(i) / 192 for i in range(192 * n)]

    def residuals(offset: Real) -> tuple[Real, Real]:
        found = [
            1 - form.move(1, p) * form.move(1, offset - p / n + extra) ** n
            for p in positions
            for extra in (-slack, slack)
        ]
        return min(found), max(found)

    offsets = [-mp.mpf(i) / 256 for i in range(8, 32)]
    offset = min(offsets, key=lambda o: (1 - residuals(o)[0]) / (1 - residuals(o)[1]))
    lower, upper = residuals(offset)
    table.scalar("kGuess", form.move(1, offset))
    factor = fit_polynomial(
        lambda e: 1 / mp.root(1 - e, n), (lower * 1.01, upper * 1.01), range(degree + 1), form
    )
    table.polynomial("kFactor", factor)
