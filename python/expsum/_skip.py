"""What the words of patch(skip=...) and --skip mean."""

from collections.abc import Iterable

from ._patched_names import FUNCTION_OF


def _short(name: str) -> str:
    return name.replace(":", ".").rpartition(".")[2]


def _meant_by(word: object) -> set[str]:
    if not isinstance(word, str):
        if type(word).__name__ != "ufunc":
            raise TypeError(f"skip takes names and ufuncs, not {type(word).__name__}")
        word = getattr(word, "__name__", "")
    if word in FUNCTION_OF:
        return {word}
    functions = {ours for name, ours in FUNCTION_OF.items() if word in (ours, _short(name))}
    if not functions:
        raise ValueError(f"the patch replaces no function called {word!r}")
    return {name for name, ours in FUNCTION_OF.items() if ours in functions}


def names_to_skip(words: Iterable[object] | str) -> frozenset[str]:
    """As patched() has them. A name without a module means that function in every module."""
    return frozenset().union(*map(_meant_by, [words] if isinstance(words, str) else words))
