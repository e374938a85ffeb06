"""A first guess y of a^(-1/n) from the bits of a, and the polynomial that improves it.

The guess for 1 is kGuess, and its bits fall by 1/n of what those of a rise.
With e = 1 - a yⁿ, a^(-1/n) ≈ y kFactor(e).
"""

from mpmath import mp

from .fitting import fit_polynomial
from .formats import Format, Real
from .header import Table


def root_guess(form: Format, n: int, slack: Real) -> tuple[Real, tuple[Real, Real]]:
    """kGuess and the range of e, if the kernel's bits of the guess may be off by up to `slack`
    steps of the exponent."""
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
    return form.move(1, offset), (lower * 1.01, upper * 1.01)


def add_root_guess(table: Table, n: int, degree: int, slack: Real) -> None:
    guess, residuals = root_guess(table.format, n, slack)
    table.scalar("kGuess", guess)
    factor = fit_polynomial(
        lambda e: 1 / mp.root(1 - e, n), residuals, range(degree + 1), table.format
    )
    table.polynomial("kFactor", factor)
