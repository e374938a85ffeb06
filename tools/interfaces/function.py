"""An entry of the specification, as the emitters see it. docs/specification.md has the fields."""

from dataclasses import dataclass, replace
from typing import NamedTuple

HOSTS = {"numpy": "numpy", "scipy": "scipy.special"}
HALVES = {"float16": "Float16", "bfloat16": "BFloat16"}  # With their types in C++.


class Bound(NamedTuple):
    limit: float
    unit: str  # "ULP" or "relative"

    def __str__(self) -> str:
        return f"{self.limit:g} {self.unit}".replace("e-0", "e-")


class Parameter(NamedTuple):
    rule: str
    type: str | None = None
    default: int | None = None


@dataclass(frozen=True)
class Function:
    id: str
    family: str
    meaning: str
    domain: str
    arguments: list[str]
    results: list[str]
    types: list[str]
    real: list[str]  # The operands of a complex function that are not complex.
    bound: dict[str, Bound]  # By precision.
    ways: list[str]
    names: dict[str, list[str]]
    peers: dict[str, str]
    name: str
    c_name: str
    python_name: str
    ufunc_name: str
    header: str
    yields: str
    kernel: str
    computed_in: str | None
    parameters: dict[str, Parameter]
    prepared: list[str]
    parts: list[str]
    identity: float | None
    host: list[str]
    ties: str
    monotone: bool
    variant: str = ""  # "cr" or "half", for one that is derived from an entry.

    @property
    def is_rounded(self) -> bool:
        return self.variant == "cr"

    @property
    def is_half(self) -> bool:
        return self.variant == "half"

    @property
    def prefix(self) -> str:
        return f"{self.variant}_" * bool(self.variant)

    @property
    def is_complex(self) -> bool:
        return self.types[0].startswith("complex")

    @property
    def precisions(self) -> list[str]:
        return [type_.removeprefix("complex ") for type_ in self.types]

    @property
    def struct(self) -> str:
        """The name of its kernel, and of its reference."""
        return "".join(word.capitalize() for word in self.id.split("_"))

    @property
    def variables(self) -> list[str]:
        """The arguments that are no parameters."""
        return [name for name in self.arguments if name not in self.parameters]

    @property
    def operands(self) -> list[str]:
        return [*self.arguments, *self.results]

    @property
    def has_defaults(self) -> bool:
        return any(each.default is not None for each in self.parameters.values())

    @property
    def ufuncs(self) -> list[tuple[str, str]]:
        """The module and name of each of NumPy's and SciPy's that stands for it."""
        return [(module, name) for host, module in HOSTS.items() for name in self.named(host)]

    @property
    def relatives(self) -> list[tuple[str, str]]:
        """The same for those of SciPy's that are this function at other arguments."""
        return [(HOSTS["scipy"], name) for name in self.named("scipy_relatives")]

    def named(self, library: str) -> list[str]:
        return self.names.get(library, [])

    def is_complex_at(self, operand: str) -> bool:
        return self.is_complex and operand not in self.real

    def precision_of(self, operand: str, precision: str) -> str:
        parameter = self.parameters.get(operand)
        return (parameter.type if parameter else None) or precision

    def entry(self, precision: str) -> str:
        """Its way to the kernels, within expsum::detail."""
        return f"{'rounded' if self.is_rounded else f'for_{precision}'}::{self.id}"

    def entry_at_defaults(self, precision: str) -> str:
        return f"for_{precision}::unit_{self.id}" if self.has_defaults else self.entry(precision)

    def description(self) -> str:
        if self.variant:
            return f"{self.meaning}, correctly rounded."
        return f"{self.meaning}, within {self.bounds_text()}. Domain: {self.domain}."

    def bounds_text(self) -> str:
        first, *others = map(str, dict.fromkeys(self.bound.values()))
        return first + "".join(f" (float: {other})" for other in others)

    def _derived(self, variant: str, types: list[str]) -> "Function":
        """It is correctly rounded, and takes no parameters."""
        at = "".join(f" with {name} {each.default}" for name, each in self.parameters.items())
        return replace(
            self,
            meaning=self.meaning + at,
            arguments=self.variables,
            types=types,
            ufunc_name=f"{variant}_{self.python_name}",
            header=variant,
            parameters={},
            prepared=[],
            variant=variant,
        )

    def rounded(self) -> "Function":
        return replace(self._derived("cr", ["float"]), c_name=f"cr_{self.c_name}", yields="never")

    def half(self) -> "Function":
        return replace(self._derived("half", list(HALVES)), yields="always")

    def like(self, other: "Function") -> "Function":
        """The same variant of this entry."""
        return self.rounded() if other.is_rounded else self.half() if other.is_half else self
