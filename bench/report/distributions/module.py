"""bench/laws.cpp, as a library."""

import ctypes

from ..pages import BUILD


def load() -> ctypes.CDLL:
    module = ctypes.CDLL(str(BUILD / "bench" / "libexpsum_laws.so"))
    module.error_of_tail.restype = ctypes.c_double
    module.error_of_tail.argtypes = [ctypes.c_int, ctypes.c_bool, *[ctypes.c_double] * 4]
    return module
