from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = [
    "erf",
    "erfc",
    "erfcinv",
    "erfcx",
    "erfinv",
    "exp",
    "gaussian",
    "gelu",
    "log",
    "normal_cdf",
    "normal_logcdf",
    "normal_quantile",
]

erf: np.ufunc
erfc: np.ufunc
erfcinv: np.ufunc
erfcx: np.ufunc
erfinv: np.ufunc
exp: np.ufunc
gaussian: np.ufunc
gelu: np.ufunc
log: np.ufunc
normal_cdf: np.ufunc
normal_logcdf: np.ufunc
normal_quantile: np.ufunc

_Array: TypeAlias = NDArray[np.float64]
# weights, exponents, frequencies, sine_weights, polynomial, origin
_Coefficients: TypeAlias = tuple[_Array, _Array, _Array, _Array, _Array, float]
# the capsule, the order, and ufuncs for the value and the three bounds
_Sum: TypeAlias = tuple[object, tuple[int, float], np.ufunc, np.ufunc, np.ufunc, np.ufunc]

def active_target() -> str: ...
def supported_targets() -> tuple[str, ...]: ...
def version() -> str: ...
def create(
    name: str, is_tolerance: bool, integer: int, real: float, parameter: float, option: int, /
) -> _Sum: ...
def extend(first: object, a: float, length: float, error: float, /) -> _Sum: ...
def interval(capsule: object, x: float, /) -> tuple[int, float, float]: ...
def terms(capsule: object, index: int, /) -> _Coefficients: ...
def exponential_sum(
    weights: ArrayLike,
    exponents: ArrayLike,
    frequencies: ArrayLike,
    sine_weights: ArrayLike,
    polynomial: ArrayLike,
    origin: float,
    /,
) -> tuple[object, np.ufunc, _Coefficients]: ...
def derivative(capsule: object, /) -> _Coefficients: ...
def antiderivative(capsule: object, /) -> _Coefficients: ...
def integral(capsule: object, lower: float, upper: float, /) -> float: ...
def gauss_laguerre(n: int, /) -> tuple[_Array, _Array]: ...
def gauss_hermite(n: int, /) -> tuple[_Array, _Array]: ...
