"""For python -m expsum: patches each package when the program imports it.

A program may set variables such as OPENBLAS_NUM_THREADS before its imports, so nothing here imports
NumPy, or the rest of expsum, before the program does. Workers load this file by its path.
"""

import importlib.util
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

PACKAGES = ("numba", "numpy", "scipy.special", "scipy.stats")


def is_launching() -> bool:
    """Whether Python is importing expsum only to find its __main__."""
    if getattr(sys, "argv", [])[:1] != ["-m"] or len(sys.orig_argv) < len(sys.argv):
        return False
    word = sys.orig_argv[-len(sys.argv)]  # The module, or an option that ends in it.
    return word == "expsum" or (word.startswith("-") and word.endswith("mexpsum"))


def _can_import_expsum() -> bool:
    """A worker may have been given another sys.path than the program."""
    return "expsum._patch" in sys.modules or importlib.util.find_spec("expsum") is not None


class _Loader:
    """Stands in for a module's loader, until the module runs."""

    def __init__(self, loader: Any, watch: "Watch") -> None:
        self._loader, self._watch = loader, watch

    def __getattr__(self, name: str) -> Any:
        return getattr(self._loader, name)

    def exec_module(self, module: Any) -> None:
        module.__loader__ = module.__spec__.loader = self._loader
        self._watch.run(self._loader, module)


class Watch:
    """A finder for sys.meta_path."""

    def __init__(self, options: dict[str, Any]) -> None:
        self._options = options
        self._has_begun = False
        self._running: set[str] = set()

    def start(self) -> None:
        sys.meta_path.insert(0, self)
        self.catch_up()

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name != "expsum" and name not in PACKAGES:
            return None
        for finder in sys.meta_path[sys.meta_path.index(self) + 1 :]:
            if (spec := finder.find_spec(name, path, target)) is not None:
                if spec.loader is not None:
                    spec.loader = _Loader(spec.loader, self)  # type: ignore[assignment]
                return spec
        return None

    def run(self, loader: Any, module: ModuleType) -> None:
        self._running.add(module.__name__)
        try:
            loader.exec_module(module)
        finally:
            self._running.discard(module.__name__)
        self.catch_up()

    def catch_up(self) -> None:
        """Patches the packages that are fully imported. If expsum is not, its turn will come."""
        loaded = [name for name in PACKAGES if sys.modules.get(name) and name not in self._running]
        if "numpy" in loaded and "expsum" not in self._running and _can_import_expsum():
            patch = importlib.import_module("expsum._patch")
            if not self._has_begun:
                self._has_begun = True
                patch.begin_lazily(**self._options)
            for name in loaded:
                patch.cover(name)
