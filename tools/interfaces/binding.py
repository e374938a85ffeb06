"""The tables of the package's C++ part: its ufuncs, the patch's loops, and Numba's symbols."""

from collections.abc import Iterator
from pathlib import Path

from .function import Function
from .python import attribute, numba_symbol, taken_in_numba, ufuncs
from .spec import ROOT, functions, with_rounded
from .text import cpp_file, includes, wrapped
from .vectors import WIDTHS, own_routes

FOLDER = ROOT / "python" / "core" / "generated"


def _docstring(f: Function, *others: Function) -> str:
    if f.is_rounded:
        return f'"{f.meaning}, element by element: the float32 nearest to the true value."'
    if f.is_half:
        return f'"{f.meaning}, element by element: the nearest float16 or bfloat16."'
    paragraphs = [
        f"{f.meaning}, element by element.",
        f"Arguments: {', '.join(f.arguments)}. Domain: {f.domain}.",
        "Input of single precision gives single precision, and other input double. The error is\\n"
        f"at most {f.bounds_text()}. A processor without FMA may add 1 ULP.",
        *(f"For a complex z the error is at most {g.bounds_text()}." for g in others),
        *(
            f"The last argument, also known as `{name}`, is optional and {each.default} by default."
            for name, each in f.parameters.items()
            if each.default is not None
        ),
    ]
    return '"' + '\\n\\n"\n       "'.join(paragraphs) + '"'


def _ufunc(group: list[Function]) -> Iterator[str]:
    f = group[0]
    loops = [f"loop_of<detail::{g.entry(p)}>()" for g in group for p in g.precisions]
    fixed = sum(each.type is not None for each in f.parameters.values())
    loops += [f"widening_loop_of<detail::{f.entry('float')}>()"] * bool(fixed)
    promoter = f"promote<{len(f.arguments) - fixed}>"
    if f.is_rounded:
        promoter = "promote_exactly"
    elif f.is_half:
        promoter = "promote_to_half"
    elif group[-1].is_complex:
        real = "".join(f", {f.operands.index(name)}" for name in f.real)
        promoter = f"promote_complex<{str(f.is_complex).lower()}{real}>"
    yield f'{{.module = "expsum{f".{f.variant}" * bool(f.variant)}",'
    yield f' .name = "{f.python_name}", .own_name = "{f.ufunc_name}",'
    yield f' .attribute = "{attribute(f)}",'
    yield f" .doc = {_docstring(*group)},"
    yield f" .inputs = {len(f.arguments)}, .promoter = {promoter},"
    for_bfloat16 = loops.pop() if f.is_half else ""
    yield wrapped(f".loops = {{{', '.join(loops)}}},", " ")
    if for_bfloat16:
        yield f" .for_bfloat16 = {for_bfloat16}.function,"
    if f.identity is not None:
        yield f" .identity = {str(f.identity).replace('inf', 'HUGE_VAL')},"
    if f.parameters:
        each = (
            f'{{"{f.name}", "{name}", detail::check_{p.rule}, {str(p.type is not None).lower()}, '
            f"{'{}' if p.default is None else p.default}}}"
            for name, p in f.parameters.items()
        )
        yield wrapped(f".parameters = {{{', '.join(each)}}},", " ")
    yield "},"


def _law_loops(f: Function) -> Iterator[str]:
    for precision in f.precisions:
        for module, name in f.ufuncs * ("has the edges" in f.host):
            ours = f"Same<detail::{f.entry(precision)}>, {precision}, {len(f.arguments)}"
            yield f'law_replacement<{ours}, __LINE__>("{module}", "{name}"),'
        for module, name in f.relatives:
            ours = f"detail::{f.entry('double')}, relatives::{name.title().replace('_', '')}"
            yield f'relative_replacement<{ours}, {precision}, __LINE__>("{module}", "{name}"),'


def _patch_loops() -> Iterator[str]:
    for f in functions("patch"):
        yield from _law_loops(f)
        for module, name in f.ufuncs * ("has the edges" not in f.host):
            traits = [f".is_scipy = {str(module != 'numpy').lower()}"]
            traits += [".differs_on_short_path = true"] * (
                "scipy differs" in f.host and module != "numpy"
            )
            traits += [".warns_of_quiet_nans = true"] * ("warns of NaN" in f.host)
            traits += [".has_short_cuts = true"] * (f"short cuts in {name}" in f.host)
            traits += [f".parameters = {len(f.parameters)}"] * bool(f.parameters)
            for precision in f.precisions + ["float16"] * (module == "numpy" and "half" in f.ways):
                ours = f"detail::{f.entry(precision)}, __LINE__, HostTraits{{{', '.join(traits)}}}"
                yield f'replacement<{ours}>("{module}", "{name}"),'


def _numba_symbols() -> Iterator[str]:
    for f in with_rounded("numba"):
        for precision in f.precisions:
            symbol = f"{numba_symbol(f)}.{precision}"
            yield f'add_entries<detail::{f.entry(precision)}>(symbols, "{symbol}");'
            if f.has_defaults:
                entry = f"detail::{f.entry_at_defaults(precision)}"
                yield f'add(symbols, "unit_{f.id}.{precision}", on_values<{entry}, {precision}>);'


def _numba_routes() -> Iterator[str]:
    for architecture in dict.fromkeys(width.architecture for width in WIDTHS):
        yield f"#ifdef __{architecture}__"
        for width in (each for each in WIDTHS if each.architecture == architecture):
            for f in (f for f in functions("numba") if "loops" in f.ways):
                for name, vector, route in own_routes(f, width):
                    yield f'EXPSUM_ROUTE("{name}.{vector.type}.{vector.lanes}", {route})'
        yield "#endif"


def _sparing_symbols() -> Iterator[str]:
    for f in taken_in_numba():
        for precision in f.precisions:
            code = f"target::{f.struct}<{precision}>, detail::{f.entry(precision)}"
            yield f'symbol<{code}>("{f.id}.{precision}"),'


def files() -> dict[Path, str]:
    table = (line for group in ufuncs() for line in _ufunc(group))
    kernels = includes(*(f"kernels/{f.kernel}-inl.h" for f in taken_in_numba()))[:-1]
    return {
        FOLDER / "sparing_kernels.inc": cpp_file("The kernels of sparing.cpp.", kernels),
        FOLDER / "sparing_symbols.inc": cpp_file("The list of sparing.cpp.", _sparing_symbols()),
        FOLDER / "ufuncs.inc": cpp_file("The table of ufuncs.cpp.", table),
        FOLDER / "patch_loops.inc": cpp_file("The table of patch/swap.cpp.", _patch_loops()),
        FOLDER / "numba_symbols.inc": cpp_file("The calls of numba/symbols.cpp.", _numba_symbols()),
        FOLDER / "numba_routes.inc": cpp_file("Its routes to a register.", _numba_routes()),
    }
