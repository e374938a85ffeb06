"""Under the Numba patch, a call gets the entry point that suits its loop, and our bits."""

import math
import platform
import re

import numba
import numpy as np
import pytest

import expsum


@numba.extending.register_jitable
def damped(v):
    return v * 0.5


def in_a_variable(x, y):
    v = 0.3
    for i in range(x.size):
        y[i] = v = v * math.exp(x[i] * (1 - v))


def through_a_call(x, y):
    v = 0.3
    for i in range(x.size):
        y[i] = v = damped(math.exp(x[i] - v))


def in_an_array(x, y):
    for i in range(1, x.size):
        y[i] = y[i - 1] * math.exp(x[i] * (1 - y[i - 1]))


def logistic(x, y):
    for i in range(x.size):
        y[i] = 1 / (1 + math.exp(-x[i]))


def running_sum(x, y):
    total = 0.0
    for i in range(x.size):
        y[i] = total = total + math.exp(-x[i])


@pytest.mark.parametrize(
    ("loop", "entry"),
    [
        *((loop, "chained") for loop in (in_a_variable, through_a_call, in_an_array)),
        *((loop, "independent") for loop in (logistic, running_sum)),
    ],
)
def test_entry_point_and_bits(loop, entry, monkeypatch):
    x = np.random.default_rng(1).uniform(2, 2.8, 20_000)
    y, expected = np.full((2, x.size), 0.3)
    compiled = numba.njit(loop)
    with expsum.patch(numba=True):
        compiled(x, y)
    monkeypatch.setattr(math, "exp", expsum.exp)
    loop(x, expected)
    assert np.array_equal(y, expected)
    if platform.machine() == "x86_64":
        code = compiled.inspect_llvm(compiled.signatures[0])
        assert set(re.findall(r"call win64cc double @expsum.exp.double.(\w+)", code)) == {entry}
