"""The proofs can fail. scripts/test-proofs builds what these tests need."""

import math
import os
import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest
import sollya
from flint import arb
from prove.__main__ import RECORDER, ROOT
from prove.approximation import approximation_error
from prove.balls import rounding_error
from prove.claims import FUNCTIONS
from prove.formula import CONSTANT, INPUT, Operand, Unproven, record
from prove.polynomials import certify_polynomials
from prove.rounding import core_error, source_ranges
from prove.search import prove


def spoil(header: Path, marker: str, position: int, places: int):
    """Moves a number by some of its last places: the one at that position after the marker."""
    text = header.read_text()
    number = list(re.compile(r"-?0x[0-9a-f.]+p[-+]\d+").finditer(text, text.index(marker)))[
        position
    ]
    old = float.fromhex(number[0])
    new = (old + places * math.ulp(old)).hex()
    header.write_text(text[: number.start()] + new + text[number.end() :])


@pytest.fixture(scope="module")
def spoiled(tmp_path_factory):
    """A recorder built from kernels with one wrong number in each of three tables."""
    root = tmp_path_factory.mktemp("spoiled")
    tables = shutil.copytree(ROOT / "kernels", root / "kernels") / "tables"
    spoil(tables / "erf.h", "kRows[960]", 2 * 700, 8)  # One ULP of the result, in row 700.
    spoil(tables / "exp.h", "kExcess =", 1, 16)
    spoil(tables / "erfc.h", "kLimit", 0, 2**44)  # Eight rows further than the table goes.
    unit = root / "all.cpp"
    sources = (ROOT / "tools" / "prove" / "record").glob("*.cpp")
    unit.write_text("".join(f'#include "{source}"\n' for source in sources))
    flags = ["-std=c++20", "-O1", "-ffp-contract=off", "-DHWY_COMPILE_ONLY_EMU128"]
    folders = [f"-I{folder}" for folder in (root, ROOT, ROOT / "include")]
    library = RECORDER.parents[1] / "libexpsum.a"
    compiler = os.environ.get("CXX", "c++")
    subprocess.run([compiler, *flags, *folders, unit, library, "-o", root / "record"], check=True)
    return root / "record"


@pytest.fixture(scope="module")
def erf_pieces():
    return record(RECORDER, "erf")


def test_a_wrong_table_entry_is_rejected_at_its_place(spoiled):
    pieces = record(spoiled, "erf", "--without-library")
    with pytest.raises(Unproven, match=r"fails near x = 4\.32"):
        prove(pieces, FUNCTIONS["erf"])


def test_a_wrong_coefficient_is_rejected(spoiled):
    pieces = record(spoiled, "exp", "--without-library")
    with pytest.raises(Unproven, match="fails near"):
        prove(pieces, FUNCTIONS["exp"])


def test_a_record_that_is_not_the_librarys_is_rejected(spoiled):
    with pytest.raises(Unproven, match="the library differs"):
        record(spoiled, "exp")


def test_an_index_beyond_the_table_is_rejected(spoiled):
    with pytest.raises(Unproven, match="reads outside its table"):
        record(spoiled, "erfc", "--without-library")


def test_a_wrong_coefficient_of_the_sums_is_rejected(tmp_path):
    tables = shutil.copytree(ROOT / "kernels" / "tables", tmp_path / "tables")
    spoil(tables / "sums.h", "kPower7 =", 1, 2)
    with pytest.raises(Unproven, match="degree 7"):
        list(certify_polynomials(tables))


def test_a_bound_below_an_error_that_occurs_is_rejected(erf_pieces):
    # docs/accuracy.csv has 0.860 ULP, by MPFR, at this argument. Most of it is rounding.
    x = float.fromhex("0x1.2fb85a3a2d074p-7")
    pieces = [piece for piece in erf_pieces if piece.low <= x <= piece.high]
    assert prove(pieces, FUNCTIONS["erf"]) > 0
    with pytest.raises(Unproven, match="fails near"):
        prove(pieces, FUNCTIONS["erf"]._replace(bound=0.859))


def test_a_wrong_constant_result_is_rejected(erf_pieces):
    [piece] = {piece.low: piece for piece in erf_pieces if piece.high > 1e300}.values()
    assert piece.result == Operand(1, CONSTANT)
    with pytest.raises(Unproven):
        prove([replace(piece, result=Operand(1 + 2**-52, CONSTANT))], FUNCTIONS["erf"])


def test_a_false_hint_to_gappa_is_rejected():
    """log keeps the rounding error of a sum. With one sign wrong, the hints for that are false."""
    piece = next(piece for piece in record(RECORDER, "log") if piece.low > 3)
    [(_, t, _)] = piece.kept_errors
    ranges = [source_ranges(piece, piece.low, piece.high)]
    assert core_error([piece], ranges) < 2**-57
    step = piece.steps[t]
    wrong = step._replace(c=step.c._replace(factor=-step.c.factor))
    with pytest.raises(Unproven, match="not trivially equal"):
        core_error([replace(piece, steps=piece.steps | {t: wrong})], ranges)


def test_the_pieces_leave_no_double_out(erf_pieces):
    reached = -math.ulp(0)
    for piece in sorted(erf_pieces, key=lambda piece: piece.low):
        assert piece.low <= math.nextafter(reached, math.inf)
        reached = max(reached, piece.high)
    assert math.nextafter(reached, math.inf) == math.inf


@pytest.mark.parametrize("x", [0.01, 0.9, 3.0])
def test_the_approximation_error_agrees_with_sollya(erf_pieces, x):
    piece = next(piece for piece in erf_pieces if piece.low <= x <= piece.high)

    def text(operand):
        factor, number = f"({operand.factor.hex()})", operand.step
        if number in (CONSTANT, INPUT):
            return factor + " * x" * (number == INPUT)
        return "{} * ({} * {} + {})".format(factor, *map(text, piece.steps[number].operands))

    theirs = sollya.largest_error(text(piece.result), "erf(x)", (piece.low, piece.high))
    ours = approximation_error(piece, FUNCTIONS["erf"].function, piece.low, piece.high)
    assert 0.997 * theirs <= ours <= 2 * theirs


def test_rounding_errors_at_the_edge_of_a_binade():
    assert rounding_error(arb(1)) == 2.0**-54
    assert rounding_error(arb(1) + 3 * 2.0**-55) == 3 * 2.0**-55
    assert rounding_error(arb(1.5)) == 2.0**-53


def test_the_docs_give_the_proven_bounds():
    page = (ROOT / "docs" / "accuracy.md").read_text()
    for name, claim in FUNCTIONS.items():
        assert re.search(rf"^\| {name} \| 1 \| [^|]*\*\*{claim.bound} P\*\*", page, re.M)
