"""Long calls and the life of a process: Ctrl-C, exit and fork."""

import os
import signal
import subprocess
import sys

import numpy as np
import pytest

import expsum


def many_terms():
    return expsum.ExponentialSum(np.ones(200_000), -np.linspace(1, 2, 200_000))


LONG_CALLS = {
    "kde": lambda x, out: expsum.gaussian_kde(x.reshape(4, -1))(x.reshape(4, -1)),
    "convolve": lambda x, out: expsum.convolve(many_terms(), np.sort(x), None, np.sort(x), out),
    "error_bound": lambda x, out: expsum.ErfSum((64, 4)).error_bound(
        np.broadcast_to(x, (50, x.size))
    ),
    "cast": lambda x, out: expsum.LogSum((64, 4)).error_bound(np.ones(10**8, np.int8)),
    "line": lambda x, out: expsum.gauss_transform(np.tile(x, 20), None, x, out),
    "plane": lambda x, out: expsum.gauss_transform(
        np.tile(x, 20).reshape(-1, 2), None, np.c_[x, x], out
    ),
}


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a timer")
@pytest.mark.parametrize("name", LONG_CALLS)
def test_a_signal_stops_a_long_call_and_out_is_untouched(name):
    x = np.random.default_rng(1).normal(size=10**6)
    out = np.full(x.size, -1.0)
    frames = []

    def stop_at_the_third(_, frame):
        """A call that handles no signal comes back only once from one line."""
        frames.append((frame.f_code, frame.f_lasti))
        if frames[-3:] == [frames[-1]] * 3:
            signal.setitimer(signal.ITIMER_REAL, 0)
            raise KeyboardInterrupt

    before = signal.signal(signal.SIGALRM, stop_at_the_third)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_REAL, 0.01, 0.01)
            LONG_CALLS[name](x, out)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
    assert (out == -1).all()


DAEMONS = """
import threading, time, numpy as np, expsum
x = np.random.default_rng(1).normal(size=50_000)
kde, f = expsum.gaussian_kde(x.reshape(4, -1)), expsum.ExponentialSum(1, -1)
calls = [
    lambda: expsum.softmax(x),
    lambda: expsum.convolve(f, x, None, x),
    lambda: kde(kde.dataset),
    lambda: expsum.gaussian(x, 2),
    lambda: expsum.voigt_profile(x, 1, 1),
    lambda: expsum.LogSum((8, 4)).error_bound(x),
    lambda: expsum.fit_power(0.5, 1, 10, 1e-3),
]

def repeat(call):
    while True:
        call()

class Slow:  # It keeps Python shutting down until the threads have asked for the GIL.
    def __del__(self, sleep=time.sleep):
        sleep(0.5)

for call in calls:
    threading.Thread(target=repeat, args=(call,), daemon=True).start()
time.sleep(0.2)
time.slow = Slow()
"""


def test_python_exits_while_daemon_threads_compute():
    result = subprocess.run([sys.executable, "-c", DAEMONS], capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, "")


FORKS = """
import os, signal, sys, threading, time, expsum

class Slow:
    def find_spec(self, name, *_):
        if name == "scipy.special":
            is_patching.set()
            time.sleep(0.3)

is_patching = threading.Event()
sys.meta_path.insert(0, Slow())
threading.Thread(target=expsum.patch).start()
is_patching.wait()
if os.fork() == 0:
    signal.alarm(60)
    expsum.patch()
    os._exit(0 if "scipy.special.erf" in expsum.patched() else 1)
sys.exit(os.wait()[1] != 0)
"""


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_child_can_patch_if_it_was_forked_during_a_patch():
    subprocess.run([sys.executable, "-W", "ignore", "-c", FORKS], check=True)
