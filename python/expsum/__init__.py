"""SIMD math functions as NumPy ufuncs, and short exponential sums with proven bounds."""

import typing as _typing

from . import _imports

# python -m expsum must not import NumPy before the program does. It imports this package anew then.
if _typing.TYPE_CHECKING or not _imports.is_launching():
    from . import _core, _functions, _lazy
    from . import cr as cr
    from ._convolver import Convolver as Convolver
    from ._copies import _rebuilt as _rebuilt
    from ._core import active_target, supported_targets
    from ._exponential_sum import ExponentialSum
    from ._functions import *  # noqa: F403
    from ._patch import patch as patch
    from ._patch import patched as patched
    from ._patch import unpatch as unpatch
    from ._quadrature import QuadratureRule, gauss_hermite, gauss_laguerre
    from ._reductions import log_softmax as log_softmax
    from ._reductions import logsumexp as logsumexp
    from ._reductions import softmax as softmax
    from ._sums import (
        ErfSum,
        GaussianSum,
        Interval,
        LogSum,
        Order,
        PiecewiseSum,
        ReciprocalSum,
        Tolerance,
    )
    from ._table import Table as Table
    from ._table import _table_from_bytes as _table_from_bytes
    from ._table import tabulate as tabulate
    from ._whole_range import Fit as Fit
    from ._whole_range import convolve as convolve
    from ._whole_range import fit_gaussian, fit_power, gauss_transform

    __version__: str = _core.version()

    _lazy.make_outer_lazy()

    __all__ = [
        "ErfSum",
        "ExponentialSum",
        "GaussianSum",
        "Interval",
        "LogSum",
        "Order",
        "PiecewiseSum",
        "QuadratureRule",
        "ReciprocalSum",
        "Tolerance",
        "active_target",
        "fit_gaussian",
        "fit_power",
        "gauss_hermite",
        "gauss_laguerre",
        "gauss_transform",
        "supported_targets",
    ]
    # Pickles and help() name the public module, which leaves the private ones free to move.
    for _name in [*__all__, "Convolver", "Fit", "Table"]:
        if isinstance(globals()[_name], type):
            globals()[_name].__module__ = __name__
    # `from expsum import *` leaves pow, sin, convolve and the like to whoever has those names.
    __all__ += _functions.STAR_NAMES

if _typing.TYPE_CHECKING:
    from . import half as half
    from ._kde import gaussian_kde as gaussian_kde
else:

    def __getattr__(name: str) -> object:
        """gaussian_kde needs SciPy and half ml_dtypes, which are optional and slow to import."""
        if name == "half":
            import importlib

            return importlib.import_module(".half", __name__)
        if name != "gaussian_kde":
            raise AttributeError(f"module 'expsum' has no attribute {name!r}")
        from ._kde import gaussian_kde

        return gaussian_kde
