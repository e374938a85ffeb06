"""The proofs can fail. scripts/test-proofs builds what these tests need."""

import csv
import math
import os
import random
import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from flint import arb_series
from prove.__main__ import RECORDER, ROOT, digest, findings
from prove.approximation import approximate
from prove.bounds import bound_on
from prove.claims import FUNCTIONS
from prove.formula import CONSTANT, INPUT, Operand, Unproven, parse, record
from prove.polynomial_forms import unrounded
from prove.polynomials import certify_polynomials
from prove.rounding import analyse, factors_of, rounding_error
from prove.search import prepared, prove
from shared import sollya

# A table, a text in it, the place of a number after that, and by how many ULP it is moved.
WRONG_NUMBERS = [
    ("angle.h", "kSineRows", 3, 2**8),
    ("angle.h", "kCosineRows", 3, 2**10),
    ("arc.h", "kSine =", 0, 2**8),
    ("atan.h", "kTail =", 0, 2**14),
    ("cbrt.h", "kFactor =", 0, 2**26),
    ("erf.h", "kF =", 0, 2**26),
    ("erfc.h", "kF =", 0, 2**26),
    ("erfc.h", "kLimit", 0, 2**44),  # Eight rows further than the table goes.
    ("erfcx.h", "kRatio =", 0, 2**20),
    ("exp.h", "kExcess =", 1, 2**7),
    ("exp.h", "kExcessOfBase2 =", 1, 2**7),
    ("exp.h", "kExcessOfBase10 =", 1, 2**7),
    ("hyperbolic.h", "kTail =", 0, 2**16),
    ("hyperbolic.h", "kEven =", 0, 2**16),
    ("log.h", "kTail =", 0, 2**16),
    ("log2.h", "kTail =", 1, 2**16),
    ("log10.h", "kTail =", 1, 2**16),
    ("normal.h", "kF =", 0, 2**26),
]
WINDOWS = {"acosh": (1.3, 1.7), "erfcx": (40, 50)}


def pieces_of(name, *options, program=RECORDER):
    return parse(record(program, name, *map(str, options)))


def piece_at(name, x):
    """A narrow one."""
    pieces = pieces_of(name, *sorted([x * (1 - 2**-24), x * (1 + 2**-24)]))
    return next(piece for piece in pieces if piece.low <= abs(x) <= piece.high)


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
    """A recorder built from kernels with wrong numbers in their tables."""
    root = tmp_path_factory.mktemp("spoiled")
    tables = shutil.copytree(ROOT / "kernels", root / "kernels") / "tables"
    for header, *number in WRONG_NUMBERS:
        spoil(tables / header, *number)
    unit = root / "all.cpp"
    sources = (ROOT / "tools" / "prove" / "record").glob("*.cpp")
    unit.write_text("".join(f'#include "{source}"\n' for source in sources))
    flags = ["-std=c++20", "-O0", "-ffp-contract=off", "-DHWY_COMPILE_ONLY_EMU128"]
    folders = [f"-I{folder}" for folder in (root, ROOT, ROOT / "include")]
    library = RECORDER.parents[1] / "libexpsum.a"
    compiler = os.environ.get("CXX", "c++")
    subprocess.run([compiler, *flags, *folders, unit, library, "-o", root / "record"], check=True)
    return root / "record"


@pytest.fixture(scope="module")
def erf_pieces():
    return pieces_of("erf")


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_wrong_coefficient_is_rejected(spoiled, name):
    window = WINDOWS.get(name, (0.55, 0.7))
    assert prove(pieces_of(name, *window), FUNCTIONS[name]) > 0
    with pytest.raises(Unproven, match="fails near"):
        prove(pieces_of(name, *window, "--without-library", program=spoiled), FUNCTIONS[name])


def test_a_wrong_table_entry_is_rejected_at_its_place():
    formulas = record(RECORDER, "erf", "4", "5")
    entry = piece_at("erf", 4.32).steps[-3].c.factor
    wrong = entry + 2**-53  # One ULP of the result.
    pieces = [
        replace(
            piece,
            steps=tuple(
                step._replace(c=Operand(wrong, CONSTANT)) if step.c.factor == entry else step
                for step in piece.steps
            ),
        )
        for piece in parse(formulas)
    ]
    with pytest.raises(Unproven, match=r"fails near x = 4\.3[12]"):
        prove(pieces, FUNCTIONS["erf"])


@pytest.mark.parametrize(
    ("number", "share", "words"),
    [(2, 2**-52, "fails near"), (3, 2**-52, "not reduced"), (6, 2**-30, "fails near")],
)
def test_a_wrong_reduction_of_angles_is_rejected(number, share, words):
    piece = next(piece for piece in pieces_of("sin") if piece.row == 0)
    assert prove([piece], FUNCTIONS["sin"]) > 0
    steps = list(piece.steps)
    steps[number] = steps[number]._replace(
        b=Operand(steps[number].b.factor * (1 + share), CONSTANT)
    )
    with pytest.raises(Unproven, match=words):
        prove([replace(piece, steps=tuple(steps))], FUNCTIONS["sin"])


