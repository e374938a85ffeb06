"""Our functions in code that Numba compiles. Only this package's modules import Numba."""


def init() -> None:
    """Numba calls this entry point before it first compiles, or loads from its cache."""
    from . import reductions, tables, ufuncs  # noqa: F401  (importing them registers them)
