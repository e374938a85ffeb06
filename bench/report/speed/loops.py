"""Times plain loops, Eigen and std::simd on each library."""

import ctypes
from collections.abc import Callable
from functools import cache, partial
from typing import Any

import mpmath
import numpy as np

from ..pages import BUILD, TYPES, table
from .paired import nanoseconds, time_and_speedup

LENGTH, ROUNDS = 4096, 201
SPOT, RATE = 100, 0.03  # As in bench/loops.cpp.
MARCHES = {"x86-64": "no `-march`", "haswell": "`-march=haswell`", "native": "`-march=native`"}
FORMS = {"in_a_loop": "plain loop", "with_eigen": "Eigen", "with_simd": "simd"}
LIBRARIES = {"libm": "libm", "libmvec": "libmvec, `-ffast-math`", "expsum": "expsum"}


@cache
def _module(library: str, march: str) -> ctypes.CDLL:
    return ctypes.CDLL(str(BUILD / "bench" / f"libexpsum_loops_{library}_{march}.so"))


def _timer(library: str, march: str, symbol: str, x: Any, y: Any) -> Callable[[], float]:
    pointers = (ctypes.c_void_p(array.ctypes.data) for array in (x, y))
    call = partial(getattr(_module(library, march), symbol), *pointers, ctypes.c_ssize_t(LENGTH))
    return partial(nanoseconds, call, LENGTH)


def _products() -> str:
    def cell(march: str, form: str, type_: str) -> str:
        x = np.random.default_rng(1).uniform(-4, 4, LENGTH).astype(type_[0])
        y = np.empty_like(x)
        ours = _timer("expsum", march, f"{form}_{type_}", x, y)
        theirs = _timer("libm", march, f"in_a_loop_{type_}", x, y)
        time, ratio = time_and_speedup(ours, theirs, ROUNDS)
        return f"{ratio:.1f}× ({time:.1f} ns)"

    rows = [
        [f"{type_}, {title}", *(cell(march, form, type_) for form in FORMS)]
        for type_ in TYPES
        for march, title in MARCHES.items()
    ]
    return table(["", *FORMS.values()], rows)


def _true_price(strike: Any, years: Any, volatility: Any) -> Any:
    spread = volatility * mpmath.sqrt(years)
    d1 = (mpmath.log(SPOT / strike) + RATE * years) / spread + spread / 2
    return SPOT * mpmath.ncdf(d1) - strike * mpmath.exp(-RATE * years) * mpmath.ncdf(d1 - spread)


def _prices() -> str:
    random = np.random.default_rng(1)
    options = np.array([random.uniform(a, b, LENGTH) for a, b in ((50, 150), (0.1, 3), (0.1, 0.6))])
    mpmath.mp.dps = 40
    truth = [_true_price(*map(mpmath.mpf, each)) for each in options.T]
    prices = np.empty(LENGTH)

    def cell(library: str, form: str) -> str:
        timer = _timer(library, "native", f"{form}_prices", options, prices)
        timer()
        error = max(abs(true - price) for price, true in zip(prices.tolist(), truth, strict=True))
        libm = _timer("libm", "native", "in_a_loop_prices", options, prices)
        time, ratio = time_and_speedup(timer, libm, ROUNDS)
        return f"{ratio:.1f}× ({time:.1f} ns), error {float(error):.1e}"

    forms = list(FORMS)[:2]
    rows = [[title, *(cell(name, form) for form in forms)] for name, title in LIBRARIES.items()]
    return table(["", *(FORMS[form] for form in forms)], rows)


def _formulas() -> str:
    random = np.random.default_rng(1)
    ranges = (70, 130), (0.3, 3), (0.15, 0.6), (0, 0)
    x, y = np.array([random.uniform(a, b, LENGTH) for a, b in ranges]), np.empty((6, LENGTH))
    _timer("libm", "native", "in_a_loop_greeks", x, y)()
    x[3] = y[0]  # The prices.

    def cell(form: str, job: str) -> str:
        ours = _timer("expsum", "native", f"{form}_{job}", x, y)
        theirs = _timer("libmvec", "native", f"in_a_loop_{job}", x, y)
        time, ratio = time_and_speedup(ours, theirs, ROUNDS)
        return f"{ratio:.2f}× ({time:.1f} ns)"

    jobs = {"greeks": "prices with greeks", "volatilities": "implied volatility"}
    rows = [[title, cell("in_a_loop", job), cell("in_blocks", job)] for job, title in jobs.items()]
    return table(["", "plain loop", "blocks"], rows)


def parts() -> dict[str, str]:
    return {"products": _products(), "prices": _prices(), "formulas": _formulas()}
