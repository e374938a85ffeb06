"""The processes that a program under python -m expsum starts, and --report."""

import os
import subprocess
import sys

import pytest

PROGRAM = """
import multiprocessing, os, subprocess, sys

def work(_=None):
    import numpy as np
    from scipy import special
    x = np.linspace(0, 20, 1000)
    results = special.erfc(x), special.ndtr(-x)
    import expsum
    return list(map(np.array_equal, results, [expsum.erfc(x), expsum.normal_cdf(-x)]))

def pool(method):
    with multiprocessing.get_context(method).Pool(1) as workers:
        return workers.apply(work)

def joblib():
    from joblib import Parallel, delayed
    return Parallel(2)(delayed(work)() for _ in range(2))[0]

def dask():
    from dask.distributed import Client
    with Client(n_workers=1, host="127.0.0.1", dashboard_address="127.0.0.1:0") as client:
        return client.submit(work).result()

def grandchild():
    code = "import program; print(program.pool('spawn'))"
    return subprocess.check_output([sys.executable, "-c", code], text=True).strip()

if __name__ == "__main__":
    print(eval(sys.argv[1]))
"""


def launch(*words, **options):
    command = [sys.executable, "-m", "expsum", *words]
    return subprocess.run(command, capture_output=True, text=True, check=True, **options)


def counts_in(report):
    rows = [line.replace(",", "").split() for line in report.splitlines()]
    return {row[0]: (int(row[1]), int(row[2])) for row in rows if row[1:] and row[1].isdigit()}


@pytest.mark.parametrize(
    ("call", "times"),
    [
        *((f"pool('{method}')", 1) for method in ("spawn", "forkserver", "fork")),
        *(("joblib()", 2), ("dask()", 1), ("grandchild()", 1)),
    ],
)
def test_workers_are_patched_alike_and_counted(call, times, tmp_path):
    (tmp_path / "program.py").write_text(PROGRAM)
    result = launch("--skip", "ndtr", "--report", "program.py", call, cwd=tmp_path)
    assert result.stdout == "[True, False]\n"
    assert counts_in(result.stderr)["scipy.special.erfc"] == (times, 1000 * times)
    assert not {"ndtr", "scipy.special.ndtr"} & set(result.stderr.split())


def child(tmp_path, command, **environment):
    code = f"import subprocess, sys; subprocess.run({command}, check=True)"
    return launch("-", input=code, cwd=tmp_path, env=os.environ | environment)


def test_a_worker_is_otherwise_as_it_was(tmp_path):
    (tmp_path / "sitecustomize.py").write_text("MARK = 1")
    code = "import sys, sitecustomize; print(sys.path, sitecustomize.MARK, 'numpy' in sys.modules)"
    folders = filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")])
    command, path = [sys.executable, "-c", code], {"PYTHONPATH": os.pathsep.join(folders)}
    expected = subprocess.check_output(command, text=True, env=os.environ | path)
    result = child(tmp_path, command, **path)
    assert (result.stdout, result.stderr) == (expected, "")


def test_a_python_of_another_environment_is_left_alone(tmp_path):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / "other"], check=True)
    (tmp_path / "numpy.py").touch()
    code = (
        "import sys, numpy; print([x for x in map(str, sys.meta_path + sys.path) if 'exps' in x])"
    )
    result = child(tmp_path, ["other/bin/python", "-c", code])
    assert (result.stdout, result.stderr) == ("[]\n", "")


def test_a_launcher_under_the_launcher_has_its_own_options(tmp_path):
    (tmp_path / "inner.py").write_text("import expsum; expsum.unpatch(); print(expsum.patched())")
    assert child(tmp_path, [sys.executable, "-m", "expsum", "inner.py"]).stdout == "()\n"


def test_the_report(tmp_path):
    code = """
from scipy.stats import gaussian_kde
import numba, numpy as np
x = np.arange(1500.0)
np.arcsinh(x), np.arcsinh(x[:7].astype("f")), np.cbrt(2.0)
gaussian_kde(x)(x[:20])
"""
    options = {"input": code, "env": os.environ | {"TMPDIR": str(tmp_path)}}
    report = launch("--report", "--kde", "--numba", "--skip=tan", "-", **options).stderr
    counts = counts_in(report)
    assert counts["numpy.arcsinh"] == (2, 1507)
    assert counts["scipy.stats.gaussian_kde"] == (1, 20)
    assert "numpy.tanh" not in counts and " tanh" in report and " tan " not in report
    assert "not counted in numba: exp " in report
    assert not list(tmp_path.iterdir())
    assert launch("--report", "-", input="").stderr == "expsum: nothing was swapped\n"
    assert launch("-", input=code).stderr == ""
