"""The lists from which the portable header is traced and tested. tools/portable writes it."""

from collections.abc import Iterator
from pathlib import Path

from .checks import FOLDER
from .entries import kernel_at_defaults
from .function import Function
from .spec import functions
from .text import c_file, cpp_file, includes, letter


def arguments_of(f: Function) -> list[str]:
    """A parameter with a default has that."""
    return f.variables if f.has_defaults else f.arguments


def _macro(name: str, entries: list[str]) -> str:
    return " \\\n  ".join([f"#define {name}(X)", *entries])


def _traced() -> Iterator[str]:
    members = functions("portable")
    headers = dict.fromkeys(f"kernels/{f.kernel}-inl.h" for f in members)
    yield from ("#pragma once", *includes(*headers))
    entries = [
        f"X({f.name}{letter(type_)}, {kernel_at_defaults(f)}<{type_}>, {f.computed_in or type_},"
        f" {len(arguments_of(f))})"
        for f in members
        for type_ in f.precisions
    ]
    yield _macro("EXPSUM_TRACED_LIST", entries)


def files() -> dict[Path, str]:
    single = [f for f in functions("portable") if len(f.results) == 1]
    names = [
        "#pragma once\n",
        _macro("EXPSUM_PORTABLE_NAMES", [f"X({f.name}, {len(arguments_of(f))})" for f in single]),
    ]
    return {
        FOLDER / "traced.h": cpp_file(
            "The kernels of the portable header, as X(name, Kernel, T, arguments).", _traced()
        ),
        FOLDER / "portable_names.h": c_file(
            "The portable functions of one result, as X(name, arguments).", names
        ),
    }
