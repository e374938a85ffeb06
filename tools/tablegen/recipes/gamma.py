"""log Γ and ψ: a table for 1 <= x <= kReach, and a polynomial in t = 1/x beyond.

The tables hold log Γ(x) / ((x - 1)(x - 2)) and ψ(x) / (x - root): for double on an octave grid, and
for float in centred rows of x - 1.

kStirlingHigh + kStirlingLow + t kSeries(t²)   log Γ(x) - (x - 1/2)(log x - 1)
t² kSeries(t²)                                 ψ(x) - log x + t/2
kRootHigh + kRootLow                           the positive root of ψ, less 1
r kCotangent(r²)                               π cot(π r) - 1/r + 4r, for |r| <= 1/2

In double only, with d = x - kNegativeRootHigh - kNegativeRootLow within kRootReach of 0:

d (kSlopeHigh + kSlopeLow) + d² kBesideRoot(d)  ψ(x)
"""

from mpmath import mp

from ..centred import best_centre, centred_row, geometric_intervals, middle_points
from ..fitting import Function, fit_in_square, fit_polynomial
from ..formats import DOUBLE, FLOAT, Format, Real
from ..header import Table
from ..octave_grid import add_octave_grid

REACH = 3.125
FLOAT_DEGREE = 6
STIRLING_LENGTHS = {DOUBLE: 11, FLOAT: 3}
DIGAMMA_LENGTHS = {DOUBLE: 11, FLOAT: 3}
COTANGENT_LENGTHS = {DOUBLE: 14, FLOAT: 7}
ROOT_REACH = 0.125
ROOT_LENGTH = 19


def _without_roots(name: str, form: Format, quotient: Function) -> Table:
    def function(x: Real) -> Real:
        return quotient(x + mp.ldexp(1, -80))  # Just beside a root, where it would be 0 / 0.

    def shifted(u: Real) -> Real:
        return function(1 + u)

    table = Table(name, form)
    table.scalar("kReach", REACH)
    if form == DOUBLE:
        add_octave_grid(table, 1, REACH, lambda _: (function, 0))
    else:
        intervals = geometric_intervals(table, slope=0.9375, octave_bits=3)
        centres = [best_centre(shifted, middle_points(*ends)) for ends in intervals]
        rows = zip(intervals, centres, strict=True)
        table.rows("kRows", [centred_row(shifted, *ends, c, FLOAT_DEGREE) for ends, c in rows])
    return table


def _add_series(table: Table, name: str, f: Function, reach: Real, first: int, length: int) -> None:
    """Its absolute error is what counts."""
    table.polynomial(name, fit_in_square(f, lambda _: 1, reach, first, length, table.format))


def _add_parts(table: Table, name: str, value: Real) -> None:
    for ending, part in zip(("High", "Low"), table.format.split(value), strict=True):
        table.scalar(name + ending, part)


def _lgamma(form: Format) -> Table:
    table = _without_roots("LgammaTable", form, lambda x: mp.loggamma(x) / ((x - 1) * (x - 2)))
    constant = (mp.log(2 * mp.pi) - 1) / 2
    _add_parts(table, "kStirling", constant)

    def rest(t: Real) -> Real:
        return mp.loggamma(1 / t) + (1 / t - 0.5) * (mp.log(t) + 1) - constant

    _add_series(table, "kSeries", rest, 1 / mp.mpf(REACH), 1, STIRLING_LENGTHS[form])
    return table


def _add_negative_root(table: Table) -> None:
    root = mp.findroot(mp.digamma, -0.504)
    slope = mp.polygamma(1, root)
    _add_parts(table, "kNegativeRoot", root)
    _add_parts(table, "kSlope", slope)
    table.scalar("kRootReach", ROOT_REACH)

    def rest(d: Real) -> Real:
        return (mp.digamma(root + d) / d - slope) / d

    reach = (-ROOT_REACH, ROOT_REACH)
    table.polynomial("kBesideRoot", fit_polynomial(rest, reach, range(ROOT_LENGTH), DOUBLE))


def _digamma(form: Format) -> Table:
    root = mp.findroot(mp.digamma, 1.46)
    table = _without_roots("DigammaTable", form, lambda x: mp.digamma(x) / (x - root))
    table.scalar("kRootHigh", form.round(root) - 1)
    table.scalar("kRootLow", root - form.round(root))

    def rest(t: Real) -> Real:
        return mp.digamma(1 / t) + mp.log(t) + t / 2

    def cotangent(r: Real) -> Real:
        return mp.pi * mp.cot(mp.pi * r) - 1 / r + 4 * r

    _add_series(table, "kSeries", rest, 1 / mp.mpf(REACH), 2, DIGAMMA_LENGTHS[form])
    _add_series(table, "kCotangent", cotangent, 0.5, 1, COTANGENT_LENGTHS[form])
    if form == DOUBLE:
        _add_negative_root(table)
    return table


def tables() -> list[Table]:
    return [make(form) for make in (_lgamma, _digamma) for form in (DOUBLE, FLOAT)]
