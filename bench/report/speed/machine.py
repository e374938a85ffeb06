"""What a set of figures was measured on."""

import platform
import re
import subprocess
from importlib import metadata
from pathlib import Path

from ..pages import BUILD, ROOT

VENDORS = {"AuthenticAMD": "AMD", "GenuineIntel": "Intel"}
# By family and model, since virtual machines hide the product's name.
CORES = {
    (6, 85): "Skylake",
    (6, 106): "Ice Lake",
    (6, 143): "Sapphire Rapids",
    (23, 49): "Zen 2",
    (25, 1): "Zen 3",
    (25, 17): "Zen 4",
    (26, 2): "Zen 5",
}
PACKAGES = "NumPy SciPy Numba onnxruntime scikit-learn KDEpy intel-cmplr-lib-rt mkl_umath"


def _fields() -> dict[str, str]:
    return dict(re.findall(r"^([\w ]+?)\s*: (.*)$", Path("/proc/cpuinfo").read_text(), re.M))


def vendor() -> str:
    if (name := VENDORS.get(_fields().get("vendor_id", ""))) is None:
        raise SystemExit(f"The speed figures are for AMD and Intel, not {platform.machine()}.")
    return name


def processor() -> str:
    fields = _fields()
    family, model = int(fields["cpu family"]), int(fields["model"])
    return f"{vendor()} {CORES.get((family, model), f'family {family}, model {model}')}"


def commit() -> str:
    """Says so if the code has changed since."""

    def git(*words: str) -> str:
        return subprocess.check_output(["git", *words], cwd=ROOT, text=True).strip()

    changed = git("status", "--porcelain", "--", ":!docs", ":!*.md")
    return git("rev-parse", "--short=7", "HEAD") + " with changes" * bool(changed)


def setting(peers: list[str]) -> str:
    fields = _fields()
    where = ", in a virtual machine" * ("hypervisor" in fields["flags"])
    compiler = re.findall(r"CMAKE_CXX_COMPILER:\w+=(.*)", (BUILD / "CMakeCache.txt").read_text())[0]
    version = subprocess.check_output([compiler, "--version"], text=True).splitlines()[0]
    installed = {each.name.lower(): each.version for each in metadata.distributions()}
    packages = [f"{p} {installed[p.lower()]}" for p in PACKAGES.split() if p.lower() in installed]
    return (
        f"Processor: {fields['model name']} ({processor()}){where}. Compiler: {version}, `-O3`.\n"
        f"Peers: {', '.join(peers)}.\nFrom PyPI: {', '.join(packages)}."
    )
