"""An entry of the specification, as the emitters see it. docs/specification.md has the fields."""

from dataclasses import dataclass, replace
from typing import NamedTuple

HOSTS = {"numpy": "numpy", "scipy": "scipy.special"}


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
    monotone: bool
    is_rounded: bool = False

    @property
    def is_complex(self) -> bool:
        return self.types[0].startswith("complex")

    @property
    def precisions(self) -> list[str]:
        return [type_.removeprefix("complex ") for type_ in self.types]

    @property
    def struct(self) -> str:
        """The name of its kernel, and of its reference."""
        return self.id.title().replace("_", "").replace("1P", "1p")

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

    def precision_of(self, operand: str, precision: str) -> str:
        parameter = self.parameters.get(operand)
        return (parameter.type if parameter else None) or precision

    def entry(self, precision: str) -> str:
        """Its way to the kernels, within expsum::detail."""
        return f"{'rounded' if self.is_rounded else f'for_{precision}'}::{self.id}"

    def entry_at_defaults(self, precision: str) -> str:
        return f"for_{precision}::unit_{self.id}" if self.has_defaults else self.entry(precision)

    def description(self) -> str:
        if self.is_rounded:
            return f"{self.meaning}, correctly rounded."
        return f"{self.meaning}, within {self.bounds_text()}. Domain: {self.domain}."

    def bounds_text(self) -> str:
        first, *others = map(str, dict.fromkeys(self.bound.values()))
        return first + "".join(f" (float: {other})" for other in others)

    def rounded(self) -> "Function":
        """Its correctly rounded float, which takes no parameters."""
        at = "".join(f" with {name} {each.default}" for name, each in self.parameters.items())
        return replace(
            self,
            meaning=self.meaning + at,
            arguments=self.variables,
            types=["float"],
            c_name=f"cr_{self.c_name}",
            ufunc_name=f"cr_{self.python_name}",
            header="cr",
            yields="never",
            parameters={},
            prepared=[],
            is_rounded=True,
        )
