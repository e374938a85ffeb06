"""The polynomial that erf and erfc share on every interval of their grids.

    ∫₀ᵈ e^(-2bt - t²) dt = d (1 + p),   p ≈ w F(w) + s G(w) + s² H(w),

with s = d² and w = d (b + d - kLag d). A lag of about 0.6 cancels the largest mixed term, b² d⁴,
which keeps G and H short.
"""

from collections.abc import Sequence

from .fitting import Function, chebyshev_points, fit
from .formats import Real
from .header import Table
from .hermite_sum import erf_increment, slope


def add_local_form(
    table: Table,
    step: Real,
    centres: Sequence[Real],
    unit: Function,
    lengths: tuple[int, int, int],
    *,
    scale: Real = 1,
    lag: Real = 0.6,
) -> None:
    """Adds kLag, kF, kG and kH, for erf(scale x), fitted to its error relative to unit(scale x)."""
    lag = table.format.round(lag)
    points = [
        (b, d) for b in centres for d in chebyshev_points(-step / 2, step / 2, 12) if b + d > 0
    ]
    variables = [(d * (b + d - lag * d), d * d) for b, d in points]
    powers = [(i + (j == 0), j) for j, length in enumerate(lengths) for i in range(length)]
    points = [(b * scale, d * scale) for b, d in points]
    coefficients = fit(
        [[w**i * s**j for w, s in variables] for i, j in powers],
        [erf_increment(b, d) / (slope(b) * d) - 1 for b, d in points],
        [abs(slope(b) * d) / unit(b + d) for b, d in points],
        table.format,
        rounds=6,
    )
    table.scalar("kLag", lag)
    for name, length in zip(("kF", "kG", "kH"), lengths, strict=True):
        table.polynomial(name, coefficients[:length])
        coefficients = coefficients[length:]
