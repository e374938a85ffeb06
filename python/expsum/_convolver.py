"""The running value of convolve, for sources that come one at a time."""

import operator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._copies import reduced
from ._exponential_sum import Array, ExponentialSum
from ._points import numbers
from ._whole_range import check_out, check_sum

_FORMAT = 1  # Of the state in a pickle.


def _in_two_parts(time: Any) -> tuple[float, float]:
    """So that an integer is not rounded."""
    if type(time) is float:
        return time, 0.0
    if type(time) is not int:
        array = numbers("time", time)
        if array.ndim != 0:
            raise ValueError(f"time must be one number, but has the shape {array.shape}")
        time = array.item()
    coarse = float(time)
    if isinstance(time, int):
        return coarse, float(time - int(coarse))
    return coarse, float(time - coarse) if np.isfinite(coarse) else 0.0


class Convolver:
    """For each channel, the sum of weight * f(time - the weight's time) over all weights added.

    f must not grow. The memory does not grow with the steps. A bad argument raises ValueError, and
    leaves the state as it was. An object can be copied and pickled.
    """

    def __init__(self, f: ExponentialSum, channels: int = 1) -> None:
        check_sum(f)
        if operator.index(channels) < 1:
            raise ValueError(f"channels must be at least 1, but is {channels}")
        self._f, self._channels = f, operator.index(channels)
        self._stream = _core.make_stream(f._capsule, self._channels, ())

    @property
    def channels(self) -> int:
        return self._channels

    def add(self, time: float, weights: ArrayLike) -> None:
        """Takes a weight for each channel, or for one channel a number. Times never decrease."""
        if type(weights) is not float:
            if type(weights) is not np.ndarray or weights.dtype != np.float64:
                weights = numbers("weights", weights).astype(np.float64)
            if weights.ndim > 1:
                raise ValueError(
                    f"weights must have one dimension, but has the shape {weights.shape}"
                )
        _core.add_to_stream(self._stream, _in_two_parts(time), weights)

    def read(self, time: float, out: Array | None = None) -> Array:
        """The value of each channel, at or after the last time added. It changes nothing."""
        if out is None:
            return _core.read_stream(self._stream, _in_two_parts(time))
        check_out(out, (self._channels,), "the channels")
        out[...] = _core.read_stream(self._stream, _in_two_parts(time))
        return out

    def __reduce__(self) -> tuple[Any, ...]:
        state = _FORMAT, _core.save_stream(self._stream).astype("<f8").tobytes()
        own = {"_f", "_channels", "_stream"}
        return reduced(self, Convolver, own, (self._f, self._channels), state)

    def __setstate__(self, state: tuple[int, bytes]) -> None:
        if state[0] != _FORMAT:
            raise ValueError(f"this Convolver was saved by a later expsum, in format {state[0]}")
        saved = np.frombuffer(state[1], "<f8")
        self._stream = _core.make_stream(self._f._capsule, self._channels, saved)
