"""The inverse of erf.

double: erfinv(x) / x on an octave grid of v. Up to 1, v = 1 - x². Beyond 1, v is -kLogScale times
the logarithm of that.

float: erfcinv(t), and in QuantileTable √2 times that, in centred rows.
kRows      octave 7 - j of t, as a polynomial in centre - t. The last row leaves out 1 - t.
kFarRows   for t = 2^k (1.5 + r), a polynomial in k - origin + r kLogSlope(r), where that product is
           log2(1 + r / 1.5). The row is the exponent field of k² + kIndexOffset, modulo 8.
"""

from mpmath import mp

from ..centred import ROWS, best_centre, centred_row, middle_points
from ..fitting import Function, fit_polynomial
from ..formats import DOUBLE, FLOAT, Real, round_to_multiple
from ..header import Table
from ..octave_grid import add_octave_grid

LOG_SCALE = 0.25
LARGEST_W = 745
# The kernel picks the row before it has added the small terms of the logarithm.
LOG_MARGIN = 0.0007

NEAR_DEGREE = 9
FAR_DEGREE = 6
LOG_DEGREE = 8
INDEX_OFFSET = 64
LEAST_EXPONENT = -149


def _erfcinv(log: Real) -> Real:
    """Solves log erfc(y) = log by Newton's method, which concavity makes safe."""
    with mp.workprec(128):
        y = mp.sqrt(-log)
        while True:
            erfc = mp.erfc(y)
            step = (mp.log(erfc) - log) * erfc * mp.exp(y * y) * mp.sqrt(mp.pi) / 2
            y += step
            if abs(step) < mp.ldexp(y, -55):  # The next step would be the square of this one.
                return y


def _ratio(gap: Real) -> Real:
    square = 1 - gap
    if abs(square) < 0.01:  # The interval around 1 reaches imaginary x, where the series holds.
        terms = [mp.one]
        for k in range(1, 16):
            terms.append(
                mp.fsum(terms[m] * terms[k - 1 - m] / ((m + 1) * (2 * m + 1)) for m in range(k))
            )
        series = mp.fsum(c * (mp.pi * square / 4) ** k / (2 * k + 1) for k, c in enumerate(terms))
        return series * mp.sqrt(mp.pi) / 2
    x = mp.sqrt(square)
    return _erfcinv(mp.log(gap / (1 + x))) / x


def _double_table() -> Table:
    def around(point: Real) -> tuple[Function, Real]:
        if point <= 1:
            return _ratio, 0
        return lambda v: _ratio(mp.exp(-v / LOG_SCALE)), LOG_MARGIN * LOG_SCALE

    table = Table("ErfinvTable", DOUBLE)
    table.scalar("kLogScale", LOG_SCALE)
    add_octave_grid(table, 2**-8, LARGEST_W * LOG_SCALE, around)
    return table


def _near_row(scale: Real, octave: int) -> list[Real]:
    def inverse(minus_t: Real) -> Real:
        return scale * _erfcinv(mp.log(-minus_t))

    if octave == 0:
        powers = range(1, NEAR_DEGREE + 1)
        slope = fit_polynomial(
            lambda x: inverse(x - 1) - x, (0, 0.5), powers, FLOAT, lambda x: 1 / x, 8
        )
        return [1, 0, *slope]
    lower, upper = -mp.ldexp(1, -octave), -mp.ldexp(1, -octave - 1)
    # 1 - centre must be a float too.
    centre = best_centre(inverse, [round_to_multiple(c, -24) for c in middle_points(lower, upper)])
    return [-centre, *centred_row(inverse, lower, upper, centre, NEAR_DEGREE)[1:]]


def _far_intervals() -> list[tuple[Real, Real, int]]:
    """For each row, the ends of its log2(t / 1.5), and its origin."""
    exponents: list[list[int]] = [[] for _ in range(ROWS)]
    for k in range(LEAST_EXPONENT, 1 - ROWS):
        field = (k * k + INDEX_OFFSET).bit_length() + 126
        exponents[field % ROWS].append(k)
    shift = mp.log(1.5, 2)
    return [
        (ks[0] - shift, min(ks[-1] + 1, -ROWS) - shift, ks[-1] + 1 + len(ks) // 8)
        for ks in exponents
    ]


def _far_row(scale: Real, lower: Real, upper: Real, origin: int) -> list[Real]:
    def inverse(v: Real) -> Real:
        return scale * _erfcinv((v + origin) * mp.ln2 + mp.log(1.5))

    lower, upper = lower - origin, upper - origin
    centre = best_centre(inverse, middle_points(lower, upper))
    return centred_row(inverse, lower, upper, centre, FAR_DEGREE)


def _float_table(name: str, scale: Real) -> Table:
    table = Table(name, FLOAT)
    table.rows("kRows", [_near_row(scale, octave) for octave in reversed(range(ROWS))])
    table.rows("kFarRows", [_far_row(scale, *interval) for interval in _far_intervals()])
    return table


def tables() -> list[Table]:
    single = _float_table("ErfinvTable", 1)
    single.scalar("kIndexOffset", INDEX_OFFSET)
    single.rows("kOrigins", [[origin] for *_, origin in _far_intervals()])
    powers = range(1, LOG_DEGREE + 1)
    log = fit_polynomial(lambda r: mp.log(1 + r / 1.5, 2), (-0.5, 0.5), powers, FLOAT, rounds=8)
    single.polynomial("kLogSlope", log)
    return [_double_table(), single, _float_table("QuantileTable", mp.sqrt(2))]
