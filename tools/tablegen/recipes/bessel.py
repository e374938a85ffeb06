"""The Bessel functions of the orders 0 and 1, and E1, in double only. With n = kOrder, and z = x²
(for E1: z = x), the function below kFirst is

kPole/x + x^n (log(x) kLog (1 + z kBesideLog(z)) + kStart + z kNear(z)).

kRows is an octave grid from kFirst to kReach, of the function times e^(-kGrowth x). Beyond that,
with t = 1/x:

I, K   that product is kScale √t (1 + t kFar(t)); for E1 it has t in place of √t
J, Y   kScale √t (1 + t² kFar(t²)) cos(x - π/4 - kQuarters π/2 + t kPhase(t²))

kPole, kLog, kStart and kScale have a High and a Low part.
"""

from collections.abc import Callable
from functools import partial
from itertools import count
from typing import NamedTuple

from mpmath import mp

from ..fitting import Function, fit_polynomial
from ..formats import DOUBLE, Real
from ..header import Table
from ..octave_grid import add_octave_grid

FIRST = 0.5
REACH = 32
WAVE_REACH = 7.9375  # The row at 8 would be too wide for a wave.
NEAR_LENGTH = 12
BESIDE_LOG_LENGTH = 6
FAR_LENGTH = 13


class Form(NamedTuple):
    name: str
    order: int
    growth: int
    reach: float
    pole: Real
    log: Real
    beside_log: Function  # These two are functions of z, and the first is 1 at 0.
    rest: Function

    def value(self, x: Real) -> Real:
        z = x if self.name == "ExpintE1" else x * x
        logarithmic = self.log * mp.log(x) * self.beside_log(z) if self.log else 0
        return self.pole / x + x**self.order * (logarithmic + self.rest(z))


def _series(order: int, sign: int, weighted: bool, z: Real) -> Real:
    """Σ (sign z/4)^k / (k! (k + n)!), perhaps with the weights ψ(k + 1) + ψ(k + n + 1)."""
    term, total, weight = mp.one, mp.zero, order - 2 * mp.euler
    for k in count(1):
        total += term * weight if weighted else term
        term *= sign * z / (4 * k * (k + order))
        weight += mp.one / k + mp.one / (k + order) if weighted else 0
        if abs(term) < 1e-45:
            break
    return total


def _bessel(kind: str, order: int) -> Form:
    sign = 1 if kind in "IK" else -1
    plain, weighted = (partial(_series, order, sign, each) for each in (False, True))
    name, growth = f"Bessel{kind}{order}", {"I": 1, "K": -1}.get(kind, 0)
    reach = REACH if growth else WAVE_REACH
    if kind in "IJ":
        return Form(name, order, growth, reach, 0, 0, lambda _: 1, lambda z: plain(z) / 2**order)
    log = (2 / mp.pi if kind == "Y" else -((-1) ** order)) / mp.mpf(2) ** order
    pole = order * (-2 / mp.pi if kind == "Y" else 1)

    def rest(z: Real) -> Real:
        return -log * (mp.ln2 * plain(z) + weighted(z) / 2)

    return Form(name, order, growth, reach, pole, log, plain, rest)


def _expint() -> Form:
    def rest(z: Real) -> Real:
        return z * mp.hyp2f2(1, 1, 2, 2, -z) - mp.euler

    return Form("ExpintE1", 0, -1, REACH, 0, -1, lambda _: 1, rest)


def _add_excess(table: Table, name: str, f: Function, reach: Real, length: int) -> None:
    """f(z) = f(0) + z p(z), where f(0) is 1 unless it is the start."""
    start = f(mp.zero) if name == "kNear" else 1
    fitted = fit_polynomial(lambda z: (f(z) - start) / z, (0, reach), range(length), DOUBLE)
    table.polynomial(name, fitted)


def _add_far(table: Table, form: Form) -> Real:
    """Returns kScale."""
    n, reach = form.order, mp.one / form.reach
    if form.name == "ExpintE1":
        _add_excess(table, "kFar", lambda t: mp.e1(1 / t) * mp.exp(1 / t) / t, reach, FAR_LENGTH)
        return mp.one
    if form.growth:
        scale = mp.sqrt(mp.pi / 2) if form.growth < 0 else 1 / mp.sqrt(2 * mp.pi)
        bessel: Callable[[int, Real], Real] = mp.besselk if form.growth < 0 else mp.besseli

        def ratio(t: Real) -> Real:
            return bessel(n, 1 / t) * mp.exp(-form.growth / t) / (scale * mp.sqrt(t))

        _add_excess(table, "kFar", ratio, reach, FAR_LENGTH)
        return scale

    def hankel(square: Real) -> Real:
        x = 1 / mp.sqrt(square)
        return mp.hankel1(n, x) * mp.sqrt(mp.pi * x / 2) * mp.expj((2 * n + 1) * mp.pi / 4 - x)

    _add_excess(table, "kFar", lambda square: abs(hankel(square)), reach**2, FAR_LENGTH)
    phase = fit_polynomial(
        lambda square: mp.arg(hankel(square)) / mp.sqrt(square),
        (0, reach**2),
        range(FAR_LENGTH),
        DOUBLE,
    )
    table.polynomial("kPhase", phase)
    table.integer("kQuarters", n + (form.name[-2] == "Y"))
    return mp.sqrt(2 / mp.pi)


def _table(form: Form) -> Table:
    table = Table(f"{form.name}Table", DOUBLE)
    table.integer("kOrder", form.order)
    table.integer("kGrowth", form.growth)
    table.integer("kPower", 1 if form.name == "ExpintE1" else 2)
    table.scalar("kReach", form.reach)
    reach = FIRST if form.name == "ExpintE1" else FIRST**2
    _add_excess(table, "kBesideLog", form.beside_log, reach, BESIDE_LOG_LENGTH)
    _add_excess(table, "kNear", form.rest, reach, NEAR_LENGTH)
    parts = {"kPole": form.pole, "kLog": form.log, "kStart": form.rest(mp.zero)}
    for name, value in (parts | {"kScale": _add_far(table, form)}).items():
        for ending, part in zip(("High", "Low"), DOUBLE.split(mp.mpf(value)), strict=True):
            table.scalar(name + ending, part)

    def scaled(x: Real) -> Real:
        return form.value(x) * mp.exp(-form.growth * x)

    add_octave_grid(table, FIRST, form.reach, lambda _: (scaled, 0))
    return table


def tables() -> list[Table]:
    forms = [_bessel(kind, order) for kind in "JYIK" for order in (0, 1)]
    return [_table(form) for form in (*forms, _expint())]
