"""The true values of the complex functions, by Arb, and the points at which they are tested."""

from collections.abc import Callable
from typing import Any

import numpy as np
from flint import acb, arb, ctx
from numpy.typing import NDArray

Points = NDArray[np.complex128]
Errors = NDArray[np.float64]


def _faddeeva(z: Any) -> Any:
    return (-z * z).exp() * (z * acb(0, -1)).erfc()


FORMULAS: dict[str, Callable[[Any], Any]] = {
    "faddeeva": _faddeeva,
    "erf": lambda z: z.erf(),
    "erfc": lambda z: z.erfc(),
    "erfcx": lambda z: _faddeeva(z * acb(0, 1)),
    "exp": lambda z: z.exp(),
    "log": lambda z: z.log(),
    "sqrt": lambda z: z.sqrt(),
    "bell": lambda z: 2 * (-z * z).exp(),
}


def _sharpened(compute: Callable[[], Any], by_real_part: bool) -> Any:
    """The value to 64 bits, with as much working precision as that takes."""
    for precision in (128, 512, 2048, 8192):
        with ctx.workprec(precision):
            value = compute()
        if (value.real if by_real_part else value).rel_accuracy_bits() >= 64:
            return value
    raise ArithmeticError(f"Arb gives only {value}")


def exact(name: str, points: Points) -> list[Any]:
    """For w above the real axis, the real part is accurate on its own too."""

    def at(z: complex) -> Any:
        by_real_part = name == "faddeeva" and z.imag >= 0
        return _sharpened(lambda: FORMULAS[name](acb(z.real, z.imag)), by_real_part)

    return [at(z) for z in points.tolist()]


def exact_voigt(x: float, sigma: float, gamma: float) -> Any:
    def compute() -> Any:
        if sigma == 0:
            return gamma / (arb.pi() * (arb(x) ** 2 + arb(gamma) ** 2))
        return _faddeeva(acb(x, gamma) / (sigma * arb(2).sqrt())) / (sigma * (2 * arb.pi()).sqrt())

    return _sharpened(compute, True).real


def errors(results: NDArray[Any], truths: list[Any], scales: list[Any] | None = None) -> Errors:
    """Relative to the truths or to the scales, but to no less than the smallest normal number."""
    least = arb(float(np.finfo(results.dtype).tiny))
    sizes = (abs(each).mid() for each in scales or truths)
    with ctx.workprec(128):
        triples = zip(results.tolist(), truths, sizes, strict=True)
        return np.array([float(abs(acb(a) - b).mid() / max(c, least)) for a, b, c in triples])


def upper_points(count: int, seed: int = 1) -> Points:
    """`count` each: along the axes, along every border between two formulas, and all over."""
    random = np.random.default_rng(seed)

    def spread(lower: float, upper: float) -> Errors:
        return random.uniform(lower, upper, count)

    def powers(lower: float, upper: float) -> Errors:
        return 10 ** spread(lower, upper)

    def beside(border: Any) -> Any:
        return border * (1 + random.choice([-1, 1], count) * powers(-16, -3))

    tiny = powers(-300, 0)
    parts: list[tuple[Any, Any]] = [
        (spread(0, 28), 0),
        (spread(0, 4), 0),
        (0, spread(0, 20)),
        (spread(0, 28), powers(-300, -3)),
        (powers(-300, -1), spread(0, 20)),
        (spread(0, 10), powers(-5, 1)),
        (spread(0, 3), spread(0, 1)),
        (spread(0, 20), spread(0, 20)),
        (powers(-10, 10), powers(-10, 10)),
        (beside((2 * random.integers(0, 32, count) + 1) / 8), powers(-8, 0.8)),  # The grid changes.
        (beside(16), powers(-10, 1.2)),  # The series starts.
        (spread(0, 16), beside(16)),
        (spread(0, 8), beside(2 * np.pi)),  # The residue ends.
        (beside(np.sqrt(48 - 0.7 * np.floor(np.log2(tiny)))), tiny),
        ((arc := beside(np.exp(1j * spread(0, np.pi / 2)))).real, arc.imag),  # erf's series ends.
    ]
    return np.concatenate([x * random.choice([-1, 1], count) + 1j * y for x, y in parts])
