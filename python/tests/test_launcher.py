"""python -m expsum runs a program as python does, but patched."""

import py_compile
import subprocess
import sys
import zipfile

import pytest
from interfaces import spec

REPORT = """
import atexit, os, pickle, sys
print(sorted(globals()), __name__, __file__, __package__, __spec__ and __spec__.name)
print(type(__loader__), sys.argv, sys.path[:2], "numpy" in sys.modules)
class Own: pass
atexit.register(lambda: print(len(pickle.dumps(Own()))))
sys.exit(3)
"""


def python(*words, **options):
    result = subprocess.run([sys.executable, *words], capture_output=True, text=True, **options)
    return result.returncode, result.stdout, result.stderr


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("programs")
    (folder / "app").mkdir()
    for name in ("s.py", "app/__main__.py"):
        (folder / name).write_text(REPORT)
    py_compile.compile(folder / "s.py", folder / "compiled.pyc")
    with zipfile.ZipFile(folder / "app.zip", "w") as archive:
        archive.writestr("__main__.py", REPORT)
    (folder / "link.py").symlink_to("app/__main__.py")
    (folder / "fails.py").write_text("def f():\n    1 / 0\nf()")
    (folder / "broken.py").write_text("def")
    (folder / "stopped.py").write_text("raise KeyboardInterrupt")
    return folder


@pytest.mark.parametrize(
    "words",
    [
        *("s.py -m --help", "./s.py", "link.py", "compiled.pyc", "app", "app/", "app.zip", "-"),
        *("/dev/stdin", "-m s x", "-m app", "-m missing", "-m app.missing", "-m missing.sub"),
        *("fails.py", "-m fails", "broken.py", "stopped.py"),
    ],
)
def test_it_is_as_python(folder, words):
    options = {"cwd": folder, "input": REPORT}
    assert python("-m", "expsum", *words.split(), **options) == python(*words.split(), **options)


SETTINGS = """
import os
os.environ.update(SCIPY_ARRAY_API="1", NUMBA_NUM_THREADS="7")
import {first}
import math, numba, numpy as np, scipy._lib._array_api, scipy.special, expsum
x = np.linspace(0, 20, 999)
ours = [np.sinh(x), scipy.special.erfc(x), numba.vectorize(lambda x: math.erfc(x))(x)]
print(*map(np.array_equal, ours, [expsum.sinh(x), expsum.erfc(x), expsum.erfc(x)]))
print(scipy._lib._array_api.SCIPY_ARRAY_API, numba.get_num_threads())
"""


@pytest.mark.parametrize("first", ["numpy", "expsum", "numba", "scipy.stats"])
def test_packages_see_the_programs_settings_and_are_patched(first):
    result = python("-m", "expsum", "--numba", "-", input=SETTINGS.format(first=first))
    assert result[:2] == (0, "True True True\n1 7\n")


def test_the_program_sees_the_patch_and_can_end_it():
    code = "import expsum; print(len(expsum.patched())); expsum.unpatch(); print(expsum.patched())"
    count = len({ufunc for f in spec.functions("patch") for ufunc in f.ufuncs + f.relatives})
    assert python("-Wall", "-mexpsum", "-", input=code) == (0, f"{count}\n()\n", "")


def test_workers_find_the_program_after_its_last_line(tmp_path):
    (tmp_path / "pool.py").write_text("""
import concurrent.futures, time
def work(i):
    time.sleep(0.05)
    print(i, flush=True)
if __name__ == "__main__":
    pool = concurrent.futures.ProcessPoolExecutor(1)
    for i in range(5):
        pool.submit(work, i)
""")
    assert python("-m", "expsum", tmp_path / "pool.py") == (0, "0\n1\n2\n3\n4\n", "")


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ([], "name the script"),
        (["-m"], "name the module"),
        (["missing.py"], "no file missing.py"),
        (["--fast", "x.py"], "no option --fast"),
        (["--skip"], "name the functions to skip"),
        (["--skip", "exp,floor", "x.py"], "no function called 'floor'"),
    ],
)
def test_bad_command_lines(words, reason):
    status, _, errors = python("-m", "expsum", *words)
    assert status == 2 and reason in errors
