"""The Convolver, and convolve over the strictly earlier sources."""

import copy
import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import expsum

DECAY = expsum.ExponentialSum(1, -1)


def test_earlier_sources():
    assert expsum.convolve(DECAY, [1, 2, 2], None, [2], side="earlier") == pytest.approx(
        np.exp(-1), 1e-15
    )


def test_it_agrees_with_convolve():
    f = expsum.fit_power(0.5, 1, 100, 1e-6).sum
    random = np.random.default_rng(1)
    times, weights = np.cumsum(random.exponential(size=300)), random.random((300, 3))
    stream, out, values = expsum.Convolver(f, 3), np.empty(6)[::2], []
    for time, row in zip(times, weights, strict=True):
        assert stream.read(time, out) is out
        values.append(out.copy())
        stream.add(time, row)
    expected = [expsum.convolve(f, times, column, times, side="earlier") for column in weights.T]
    assert_allclose(np.transpose(values), expected, rtol=1e-15)


@pytest.mark.parametrize(
    "start", [2**62 + 1, np.int64(2**62 + 1), np.uint64(2**63 + 1), 2**90 + 1, 0.5]
)
def test_times_are_not_rounded(start):
    stream = expsum.Convolver(DECAY)
    stream.add(start, 2)
    assert stream.read(start + 3) == pytest.approx(2 * np.exp(-3), 1e-15)


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda a: pickle.loads(pickle.dumps(a))]
)
def test_a_copy_resumes_with_the_same_bits(clone):
    stream = clone(expsum.Convolver(expsum.fit_gaussian(900, 1e-9).sum, 2))
    for time in range(-50, 0):
        stream.add(time, [0.1, time])
    other = clone(stream)
    before = other.read(7)
    stream.add(0.5, [1, 1])
    assert_array_equal(other.read(7), before)
    other.add(0.5, [1, 1])
    assert_array_equal(other.read(7), stream.read(7))
    with pytest.raises(ValueError, match="go back"):
        clone(stream).add(0, [1, 1])


def test_the_stored_state_keeps_its_meaning():
    """Format 1: the last time, then for each channel and eight terms 2^100 times their sums."""
    numbers = np.zeros(34, "<f8")
    numbers[[0, 2]] = 5, 3 * 2.0**100
    stream = expsum.Convolver(DECAY)
    stream.__setstate__((1, numbers.tobytes()))
    assert stream.read(5) == 3 and stream.__reduce__()[2] == (1, numbers.tobytes())
    for state, words in [((2, b""), "later expsum"), ((1, bytes(24)), "does not fit")]:
        with pytest.raises(ValueError, match=words):
            stream.__setstate__(state)


def test_bad_steps_leave_the_state():
    stream = expsum.Convolver(DECAY, 2)
    stream.add(1, [1, 2])
    for call, error, words in [
        (lambda: stream.add(0, [1, 1]), ValueError, "go back"),
        (lambda: stream.add(np.nan, [1, 1]), ValueError, "time must be finite"),
        (lambda: stream.add([2], [1, 1]), ValueError, "one number"),
        (lambda: stream.add(2, [1, np.nan]), ValueError, "must be finite"),
        (lambda: stream.add(2, 1.0), ValueError, "each of the 2 channels"),
        (lambda: stream.add(2, [[1, 1]]), ValueError, "one dimension"),
        (lambda: stream.add(2, [1j, 1]), TypeError, "real numbers"),
        (lambda: stream.add(np.datetime64("2020"), [1, 1]), TypeError, "real numbers"),
        (lambda: stream.read(2, np.empty(3)), ValueError, "shape"),
        (lambda: expsum.Convolver(DECAY, -1), ValueError, "at least 1"),
        (lambda: expsum.Convolver(np.exp), TypeError, "ExponentialSum"),
    ]:
        with pytest.raises(error, match=words):
            call()
    assert_array_equal(stream.read(1), [1, 2])


class Named(expsum.Convolver):
    __slots__ = ("unit",)

    def __init__(self, name):
        super().__init__(DECAY)
        self.name, self.unit = name, "s"


class Decay(expsum.ExponentialSum):
    def __init__(self, rate):
        super().__init__(1, -rate)
        self.name = "decay"


class Bell(expsum.GaussianSum):
    def __init__(self):
        super().__init__((8, 4), 2)
        self.name = "bell"


@pytest.mark.parametrize(
    "copied", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))]
)
def test_subclasses_are_copied_whole(copied):
    stream = Named("heat")
    stream.add(0, 2.0)
    twin = copied(stream)
    stream.add(0, 1.0)
    assert (type(twin), twin.name, twin.unit, twin.read(0)[0]) == (Named, "heat", "s", 2)
    for f in (Decay(3), Bell()):
        assert (type(copied(f)), copied(f).name, copied(f)(1)) == (type(f), f.name, f(1))


@pytest.mark.parametrize(("terms", "size"), [(1, 256), (8, 256), (9, 512)])
def test_a_channel_takes_256_bytes_for_every_eight_terms(terms, size):
    stream = expsum.Convolver(expsum.ExponentialSum(np.ones(terms), -1.0 - np.arange(terms)), 10)
    stream.add(0, np.ones(10))
    assert len(stream.__reduce__()[2][1]) == 16 + 10 * size
