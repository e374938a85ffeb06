"""Writes generated files, or checks that they are current."""

from collections.abc import Mapping
from pathlib import Path


def write_or_check(texts: Mapping[Path, str], check: bool) -> list[str]:
    """With `check`, writes nothing and returns a complaint for each file that differs."""
    stale = [path for path, text in texts.items() if not path.exists() or path.read_text() != text]
    if check:
        return [f"{path.name} differs from what its generator gives" for path in stale]
    for path in stale:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(".tmp")
        draft.write_text(texts[path])
        draft.replace(path)
    return []
