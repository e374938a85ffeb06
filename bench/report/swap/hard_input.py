"""Times each swapped loop of NumPy and SciPy on input that is hard for it."""

import importlib
from collections.abc import Callable, Iterator
from functools import partial
from statistics import geometric_mean, median
from typing import Any, NamedTuple

import numpy as np
from interfaces import spec

import expsum

from ..pages import TYPES, table, typical_ranges
from ..speed.paired import nanoseconds

LENGTH, ROW, ROUNDS = 20_000, 5, 21
SHARES = (1, 50, 100)
MASK = "a random mask"
Call = Callable[[np.ufunc], object]


class Result(NamedTuple):
    name: str
    input: str
    speedup: float  # Over the loop that is replaced.
    cost: float  # Its time over that of expsum's own ufunc.


def _unusual(random: np.random.Generator) -> dict[str, Any]:
    signs = random.choice([-1, 1], LENGTH)
    return {
        "NaN": np.nan,
        "zero": 0.0,
        "−inf": -np.inf,
        "saturated": signs * 10 ** random.uniform(1.5, 4, LENGTH),
    }


def _calls(arrays: list[Any], random: np.random.Generator) -> Iterator[tuple[str, Call]]:
    def call(arguments: list[Any], out: Any, **options: Any) -> Call:
        return lambda f: f(*arguments, out=out, **options)

    out = np.empty_like(arrays[0])
    for kind, values in _unusual(random).items():
        for share in SHARES:
            first = np.where(random.uniform(0, 100, LENGTH) < share, values, arrays[0])
            yield f"{kind}, {share} %", call([first.astype(out.dtype), *arrays[1:]], out)
    mask = random.uniform(size=LENGTH) < 0.5
    yield MASK, call(arrays, out, where=mask)
    for kind, values in (("ones", 1.0), ("saturated", _unusual(random)["saturated"])):
        first = np.where(random.uniform(size=LENGTH) < 0.5, values, arrays[0]).astype(out.dtype)
        yield f"{MASK}, and 50 % {kind}", call([first, *arrays[1:]], out, where=mask)
    yield "a stride of 2", call([np.repeat(x, 2)[::2] for x in arrays], out)
    rows = [np.tile(x.reshape(-1, ROW), 2)[:, :ROW] for x in (*arrays, out)]
    yield f"rows of {ROW}", call(rows[:-1], rows[-1])

    def in_place(f: np.ufunc) -> None:
        np.copyto(out, arrays[0])
        f(out, *arrays[1:], out=out)

    yield "in place", in_place


def _nanoseconds(call: Call, f: np.ufunc) -> float:
    return nanoseconds(partial(call, f), LENGTH)


def _timed(calls: dict[str, Call], host: np.ufunc, own: np.ufunc) -> Iterator[Any]:
    times: dict[str, list[list[float]]] = {name: [] for name in calls}
    for _ in range(ROUNDS):
        for name, call in calls.items():
            times[name].append([_nanoseconds(call, host), _nanoseconds(call, own)])
        with expsum.patch():
            for name, call in calls.items():
                times[name][-1].append(_nanoseconds(call, host))
    for name, each in times.items():
        ratios = ((stock / patched, patched / ours) for stock, ours, patched in each)
        yield name, *map(median, zip(*ratios, strict=True))


def _results(type_: str) -> Iterator[Result]:
    random, ranges = np.random.default_rng(1), typical_ranges(type_)
    for function in spec.functions("patch"):
        if function.is_complex:
            dtype = type_[0].upper()
            arrays = [(random.uniform(-4, 4, (LENGTH, 2)) @ [1, 1j]).astype(dtype)]
        else:
            dtype = type_[0]
            arrays = [random.uniform(a, b, LENGTH).astype(dtype) for a, b in ranges[function.name]]
        calls = dict(_calls(arrays, random))
        for module, name in function.ufuncs:
            host = getattr(importlib.import_module(module), name)
            if f"{dtype * host.nin}->{dtype}" not in host.types:
                continue
            # With a mask, most loops of SciPy 1.17 write beyond the array.
            chosen = {
                key: call for key, call in calls.items() if MASK not in key or module == "numpy"
            }
            if name in ("logaddexp", "hypot"):
                for method in ("reduce", "accumulate"):
                    chosen[method] = partial(lambda m, x, f: getattr(f, m)(x), method, arrays[0])
            label = (
                f"{'complex ' * function.is_complex}{'np' if module == 'numpy' else 'sp'}.{name}"
            )
            label += " f" * (type_ == "float")
            for each in _timed(chosen, host, getattr(expsum, function.python_name)):
                yield Result(label, *each)


def _row(results: list[Result]) -> list[str]:
    losses = sorted((r for r in results if r.speedup < 0.9), key=lambda r: r.speedup)
    least = losses[:3] or [min(results, key=lambda r: r.speedup)]
    usual_cost = geometric_mean(r.cost for r in results)
    dearest = max(results, key=lambda r: r.cost)
    return [
        results[0].input,
        f"{geometric_mean(r.speedup for r in results):.2f}",
        ", ".join(f"{r.name} {r.speedup:.2f}" for r in least),
        f"{len(losses)} of {len(results)}",
        f"{usual_cost:.2f}, at most {dearest.cost:.2f} ({dearest.name})",
    ]


def parts() -> dict[str, str]:
    by_input: dict[str, list[Result]] = {}
    with np.errstate(all="ignore"):
        for result in (each for type_ in TYPES for each in _results(type_)):
            by_input.setdefault(result.input, []).append(result)
    heading = ["input", "geometric mean", "least", "loops below 0.9", "time over expsum's own"]
    return {"inputs": table(heading, map(_row, by_input.values()))}
