"""How Numba learns that it may call one of our ufuncs."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numba import types
from numba.core.typing.templates import infer, infer_global, make_overload_template

Chooser = Callable[..., Any]


def teaches(ufunc: np.ufunc) -> Callable[[Chooser], Chooser]:
    """As numba.extending.overload, but under a key that is no ufunc.

    Numba would rewrite a ufunc's call on arrays into its own loop, which is slower than our array
    kernel and drops the keyword arguments.
    """

    def register(choose: Chooser) -> Chooser:
        options = {"no_cpython_wrapper": True}
        template = make_overload_template(choose, choose, options, strict=False, inline="never")
        infer(template)
        infer_global(ufunc, types.Function(template))
        return choose

    return register
