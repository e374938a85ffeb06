import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = [
    sample
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    for sample in re.findall(r"```python\n(.*?)```", page.read_text(), re.S)
]


@pytest.mark.parametrize("index", range(len(SAMPLES)))
def test_sample_runs(index, tmp_path):
    script = tmp_path / "sample.py"
    script.write_text(SAMPLES[index])
    subprocess.run(
        [sys.executable, "-W", "error::RuntimeWarning", script],
        check=True,
        timeout=120,
        cwd=tmp_path,
    )


@pytest.mark.parametrize(
    "script", sorted((ROOT / "examples").glob("*.py")), ids=lambda path: path.name
)
def test_example_runs(script):
    subprocess.run([sys.executable, "-W", "error::RuntimeWarning", script], check=True, timeout=300)
