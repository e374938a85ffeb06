"""Python runs this at its start, in the processes that a program under python -m expsum starts.

Any Python may come here, however old. Only that of the program's own environment is patched.
"""

import os
import sys

_here = os.path.dirname(__file__)  # noqa: PTH120  (pathlib is slow to import.)
sys.path[:] = [_folder for _folder in sys.path if _folder != _here]

_prefix, _, _options = os.environ.get("EXPSUM_WORKERS", "").partition("\n")
if _prefix == sys.prefix:
    import ast
    import importlib.util

    # By its path, since importing expsum would import NumPy before the program does.
    _spec = importlib.util.spec_from_file_location("_expsum_imports", _here + "/../_imports.py")
    assert _spec is not None and _spec.loader is not None
    _imports = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(_imports)
    if not _imports.is_launching():  # That has options of its own.
        _imports.Watch(ast.literal_eval(_options)).start()

# The module of this name that Python would have run otherwise.
_ours = sys.modules.pop("sitecustomize")
try:
    __import__("sitecustomize")
except ImportError as _error:
    if getattr(_error, "name", "sitecustomize") != "sitecustomize":
        raise
finally:
    sys.modules.setdefault("sitecustomize", _ours)