def test_only_an_unchanged_proof_is_skipped(spoiled):
    proven, known = findings("atan", None)
    assert "within" in proven[0]
    assert findings("atan", known)[0] == ["as when it was proven"]
    assert digest(record(spoiled, "atan", "--without-library")) != known


def test_a_record_that_is_not_the_librarys_is_rejected(spoiled):
    with pytest.raises(Unproven, match="the library differs"):
        record(spoiled, "exp", "0.5", "1")


def test_an_index_beyond_the_table_is_rejected(spoiled):
    with pytest.raises(Unproven, match="reads outside its table"):
        record(spoiled, "erfc", "26", "30", "--without-library")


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


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_analysis_covers_the_worst_error_that_mpfr_has_measured(name):
    with (ROOT / "docs" / "accuracy.csv").open() as file:
        rows = [
            row
            for row in csv.DictReader(file)
            if (row["function"], row["type"]) == (name, "double")
        ]
    worst = next(
        row for row in rows if row["peer"] == "expsum" and row["target"] in ("avx512", "avx2")
    )
    ulps, x = float(worst["ulps"]) - 0.001, float.fromhex(worst["at"])
    assert ulps < FUNCTIONS[name].bound
    if name in ("sin", "cos"):
        with pytest.raises(Unproven, match="fails near"):
            prove(pieces_of(name, 1, 2**20), FUNCTIONS[name]._replace(bound=ulps))
    else:
        [piece] = prepared(piece_at(name, x))
        assert ulps <= bound_on(piece, FUNCTIONS[name]) < 1.25 * ulps


def rounding_bound(piece):
    return analyse(piece, factors_of([piece]), np.array([piece.low]), np.array([piece.high])).error[
        0
    ]


@pytest.mark.parametrize(
    ("name", "x"), [("tanh", 0.3), ("acos", 0.9), ("asinh", 0.1), ("log1p", 1e-9)]
)
def test_no_rounding_error_exceeds_its_bound(name, x):
    piece = piece_at(name, x)
    draw = random.Random(1)
    sizes = [draw.uniform(piece.low, piece.high) for _ in range(300)]
    errors = [
        abs(unrounded(piece, arb_series([size], prec=1))[0] - piece.at(size)) for size in sizes
    ]
    assert 0.7 * rounding_bound(piece) < float(max(errors)) <= rounding_bound(piece)


def test_the_rounding_error_agrees_with_gappa():
    piece = piece_at("erfc", 3.3)

    def text(operand, rounding):
        factor, number = f"({operand.factor.hex()})", operand.step
        if number in (CONSTANT, INPUT):
            return factor + " * x" * (number == INPUT)
        parts = (text(each, rounding) for each in piece.steps[number - 1].operands)
        return "{} * {}({} * ({}) + {})".format(factor, rounding, *parts)

    error = f"{text(piece.result, 'rnd')} - {text(piece.result, '')}"
    script = f"""@rnd = float<53, ne>; x = rnd(y);
        {{ x in [{piece.low.hex()}, {piece.high.hex()}] -> |{error}| in ? }}"""
    run = subprocess.run(["gappa"], input=script, capture_output=True, text=True, check=True)
    digits, exponent = map(int, re.findall(r", (\d+)b(-\d+) ", run.stderr)[-1])
    assert rounding_bound(piece) == pytest.approx(math.ldexp(digits, exponent), rel=0.01, abs=0)


def test_a_wrong_constant_result_is_rejected(erf_pieces):
    last = [piece for piece in erf_pieces if piece.high > 1e300]
    assert {piece.result for piece in last} == {Operand(1, CONSTANT)}
    for piece in last:
        with pytest.raises(Unproven):
            prove([replace(piece, result=Operand(1 + 2**-52, CONSTANT))], FUNCTIONS["erf"])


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
        return "{} * ({} * {} + {})".format(factor, *map(text, piece.steps[number - 1].operands))

    theirs = sollya.largest_error(text(piece.result), "erf(x)", (piece.low, piece.high))
    ours = approximate(piece, FUNCTIONS["erf"], piece.low, piece.high).error
    assert 0.997 * theirs <= ours <= 2 * theirs


def test_rounding_errors_at_the_edge_of_a_binade():
    sizes = np.array([0, 3 * 2.0**-55, 0.5], np.longdouble) + 1
    assert list(rounding_error(sizes)) == [2.0**-54, 3 * 2.0**-55, 2.0**-53]


def test_the_docs_give_the_proven_bounds():
    page = (ROOT / "docs" / "accuracy.md").read_text()
    for name, claim in FUNCTIONS.items():
        assert re.search(rf"^\| {name} \| 1 \| [^|]*\*\*{claim.bound:.2f} P\*\*", page, re.M)
