"""Certified errors of polynomials, by Sollya's supnorm."""

import re
import shutil
import subprocess
from collections.abc import Sequence


def polynomial(coefficients: Sequence[float]) -> str:
    return " + ".join(f"({float(c).hex()}) * x^{power}" for power, c in enumerate(coefficients))


def largest_error(polynomial: str, function: str, interval: tuple[float, float]) -> float:
    """A proven bound on |polynomial - function|, within 0.2% of the least. Both are in x."""
    if not shutil.which("sollya"):
        raise SystemExit("This needs Sollya: Debian's package is sollya.")
    low, high = (float(end).hex() for end in interval)
    script = f"""
        prec = 300!; display = hexadecimal!;
        error_range = supnorm(horner({polynomial}), {function}, [{low}; {high}], absolute, 2^-20);
        round(sup(error_range), 10, RU);
        quit;"""
    run = subprocess.run(["sollya"], input=script, capture_output=True, text=True)
    if run.returncode != 0 or not re.fullmatch(r"0x[0-9a-f.]+p-?\d+\n", run.stdout):
        raise ArithmeticError(f"Sollya says\n{run.stdout}{run.stderr}of{script}")
    return float.fromhex(run.stdout)
