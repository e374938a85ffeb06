"""The generated modules of the Python package."""

from collections.abc import Iterator
from pathlib import Path

from .function import Function
from .spec import ROOT, find, functions, halves, with_rounded
from .text import NOTICE, between, filled, joined

FOLDER = ROOT / "python" / "expsum"
VARIANT_HEAD = '''\
import typing as _typing

from . import _core

__all__: list[str] = []  # A star import leaves these names to whoever has them already.

if not _typing.TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Some versions of NumPy pickle a ufunc by its own name, such as {0}_exp."""
        if not name.startswith("{0}_"):
            raise AttributeError(f"module 'expsum.{0}' has no attribute {{name!r}}")
        return getattr(_core, name)
'''
HALF_HEAD = """\
from ._halves import log_softmax as log_softmax
from ._halves import logsumexp as logsumexp
from ._halves import softmax as softmax"""


def attribute(f: Function) -> str:
    """Its name in expsum._core."""
    return f.ufunc_name if f.variant else f.python_name


def ufuncs(way: str = "python") -> list[list[Function]]:
    """The entries of each ufunc: a real one and a complex one may share it."""
    groups: dict[str, list[Function]] = {}
    for f in with_rounded(way) + halves() * (way == "python"):
        groups.setdefault(attribute(f), []).append(f)
    return list(groups.values())


def _names(f: Function) -> list[str]:
    """With SciPy's, and the one by which some versions of NumPy pickle it."""
    return list(
        dict.fromkeys([f.python_name, *f.named("scipy"), *[f.ufunc_name] * (not f.variant)])
    )


def _module(summary: str, lines: Iterator[str]) -> str:
    head = [f'"""{summary}"""', "", f"# {NOTICE}", "# fmt: off", "# ruff: noqa: E501, I001", ""]
    return joined([*head, *lines])


def _assignments(variant: str) -> Iterator[str]:
    for f, *_ in ufuncs():
        if f.variant == variant:
            yield " = ".join([*_names(f), f"_core.{attribute(f)}"])
            yield filled(f'{f.description()}"""', '"""', "")


def _listed(name: str, items: list[str], brackets: str = "[]") -> list[str]:
    return [f"{name} = {brackets[0]}", *(f"    {item}," for item in items), brackets[1]]


def _functions() -> Iterator[str]:
    firsts = [f for f, *_ in ufuncs() if not f.variant]
    yield from ("from . import _core", "", *_assignments(""), "")
    yield from _listed("__all__", [f'"{name}"' for f in firsts for name in _names(f)])
    yield "# Those of `from expsum import *`."
    yield from _listed(
        "STAR_NAMES: list[str]",
        [f'"{x}"' for f in firsts if f.yields == "never" for x in _names(f)],
    )
    yield from _listed("UFUNCS", [f.python_name for f in firsts])
    parts = []
    for f in (f for f, *_ in ufuncs() if f.parts):
        names = (attribute(find(x).like(f)) for x in f.parts)
        parts.append(f"_core.{attribute(f)}: ({', '.join(f'_core.{name}' for name in names)})")
    yield "# For a ufunc with several results, the ufunc that gives each."
    yield from _listed("PARTS", parts, "{}")
    yield "# The C library's functions that Numba calls."
    yield from _listed("IN_LIBM", [f'"{f.name}"' for f in _numbas_libm()])


def _numbas_libm() -> list[Function]:
    return [f for f in functions("numba") if set(f.named("libm")) & {"C99", "C23", "Numba only"}]


def taken_in_numba() -> list[Function]:
    return [*_numbas_libm(), find("logaddexp")]


def _patched_names() -> Iterator[str]:
    names = {".".join(each): f for f in functions("patch") for each in f.ufuncs + f.relatives}
    names |= {f"numba:{f.name}": f for f in taken_in_numba()}
    yield from ('KDE = "scipy.stats.gaussian_kde"', "# For each of the others, our name.")
    yield from _listed("FUNCTION_OF", [f'"{x}": "{f.python_name}"' for x, f in names.items()], "{}")


def numba_symbol(f: Function) -> str:
    return f.prefix + f.id


def _numba_form(group: list[Function]) -> str:
    f = group[0]
    fields = [f'"{"cr." * f.is_rounded}{f.python_name}"']
    fields += [f'{"on_complex" if g.is_complex else "on_reals"}="{numba_symbol(g)}"' for g in group]
    fields += ["is_rounded=True"] * f.is_rounded
    fields += [f"{'takes' if f.real == f.arguments else 'gives'}_reals=True"] * bool(f.real)
    if f.parts:
        parts = (numba_symbol(find(x).like(f)) for x in f.parts)
        fields.append(f"parts={tuple(parts)}")
    if f.parameters:
        each = (
            f'Parameter("{name}", "{p.rule}", {p.type == "double"}, {p.default})'
            for name, p in f.parameters.items()
        )
        fields.append(f"parameters=({''.join(f'{x}, ' for x in each).rstrip()})")
    if f.prepared:
        fields.append(f"prepared={tuple(f.arguments.index(name) for name in f.prepared)}")
    return f"Form({', '.join(fields)})".replace("'", '"')


def _numba() -> Iterator[str]:
    yield from ("from typing import Any", "", "from .. import _core")
    yield "from .elementwise import Form, Parameter, computation, deliver"
    yield from ("from .registration import teaches", "")
    for group in ufuncs("numba"):
        f = group[0]
        outs = f.results if len(f.results) > 1 else ["out"]
        optional = [*outs, *f.parameters] if f.has_defaults else outs
        names = [*f.arguments, *outs]
        given = f"({', '.join(f.arguments)}{',' * (len(f.arguments) == 1)})"
        parameters = ", ".join(f"{x}: Any{' = None' * (x in optional)}" for x in names)
        delivered = ", ".join(f"deliver(results[{i}], {x})" for i, x in enumerate(outs))
        yield from ("", f"@teaches(_core.{attribute(f)})")
        yield f"def _{attribute(f)}({parameters}) -> Any:"
        yield f"    compute = computation({_numba_form(group)}, {given})"
        yield ""
        yield f"    def call({parameters}) -> Any:"
        yield f"        results = compute({given})"
        yield f"        return {delivered}"
        yield from ("", "    return call")


def files() -> dict[Path, str]:
    stub = FOLDER / "_core.pyi"
    declared = "\n".join(f"{attribute(f)}: np.ufunc" for f, *_ in ufuncs())
    rounded = "Correctly rounded ufuncs: each result is the float32 nearest to the true value."
    in_half = (
        "Ufuncs of float16 and bfloat16, correctly rounded, and the softmaxes for those types."
    )
    half_head = VARIANT_HEAD.format("half").replace("import _core", f"import _core\n{HALF_HEAD}")
    return {
        stub: between(stub.read_text(), f"# {NOTICE}\n", declared, "# End of what is generated."),
        FOLDER / "_functions.py": _module("The ufuncs, under all their names.", _functions()),
        FOLDER / "_patched_names.py": _module("What patched() may list.", _patched_names()),
        FOLDER / "cr.py": _module(rounded, iter([VARIANT_HEAD.format("cr"), *_assignments("cr")])),
        FOLDER / "half.py": _module(in_half, iter([half_head, *_assignments("half")])),
        FOLDER / "_numba" / "ufuncs.py": _module("Teaches Numba each ufunc.", _numba()),
    }
