"""Reads and checks spec/functions.toml."""

import re
from collections.abc import Callable, Collection
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

import tomllib

from .function import HOSTS, Bound, Function, Parameter

ROOT = Path(__file__).resolve().parents[2]
WAYS = (
    "spans",
    "fortran",
    "python",
    "numba",
    "patch",
    "loops",
    "registers",
    "dropin",
    "cr",
    "portable",
    "half",
)
TYPES = (["double", "float"], ["complex double", "complex float"])
HOST_TRAITS = ("scipy differs", "warns of NaN", "short cuts in power", "has the edges")
# For each library, the words that its field may have, or None for any name.
LIBRARIES: dict[str, Collection[str] | None] = {
    **dict.fromkeys([*HOSTS, "scipy_relatives", "vml", "vml_with_value", "on_arm", "gfortran"]),
    "libm": ("C99", "C23", "glibc 2.40", "glibc 2.41", "GNU", "Numba only"),
    "vector_abi": ("libmvec", "gnu", "arm", "finite", "clang"),
    "sleef": ("u10", "u15", "u35"),
}
RESERVED = ("n", "d", "values")  # The generated code has its own use for these.
_REQUIRED = object()


class SpecError(Exception):
    pass


class Spec(NamedTuple):
    families: dict[str, str]  # Each with its title.
    functions: list[Function]


def _is_name(value: Any) -> bool:
    return isinstance(value, str) and re.fullmatch(r"_?[A-Za-z][A-Za-z0-9_]*", value) is not None


def _is_line(value: Any) -> bool:
    return isinstance(value, str) and re.fullmatch(r'((?!\*/)[^\n"\\|])+', value) is not None


class _Table:
    """Hands out the fields of a table, each once, and words the errors."""

    def __init__(self, entry: str, fields: Any, prefix: str = "") -> None:
        self._entry, self._prefix = entry, prefix
        if not isinstance(fields, dict):
            self.refuse("", f"must be a table, but is {fields!r}")
        self.left = dict(fields)

    def refuse(self, field: str, reason: str) -> NoReturn:
        path = f"{self._prefix}{field}".rstrip(".")
        raise SpecError(f"[{self._entry}] {path}{' ' * bool(path)}{reason}")

    def take(
        self, field: str, fits: Callable[[Any], bool], rule: str, default: Any = _REQUIRED
    ) -> Any:
        if field not in self.left:
            return self.refuse(field, "is missing") if default is _REQUIRED else default
        value = self.left.pop(field)
        return value if fits(value) else self.refuse(field, f"must be {rule}, but is {value!r}")

    def name(self, field: str, default: Any = _REQUIRED) -> Any:
        return self.take(field, _is_name, "a name", default)

    def line(self, field: str) -> str:
        return str(self.take(field, _is_line, 'one line without ", \\, | or */'))

    def choice(self, field: str, among: Collection[str], default: Any = _REQUIRED) -> Any:
        return self.take(field, lambda x: x in list(among), f"one of {', '.join(among)}", default)

    def words(
        self, field: str, among: Collection[str] | None = None, default: Any = _REQUIRED
    ) -> list[str]:
        """One word will do for a list of one."""

        def fits(value: Any) -> bool:
            items = value if isinstance(value, list) else [value]
            known = all(_is_name(x) if among is None else x in list(among) for x in items)
            return known and len(set(items)) == len(items) > 0

        rule = "a list of different " + (
            "names" if among is None else f"ones of {', '.join(among)}"
        )
        value = self.take(field, fits, rule, default)
        return value if isinstance(value, list) else [value]

    def table(self, field: str) -> "_Table":
        return _Table(self._entry, self.left.pop(field, {}), f"{self._prefix}{field}.")

    def finish(self) -> None:
        for field in self.left:
            self.refuse(field, "is not a known field")


def _bound(table: _Table, field: str) -> Bound:
    form = re.compile(r"([1-9]\d?(?:\.\d+)?(?:e-\d\d?)?) (ULP|relative)")
    rule = 'like "1 ULP" or "2e-14 relative"'
    limit, unit = table.take(
        field, lambda x: isinstance(x, str) and bool(form.fullmatch(x)), rule
    ).split()
    return Bound(float(limit), unit)


def _bounds(entry: _Table) -> dict[str, Bound]:
    if not isinstance(entry.left.get("bound"), dict):
        return dict.fromkeys(TYPES[0], _bound(entry, "bound"))
    table = entry.table("bound")
    bounds = {precision: _bound(table, precision) for precision in TYPES[0]}
    table.finish()
    return bounds


def _parameter(table: _Table) -> Parameter:
    parameter = Parameter(
        table.choice("rule", ("positive", "width")),
        table.choice("type", ("double",), None),
        table.take("default", lambda x: type(x) is int, "a whole number", None),
    )
    table.finish()
    return parameter


