"""Runs a Python program, unchanged, with NumPy and SciPy on expsum."""

import importlib.util
import os
import sys
from pathlib import Path
from typing import Any, NoReturn

from ._imports import Watch
from ._launch import run
from ._skip import names_to_skip

USAGE = """\
usage: python -m expsum [OPTIONS] script.py [ARGS...]
       python -m expsum [OPTIONS] -m module [ARGS...]

Runs the program as python would, and patches NumPy and SciPy as it imports them. The same goes for
the Python processes that it starts.

  --numba       also patch what Numba compiles
  --kde         also patch scipy.stats.gaussian_kde
  --skip NAMES  leave these functions alone, as in --skip exp,scipy.special.ndtr
  --report      at exit, print the calls and elements of each swapped function"""


def _refuse(reason: str) -> NoReturn:
    print(f"{USAGE}\n\nexpsum: {reason}", file=sys.stderr)
    sys.exit(2)


def _take_options(words: list[str]) -> dict[str, Any]:
    """Removes them from the start of `words`."""
    options: dict[str, Any] = {"numba": False, "kde": False, "skip": [], "report": None}
    while words and words[0].startswith("-") and words[0] not in ("-", "-m"):
        word = words.pop(0)
        option, equals, value = word.partition("=")
        if word in ("-h", "--help"):
            print(USAGE)
            sys.exit(0)
        elif word in ("--numba", "--kde", "--report"):
            options[word[2:]] = True
        elif option == "--skip":
            if not (equals or words):
                _refuse("name the functions to skip")
            try:
                options["skip"] += names_to_skip((value if equals else words.pop(0)).split(","))
            except ValueError as error:
                _refuse(str(error))
        else:
            _refuse(f"there is no option {word}")
    return options


def _pass_on(options: dict[str, Any]) -> None:
    """To the Pythons that this one starts, which then run _workers/sitecustomize.py."""
    folder = str(Path(__file__).absolute().with_name("_workers"))
    path = os.environ.get("PYTHONPATH", "")
    if path.split(os.pathsep)[0] != folder:
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [folder, path]))
    os.environ["EXPSUM_WORKERS"] = f"{sys.prefix}\n{options!r}"


def main(words: list[str]) -> None:
    options = _take_options(words)
    is_module = words[:1] == ["-m"]
    words = words[is_module:]
    if not words:
        _refuse(f"name the {'module' if is_module else 'script'} to run")
    if is_module and words[0].startswith("-"):
        _refuse(f"there is no option {words[0]}")
    if not is_module and words[0] != "-" and not Path(words[0]).exists():
        _refuse(f"there is no file {words[0]}")
    for option, package in (("numba", "Numba"), ("kde", "SciPy")):
        if options[option] and importlib.util.find_spec(package.lower()) is None:
            _refuse(f"--{option} needs {package}, which is not installed")
    if options["report"]:
        from ._report import start

        options["report"] = start()

    if not hasattr(sys.modules["expsum"], "patch"):  # It is the empty one that Python started with.
        del sys.modules["expsum"]
    _pass_on(options)
    Watch(options).start()
    run(words, is_module)  # This empties our own globals.


if __name__ == "__main__":
    main(sys.argv[1:])
