"""Runs a script or module in the real __main__, as Python itself would."""

import builtins
import importlib.util
import io
import marshal
import os
import pkgutil
import runpy
import sys
from importlib.machinery import BuiltinImporter, SourceFileLoader, SourcelessFileLoader
from pathlib import Path
from types import TracebackType
from typing import Any


def _emptied_main() -> dict[str, Any]:
    names = vars(sys.modules["__main__"])
    names.clear()
    names.update(__name__="__main__", __doc__=None, __package__=None, __spec__=None)
    names.update(__loader__=BuiltinImporter, __builtins__=builtins)
    if sys.version_info < (3, 14):
        names["__annotations__"] = {}
    return names


def _start_path_with(folder: str, always: bool = False) -> None:
    """In place of the working folder, which -m has put there unless the path is to be safe."""
    if not (getattr(sys.flags, "safe_path", False) or sys.flags.isolated):
        sys.path[0] = folder
    elif always:
        sys.path.insert(0, folder)


def _run_module(name: str) -> None:
    _emptied_main()
    sys.argv[0] = "-m"
    runpy._run_module_as_main(name)  # type: ignore[attr-defined]  # What python -m calls.


def _run_script(given: str) -> None:
    """A file, a pipe, a folder or an archive. "-" is the standard input."""
    names = _emptied_main()
    path = os.path.join(Path.cwd(), given).removesuffix(f"{os.sep}.")  # noqa: PTH118  (keeps ./)
    if given == "-":
        path, source = "<stdin>", sys.stdin.buffer.read()
        _start_path_with("")
    elif (Path(path).is_file() or Path(path).is_dir()) and pkgutil.get_importer(path) is not None:
        _start_path_with(path, always=True)
        runpy._run_module_as_main("__main__", False)  # type: ignore[attr-defined]
        return
    else:
        with io.open_code(path) as file:
            source = file.read()
        real = Path(path).resolve()
        _start_path_with(str((real if real.exists() else Path(path).readlink()).parent))
        names["__loader__"] = SourceFileLoader("__main__", path)
    names.update(__file__=path, __cached__=None)
    if source.startswith(importlib.util.MAGIC_NUMBER):
        names["__loader__"] = SourcelessFileLoader("__main__", path)
        exec(marshal.loads(source[16:]), names)
    else:
        exec(compile(source, path, "exec", dont_inherit=True), names)


def _hide_our_frames() -> None:
    """From the traceback of the exception that is about to end the program."""
    hook = sys.excepthook

    def shortened(kind: Any, error: BaseException, frames: TracebackType | None) -> None:
        ours = frames
        while ours is not None:
            if ours.tb_frame.f_globals is globals():
                frames = ours.tb_next
            ours = ours.tb_next
        sys.excepthook = hook
        hook(kind, error.with_traceback(frames), frames)

    sys.excepthook = shortened


def run(words: list[str], is_module: bool) -> None:
    sys.argv[:] = words
    try:
        (_run_module if is_module else _run_script)(words[0])
    except SystemExit:
        raise
    except BaseException:
        _hide_our_frames()
        raise