def _function(id_: str, entry: _Table, families: Collection[str]) -> Function:
    names, peers, parameters = (entry.table(field) for field in ("names", "peers", "parameters"))
    family, arguments = entry.choice("family", families), entry.words("arguments")
    name = entry.name("name", id_)
    python_name = entry.name("python_name", name)
    f = Function(
        id=id_,
        family=family,
        meaning=entry.line("meaning"),
        domain=entry.line("domain"),
        arguments=arguments,
        results=entry.words("results"),
        types=entry.take("types", lambda x: x in TYPES, f"{TYPES[0]} or {TYPES[1]}"),
        real=entry.words("real", None, []),
        bound=_bounds(entry),
        ways=entry.words("ways", WAYS),
        names={key: names.words(key, among, []) for key, among in LIBRARIES.items()},
        peers={key: peers.name(key) for key in ("svml", "svml_cr", "highway") if key in peers.left},
        name=name,
        c_name=entry.name("c_name", name),
        python_name=python_name,
        ufunc_name=entry.name("ufunc_name", python_name),
        header=entry.name("header", family),
        yields=entry.choice("yields", ("always", "on values", "never"), "always"),
        kernel=entry.take("kernel", _is_line, "a path", f"functions/{id_}"),
        computed_in=entry.choice("computed_in", ("double",), None),
        parameters={key: _parameter(parameters.table(key)) for key in list(parameters.left)},
        prepared=entry.words("prepared", arguments, []),
        parts=entry.words("parts", None, []),
        identity=entry.take("identity", lambda x: type(x) in (int, float), "a number", None),
        host=entry.words("host", HOST_TRAITS, []),
        ties=entry.choice("ties", ("exact", "up", "down"), "exact"),
        monotone=entry.take("monotone", lambda x: type(x) is bool, "true or false", False),
    )
    for table in (entry, names, peers):
        table.finish()
    return f


def _complaints(f: Function, others: list[Function]) -> list[tuple[bool, str, str]]:
    """Each says whether it applies, to which field, and why."""
    ids, count = [each.id for each in others], len(f.parameters)
    is_plain = not f.is_complex and not f.computed_in and count == f.has_defaults
    in_dropin = any(f.named(key) for key in ("vml", "sleef", "vector_abi"))
    on_registers = bool({"loops", "registers", "cr"} & set(f.ways) or f.named("sleef"))
    earlier = others[: others.index(f)]
    plainly = "real types, no computed_in and no parameter without a default"
    return [
        (not re.fullmatch(r"[a-z][a-z0-9_]*", f.id), "name", "must be in small letters"),
        (bool(set(f.arguments) & set(RESERVED)), "arguments", f"must avoid {', '.join(RESERVED)}"),
        (bool(set(f.results) & {*RESERVED, *f.arguments}), "results", "must have their own names"),
        (f.arguments[len(f.variables) :] != list(f.parameters) or not f.variables,
         "parameters", "must be the last arguments, in their order, and not all of them"),
        (f.has_defaults and (count > 1 or f.prepared != list(f.parameters)),
         "parameters", "with a default must be the only one, and prepared"),
        (bool(f.real) and not (f.is_complex and f.real in (f.arguments, f.results)),
         "real", "must be the arguments or the results of a complex function"),
        (f.prepared == f.arguments, "prepared", "must leave an argument"),
        (len(f.parts) != len(f.results) * (len(f.results) > 1) or not set(f.parts) <= set(ids),
         "parts", "must name an entry for each of several results"),
        (f.identity is not None and len(f.arguments) != 2, "identity", "needs two arguments"),
        ("spans" not in f.ways, "ways", "must have spans"),
        (bool({"numba", "patch"} & set(f.ways)) and "python" not in f.ways,
         "ways", "needs python for numba or patch"),
        ("patch" in f.ways and not f.ufuncs + f.relatives,
         "ways", "needs names.numpy or names.scipy for patch"),
        (("dropin" in f.ways) != in_dropin, "ways", "must have dropin just if names has its names"),
        (on_registers and not is_plain,
         "ways", f"needs {plainly} for loops, registers, cr or SLEEF's names"),
        ("loops" in f.ways and len(f.variables) > 2, "ways", "needs under 3 arguments for loops"),
        ("cr" in f.ways and len(f.variables) > 1, "ways", "needs one argument for cr"),
        ("half" in f.ways and (f.is_complex or len(f.arguments) - f.has_defaults > 1),
         "ways", "needs one real argument for half"),
        (bool(f.named("libm") or f.named("vector_abi")) and "loops" not in f.ways,
         "ways", "needs loops for names.libm or names.vector_abi"),
        ("portable" in f.ways and (f.is_complex or bool(f.prepared) != f.has_defaults),
         "ways", "needs real types, and a default for what is prepared, for portable"),
        (len(f.named("gfortran")) not in (0, 2), "names.gfortran", "must have one for each type"),
        (any((g.name, g.types) == (f.name, f.types) for g in earlier), "name", "is taken"),
        (any(g.c_name == f.c_name for g in earlier), "c_name", "is taken"),
    ]  # fmt: skip


def parse(text: str) -> Spec:
    try:
        tables = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise SpecError(str(error)) from None
    titles = _Table("families", tables.pop("families", None))
    families = {key: titles.line(key) for key in list(titles.left)}
    found = [_function(id_, _Table(id_, fields), families) for id_, fields in tables.items()]
    for f in found:
        for applies, field, reason in _complaints(f, found):
            if applies:
                raise SpecError(f"[{f.id}] {field} {reason}")
    return Spec(families, sorted(found, key=lambda f: list(families).index(f.family)))


@cache
def _spec() -> Spec:
    return parse((ROOT / "spec" / "functions.toml").read_text())


def functions(way: str = "spans") -> list[Function]:
    """Those with that way in, family by family."""
    return [f for f in _spec().functions if way in f.ways]


def with_rounded(way: str = "spans") -> list[Function]:
    """The same, and then their correctly rounded floats."""
    return [*functions(way), *(f.rounded() for f in functions(way) if "cr" in f.ways)]


def halves() -> list[Function]:
    """Those for numbers of 16 bits."""
    return [f.half() for f in functions("half")]


def families() -> dict[str, list[Function]]:
    return {key: [f for f in functions() if f.family == key] for key in _spec().families}


def title_of(family: str) -> str:
    return _spec().families[family]


def find(id_: str) -> Function:
    return next(f for f in functions() if f.id == id_)
