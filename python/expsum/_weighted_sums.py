"""The logarithm of the sum of b exp(a) for each row. The caller mutes the warnings."""

from decimal import Context, Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core

Array = NDArray[Any]

_LN2 = 0.6931471805599453
_LN2_HIGH = round(_LN2 * 2**32) / 2**32  # Its products with an exponent are exact.
_LN2_LOW = float(Context(40).subtract(Context(40).ln(2), Decimal.from_float(_LN2_HIGH)))


def log_sum(a: Array, b: Array) -> tuple[Array, Array]:
    """The logarithm of the size of each sum, and its sign."""
    a = np.where(b == 0, -np.inf, a)
    top = a.max(-1, keepdims=True)
    is_top = a == top
    terms = b * _core.exp(np.where(is_top, 0, a - top))
    # The terms of the maximum stay apart, so that a result near 0 keeps its digits.
    leading, rest = np.where(is_top, terms, 0).sum(-1), np.where(is_top, 0, terms).sum(-1)
    total, top = leading + rest, top[..., 0]
    is_led = np.isfinite(total) & (abs(rest) < abs(leading) / 2)
    log = _core.log(abs(np.where(is_led, leading, total))) + top
    log += _core.log1p(np.where(is_led, rest / leading, 0))

    heaviest = abs(b).max(-1)
    is_finite = np.isfinite(top) & np.isfinite(heaviest)
    # A sum is in doubt if its terms cancel, or if it or one of them may have left the range.
    least = np.maximum(abs(terms).sum(-1) / 16, np.maximum(heaviest * 1e-250, 1e-250))
    in_doubt = is_finite & ~((least < abs(total)) & np.isfinite(total))
    if in_doubt.any():
        log[in_doubt], total[in_doubt] = _carefully(a[in_doubt], b[in_doubt])
    if not is_finite.all():  # The sum is then 0, infinite or a NaN, and needs no scaling.
        plain = np.where(
            np.isfinite(a) & np.isfinite(b), 0, b * _core.exp(np.where(np.isfinite(a), 0, a))
        ).sum(-1)
        total = np.where(is_finite, total, plain)
        log = np.where(is_finite, log, _core.log(abs(total)))
    return log, np.sign(total)


def _running_sums(b: Array) -> Array:
    """As if each were added up in twice the precision."""
    sums = b.cumsum(-1)
    before, added = sums[:, :-1], sums[:, 1:] - sums[:, :-1]
    errors = (before - (sums[:, 1:] - added)) + (b[:, 1:] - added)
    sums[:, 1:] += errors.cumsum(-1)
    return sums


def _carefully(a: Array, b: Array) -> tuple[Array, Array]:
    """The logarithm, and a number with the sign.

    It sums by parts. With a falling, and B the running sums of b, the sum is that of
    B[i] (exp(a[i]) - exp(a[i + 1])). So weights that cancel do so before anything is rounded.
    Each term is a fraction times a power of two, which may lie far outside the range of a double.
    """
    order = np.argsort(-a, -1, kind="stable")
    a, b = np.take_along_axis(a, order, -1), np.take_along_axis(b, order, -1)
    room = np.where(abs(b).max(-1, keepdims=True) > 1e290, a.shape[-1].bit_length(), 0)
    fractions, powers = np.frexp(_running_sums(np.ldexp(b, -room)))
    drops = np.where(np.isfinite(a), -_core.expm1(np.diff(a, append=-np.inf)), 0)
    drop_fractions, drop_powers = np.frexp(drops)
    fractions, powers = fractions * drop_fractions, powers + drop_powers + room

    a = np.where(fractions == 0, -np.inf, a)
    top = a.max(-1, keepdims=True)
    gaps = np.where(fractions == 0, -1e4, np.maximum(a - top, -1e4))
    steps = np.rint(gaps / _LN2)
    fractions *= _core.exp((gaps - steps * _LN2_HIGH) - steps * _LN2_LOW)
    powers = powers + steps.astype(np.int32)
    most = powers.max(-1, keepdims=True)
    total = np.ldexp(fractions, (powers - most).astype(np.int32)).sum(-1)
    small = _core.log(abs(total)) + most[:, 0] * _LN2_LOW
    return (top[:, 0] + most[:, 0] * _LN2_HIGH) + small, total


def complex_log_sum(a: Array, b: Array) -> tuple[Array, Array]:
    """The logarithm of the size of each sum, and its angle."""
    sizes = np.where(b == 0, -np.inf, a.real)
    top = np.take_along_axis(a, sizes.argmax(-1, keepdims=True), -1)
    top = np.where(np.isfinite(top), top, 0)
    turns = _core.exp(1j * np.where(sizes == -np.inf, 0, a.imag - top.imag))
    turned = np.where(turns == 1, b, b * turns)
    (x, x_sign), (y, y_sign) = (
        log_sum(sizes - top.real, each) for each in (turned.real, turned.imag)
    )
    most = np.maximum(x, y)

    def share(log: Array) -> Array:
        return np.asarray(_core.exp(np.where(log == most, 0, log - most)))

    angle = _core.atan2(y_sign * share(y), x_sign * share(x)) + np.where(
        most == -np.inf, 0, top.imag[:, 0]
    )
    angle = np.where(abs(angle) > np.pi, _core.atan2(*_core.sincos(angle)), angle)
    return top.real[:, 0] + most + _core.log1p(share(np.minimum(x, y)) ** 2) / 2, angle
