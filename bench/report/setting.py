"""The machine and the versions, for the reports that call the Python package."""

import numpy as np
import scipy

import expsum

from .pages import TARGET_NAMES, machine


def python_setting() -> str:
    target = TARGET_NAMES[expsum.active_target()]
    return f"{machine()} Target: {target}. NumPy {np.__version__}, SciPy {scipy.__version__}"
