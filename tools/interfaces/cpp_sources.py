"""The definitions of the C++ functions: each checks its operands, and calls the chosen target."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from .forms import Form, exported
from .function import Function
from .spec import with_rounded
from .text import (
    SOURCES,
    call,
    cpp_file,
    definition,
    headers_of,
    if_built,
    includes,
    namespace,
    operands_table,
    pairs_of,
    parameter_checks,
)


def _table(f: Function) -> str:
    return f"kOperandsOf{f.variant.title()}{f.struct}"


def _on_arrays(form: Form) -> Iterator[str]:
    f, entry = form.f, f"detail::{form.f.entry(form.precision)}"
    is_in_place = "values" in form.names
    for i, (a, b) in enumerate(pairs_of(f)):
        if a not in form.singles and not is_in_place:
            yield f"detail::check_arrays(detail::{_table(f)}[{i}], {a}, {b});"
    yield from parameter_checks(f, form.singles)

    def data(name: str) -> str:
        pointer = f"{'values' if is_in_place else name}.data()"
        return f"detail::as_parts({pointer})" if f.is_complex_at(name) else pointer

    def operand(name: str) -> str:
        if name in form.singles:
            return f"detail::one_value({name})"
        element = f"{'const ' * (name in f.arguments)}{form.element(name)}"
        return f"detail::strided<{element}>({data(name)})"

    arrays = [data(name) for name in f.operands if name not in form.singles]
    count = f"{'values' if is_in_place else f.results[0]}.size()"
    if not form.singles:
        yield call(f"{entry}.array", [*arrays, count]) + ";"
    elif form.singles == f.prepared:
        yield call(f"{entry}.prepared", [*arrays, count, *f.prepared]) + ";"
    else:
        yield call("detail::apply_strided", [entry, count, *map(operand, f.operands)]) + ";"


def _on_values(form: Form) -> Iterator[str]:
    f = form.f
    yield from parameter_checks(f, form.singles)
    yield f"return {call(f'detail::{f.entry(form.precision)}.value', f.arguments)};"


def definitions(f: Function) -> Iterator[str]:
    caller = f"cr::{f.name}" if f.is_rounded else f.name
    yield from namespace("expsum::detail", [operands_table(f, _table(f), caller)])
    for space, forms in groupby(sorted(exported(f), key=Form.namespace), Form.namespace):
        bodies = (
            definition(form.head(False), (_on_arrays if form.is_on_arrays else _on_values)(form))
            for form in forms
        )
        yield from namespace(space, bodies)


def files() -> dict[Path, str]:
    lines = includes(*headers_of(with_rounded()))
    lines += includes("src/checks.h", "src/complex_parts.h", "src/generated/entries.h")
    lines += [line for f in with_rounded() for line in if_built(f, definitions(f))]
    summary = "The C++ functions: check, then call the chosen target."
    return {SOURCES / "functions.cpp": cpp_file(summary, lines)}
