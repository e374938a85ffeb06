"""Pickles and copies of subclasses, which may take other arguments and have attributes too."""

from types import MemberDescriptorType
from typing import Any


def reduced(self: object, base: type, own: set[str], *recipe: Any) -> tuple[Any, ...]:
    """For __reduce__. `recipe` is base's arguments and any state, and `own` its attributes."""
    members = (item for cls in type(self).__mro__ for item in vars(cls).items())
    slots = [name for name, member in members if isinstance(member, MemberDescriptorType)]
    names = [name for name in (*vars(self), *slots) if name not in own and hasattr(self, name)]
    if type(self) is base and not names:
        return base, *recipe
    return _rebuilt, (type(self), base, {name: getattr(self, name) for name in names}, *recipe)


def _rebuilt(cls: Any, base: Any, attributes: dict[str, Any], arguments: Any, *state: Any) -> Any:
    """Pickles name it as expsum._rebuilt, so its name and its arguments stay."""
    self = base.__new__(cls)
    base.__init__(self, *arguments)
    if state:
        base.__setstate__(self, *state)
    for name, value in attributes.items():
        object.__setattr__(self, name, value)
    return self


_rebuilt.__module__ = "expsum"
