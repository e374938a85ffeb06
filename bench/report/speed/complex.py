"""Times the complex functions and the Voigt profile beside SciPy and libcerf."""

import ctypes
from functools import partial
from typing import Any

import fit_spectrum
import numpy as np
from scipy import special

import expsum

from ..pages import BUILD, table
from .paired import nanoseconds, speedup_cell, time_and_speedup

LENGTH, ROUNDS = 20_000, 31
PEERS: dict[str, Any] = {
    "faddeeva": special.wofz,
    "voigt_profile": special.voigt_profile,
    "erf": special.erf,
    "erfc": special.erfc,
    "erfcx": special.erfcx,
    "exp": np.exp,
    "log": np.log,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "angle": lambda z, _: np.angle(z),
    "cis": lambda x, out: np.exp(1j * x, out),
}


def _speed(name: str, cerf: ctypes.CDLL) -> list[str]:
    random = np.random.default_rng(1)
    x = random.uniform(-10, 10, LENGTH)
    heights = 10 ** random.uniform(-4, 1, LENGTH), random.uniform(1e-4, 10, LENGTH)

    def operands(y: Any, code: str) -> list[Any]:
        if name == "voigt_profile":
            return [a.astype(code.lower()) for a in (x * 2**0.5, np.ones(LENGTH), y * 2**0.5, x)]
        z, out = (x + 1j * y).astype(code), np.empty(LENGTH, code)
        return [
            z.real.copy() if name == "cis" else z,
            out.real.copy() if name in ("abs", "angle") else out,
        ]

    def cell(peer: Any, arrays: list[Any]) -> str:
        return speedup_cell(
            partial(getattr(expsum, name), *arrays), partial(peer, *arrays), LENGTH, ROUNDS
        )

    def in_c(*arrays: Any) -> None:
        getattr(cerf, f"loop_{name}")(*(a.ctypes for a in arrays), ctypes.c_size_t(LENGTH))

    cells = [cell(PEERS[name], operands(y, code)) for code in "DF" for y in heights]
    has_loop = hasattr(cerf, f"loop_{name}")
    return [name, *cells[:3], cell(in_c, operands(heights[0], "D")) if has_loop else ""]


def _fit() -> str:
    ours, theirs = (
        partial(nanoseconds, partial(fit_spectrum.fit, module.voigt_profile), 10**9)
        for module in (expsum, special)
    )
    seconds, ratio = time_and_speedup(ours, theirs, 3)
    return (
        f"The whole fit takes {seconds:.2f} s, and {ratio:.1f} times as long with SciPy's profile."
    )


def parts() -> dict[str, str]:
    cerf = ctypes.CDLL(str(BUILD / "bench" / "libexpsum_cerf_loops.so"))
    heading = ["", "double, log y", "double, even y", "float, log y", "over libcerf: double, log y"]
    with np.errstate(over="ignore"):  # In float.
        speed = table(heading, [_speed(name, cerf) for name in PEERS])
    return {"complex": speed, "spectrum": _fit()}
