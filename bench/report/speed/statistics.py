"""Times the functions of statistics beside SciPy and ONNX Runtime."""

import math
from functools import partial

import numpy as np
from scipy import special

import expsum

from ..pages import TYPES, table, typical_ranges
from . import onnx_peer
from .paired import speedup_cell

LENGTH = 20_000
PEERS = {
    "lgamma": special.gammaln,
    "tgamma": special.gamma,
    "digamma": special.psi,
    "sigmoid": special.expit,
    "logit": special.logit,
    "logaddexp": np.logaddexp,
}
REDUCTIONS = ("logsumexp", "softmax", "log_softmax")
# Each is a shape, and the axis that is reduced.
LAYOUTS = [
    ((LENGTH,), 0),
    ((2000, 10), 1),
    ((400, 50), 1),
    ((160, 128), 1),
    ((20, 1000), 1),
    ((500, 500), 0),
]


def _elementwise(type_: str) -> list[str]:
    random, ranges = np.random.default_rng(1), typical_ranges(type_)
    cells = [type_]
    for name, peer in PEERS.items():
        arrays = [random.uniform(a, b, LENGTH).astype(type_[0]) for a, b in ranges[name]]
        arrays.append(np.empty_like(arrays[0]))
        cells.append(
            speedup_cell(partial(getattr(expsum, name), *arrays), partial(peer, *arrays), LENGTH)
        )
    return cells


def _reductions(shape: tuple[int, ...], axis: int, type_: str) -> list[str]:
    x = np.random.default_rng(1).normal(0, 3, shape).astype(type_[0])
    size = math.prod(shape)
    cells = [f"{type_}, {' × '.join(f'{n:,}' for n in shape)}, axis {axis}"]
    for name in REDUCTIONS:
        ours, theirs = (partial(getattr(module, name), x, axis) for module in (expsum, special))
        cells.append(speedup_cell(ours, theirs, size))
    if type_ == "float" and axis == len(shape) - 1:
        peer = onnx_peer.operator("Softmax", x, np.empty_like(x))
        return [*cells, speedup_cell(partial(expsum.softmax, x, axis), peer, size)]
    return [*cells, ""]


def parts() -> dict[str, str]:
    rows = [_reductions(shape, axis, type_) for type_ in TYPES for shape, axis in LAYOUTS]
    return {
        "statistics": table([f"{LENGTH:,} elements", *PEERS], map(_elementwise, TYPES)),
        "reductions": table(["", *REDUCTIONS, "softmax, over ONNX Runtime"], rows),
    }
