"""The C++ overloads of a function."""

from itertools import product
from typing import NamedTuple

from .function import HALVES, Function


class Form(NamedTuple):
    f: Function
    precision: str
    names: list[str]  # Of its parameters. "values" is an array that is argument and result.
    singles: list[str]  # Those that are one value.
    yields: bool  # Whether it gives way to another function of its name.

    @property
    def is_on_arrays(self) -> bool:
        return self.names != self.singles

    def is_trailing(self, name: str) -> bool:
        """Whether it is a parameter in its usual place, where it may have a default."""
        return name in self.f.parameters and self.names[-1] in self.f.parameters

    def element(self, name: str = "") -> str:
        """By default that of the results."""
        precision = self.f.precision_of(name, self.precision)
        if self.f.is_complex_at(name or self.f.results[0]):
            return f"std::complex<{precision}>"
        return HALVES.get(precision, precision)

    def type(self, name: str, span: str = "std::span") -> str:
        const = "const " * (name in self.f.arguments)
        return (
            self.element(name) if name in self.singles else f"{span}<{const}{self.element(name)}>"
        )

    def default(self, name: str) -> str:
        default = self.f.parameters[name].default if self.is_trailing(name) else None
        return "" if default is None else f" = {default}"

    def result(self) -> str:
        count = len(self.f.results)
        several = f"std::{'pair' if count == 2 else 'tuple'}<{', '.join([self.element()] * count)}>"
        return "void" if self.is_on_arrays else self.element() if count == 1 else several

    def namespace(self) -> str:
        """Of its exported symbol."""
        if not self.yields:
            return "expsum::cr" if self.f.is_rounded else "expsum"
        return f"expsum::detail::{'arrays' if self.is_on_arrays else 'values'}"

    def head(self, with_defaults: bool) -> str:
        parameters = (f"{self.type(x)} {x}{self.default(x) * with_defaults}" for x in self.names)
        return f"{self.result()} {self.f.name}({', '.join(parameters)})"


def choices(names: list[str]) -> list[list[str]]:
    """Each way to make some of them one value, but not all."""
    masks = list(product((False, True), repeat=len(names)))[:-1]
    return [[name for name, single in zip(names, mask, strict=True) if single] for mask in masks]


def array_forms(f: Function, precision: str) -> list[Form]:
    last, yields = list(f.parameters), f.yields == "always"
    forms = [
        Form(f, precision, [*f.variables, *f.results, *last], singles + last, yields)
        for singles in choices(f.variables)
    ]
    if len(f.variables) == len(f.results) == 1 and not f.real:
        forms.append(Form(f, precision, ["values", *last], last, yields))
    if last:
        forms += [Form(f, precision, f.operands, each, True) for each in choices(f.arguments)]
    return forms


def value_form(f: Function, precision: str) -> Form:
    return Form(f, precision, f.arguments, f.arguments, f.yields != "never")


def all_forms(f: Function) -> list[Form]:
    arrays = [form for precision in f.precisions for form in array_forms(f, precision)]
    return arrays + [value_form(f, precision) for precision in f.precisions]


def exported(f: Function) -> list[Form]:
    """Those with a symbol of their own."""
    return [form for form in all_forms(f) if form.is_on_arrays or not (f.is_complex or f.is_half)]
