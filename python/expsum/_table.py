"""The user's own function of one argument as a table."""

import os
from collections.abc import Callable
from typing import Any, final

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._dispatch import apply, plain
from ._exponential_sum import Array


def _reals(name: str, values: Any) -> Array:
    array = np.asarray(plain(name, values))
    if array.dtype.kind not in "biufO" or values is None:
        raise TypeError(
            f"{name} must be real numbers, not {values if values is None else array.dtype}"
        )
    return array.astype(np.float64)


@final
class Table:
    """Polynomials that stand for a function from lo to hi. Elsewhere the result is NaN.

    tabulate() and Table.load() make one. It is immutable, and can be pickled.
    """

    __slots__ = ("__weakref__", "_address", "_capsule", "_facts", "_ufunc")
    _capsule: object
    _ufunc: np.ufunc
    _address: int
    _facts: tuple[float, float, float, int]

    def __init__(self, *_: object) -> None:
        raise TypeError("make a Table with expsum.tabulate(f, lo, hi) or expsum.Table.load(path)")

    @property
    def lo(self) -> float:
        return self._facts[0]

    @property
    def hi(self) -> float:
        return self._facts[1]

    @property
    def error(self) -> float:
        """The largest error seen, on the scale of rtol. It is sampled, and NaN for a derivative."""
        return self._facts[2]

    def __call__(self, x: ArrayLike, out: Any = None, **keywords: Any) -> Any:
        """The value at x. It takes the keywords of a ufunc, and float32 gives float32."""
        return apply(self._ufunc, self, x, out=out, **keywords)

    def derivative(self) -> "Table":
        """Its error cannot be checked against f. Expect it to lose two to four digits."""
        return _table_of(_core.table_derivative(self._capsule))

    def integral(self) -> "Table":
        """The integral from lo to x."""
        return _table_of(_core.table_integral(self._capsule))

    def inverse(self) -> "Table":
        """For a table that never falls, or never rises."""
        return _table_of(_core.table_inverse(self._capsule))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a file that C++, C and Fortran can load too."""
        _core.save_table(self._capsule, path)

    @staticmethod
    def load(path: str | os.PathLike[str]) -> "Table":
        """A damaged file raises ValueError."""
        return _table_of(_core.load_table(path))

    def __reduce__(self) -> tuple[Any, ...]:
        return _table_from_bytes, (_core.encode_table(self._capsule),)

    def __repr__(self) -> str:
        return "<expsum.Table from {!r} to {!r}, error {:.2g}, {} pieces>".format(*self._facts)


def _table_of(parts: Any) -> Table:
    self = object.__new__(Table)
    self._capsule, self._ufunc, self._address, self._facts = parts
    return self


def _table_from_bytes(data: bytes) -> Table:
    """Pickles name it as expsum._table_from_bytes, so its name stays."""
    return _table_of(_core.decode_table(data))


_table_from_bytes.__module__ = "expsum"


def tabulate(
    f: Callable[[Array], ArrayLike],
    lo: float,
    hi: float,
    rtol: float = 1e-12,
    atol: float | None = None,
    breaks: ArrayLike = (),
) -> Table:
    """A table of f from lo to hi, which may be infinite. f takes and returns a float64 array.

    At the points checked, the error is at most atol + rtol * abs(f(x)). Without atol, beside a root
    of f it counts relative to the size of f nearby. f may jump at the `breaks`. If f is noisy,
    jumps elsewhere or is not finite, a ValueError names the place and the remedy.
    """
    if not callable(f):
        raise TypeError(f"f must be callable, not {type(f).__name__}")

    def sample(x: Array) -> Array:
        shape = x.shape
        # A result that is not finite is refused with its place. An overflow before is harmless.
        with np.errstate(all="ignore"):
            y = _reals("the results of f", f(x))
        if y.shape not in (shape, ()):
            raise ValueError(f"f must return an array of shape {shape}, as its x, not {y.shape}")
        return np.broadcast_to(y, shape)

    atol = None if atol is None else float(atol)
    places = _reals("breaks", breaks).ravel()
    return _table_of(_core.make_table(sample, lo, hi, rtol, atol, places))
