"""The reader of the specification refuses a bad entry by name. Pins change only when told to."""

import random
import re

import pytest
from interfaces import pins, spec

TEXT = (spec.ROOT / "spec" / "functions.toml").read_text()
GOOD = {
    "family": '"gamma"',
    "meaning": '"Something new"',
    "domain": '"any a and x"',
    "arguments": '["a", "x"]',
    "results": '["y"]',
    "types": '["double", "float"]',
    "bound": '{ double = "2e-14 relative", float = "1 ULP" }',
    "ways": '["spans", "python"]',
}


def with_entry(**fields):
    lines = [f"{key} = {value}" for key, value in (GOOD | fields).items() if value is not None]
    return spec.parse("\n".join([TEXT, "[novel]", *lines]))


def test_a_new_entry_joins_its_family_in_a_new_header_and_without_cr():
    functions = with_entry().functions
    (f,) = (each for each in functions if each.id == "novel")
    assert functions[functions.index(f) - 1].family == "gamma"
    assert (f.header, f.yields, f.bounds_text()) == (
        "gamma",
        "always",
        "2e-14 relative (float: 1 ULP)",
    )
    assert "cr" not in f.ways


@pytest.mark.parametrize(
    ("field", "value", "words"),
    [
        *((field, None, f"{field} is missing") for field in GOOD),
        ("family", '"gama"', "family must be one of elementary, erf"),
        ("meaning", '"a */ b"', "meaning must be one line"),
        ("arguments", '["x", "x"]', "arguments must be a list of different names"),
        ("arguments", '["n", "x"]', "arguments must avoid n"),
        ("results", '["x"]', "results must have their own names"),
        ("results", '["y", "z"]', "parts must name an entry for each"),
        ("types", '["float"]', "types must be"),
        ("bound", '"1 ulp"', 'bound must be like "1 ULP"'),
        ("bound", '{ double = "1 ULP" }', "bound.float is missing"),
        ("ways", '["spans", "rust"]', "ways must be a list of different ones of spans"),
        ("ways", '["spans", "python", "patch"]', "ways needs names.numpy or names.scipy"),
        ("ways", '["spans", "cr"]', "ways needs one argument for cr"),
        ("names", '{ scypy = "a" }', "names.scypy is not a known field"),
        ("names", '{ vml = "A" }', "ways must have dropin"),
        ("names", "3", "names must be a table"),
        ("parameters", '{ a = { rule = "width" } }', "parameters must be the last arguments"),
        ("parameters", '{ x = { rule = "odd" } }', "parameters.x.rule must be one of"),
        ("prepared", '["b"]', "prepared must be a list of different ones of a, x"),
        ("name", '"erf"', "name is taken"),
        ("colour", '"red"', "colour is not a known field"),
    ],
)
def test_an_error_names_the_entry_and_the_field(field, value, words):
    with pytest.raises(spec.SpecError, match=re.escape(f"[novel] {words}")):
        with_entry(**{field: value})


def test_damaged_text_is_read_or_refused_but_never_crashes_the_reader():
    generator = random.Random(1)
    values = [
        "3",
        "-inf",
        "true",
        "[]",
        "{}",
        '""',
        '"x"',
        "[[1]]",
        "[{}]",
        "{ a = 1 }",
        "2026-01-01",
    ]
    entries = TEXT.split("\n\n")
    refused = 0
    for _ in range(1500):
        lines = generator.choice(entries[1:]).splitlines()
        i = generator.randrange(len(lines))
        places = [each.end() for each in re.finditer("= ", lines[i])] or [0]
        start = generator.choice(places)
        rest = re.sub(r'^("[^"]*"|\[[^]]*]|{.*}|[\w-]+)', "", lines[i][start:])
        lines[i] = lines[i][:start] + generator.choice(values) + rest
        try:
            spec.parse("\n".join([entries[1], *lines]))
        except spec.SpecError:
            refused += 1
    assert refused > 1000


def test_a_pin_is_added_freely_but_changes_only_when_told_to():
    old = pins.parse_pins('{"erf", {0x1, 0x2}},\n')
    assert pins.merged(old, [{"new": "0x3"}, {"new": "0x4"}], []) == old | {"new": ["0x3", "0x4"]}
    assert pins.merged(old, [{}, {"erf": "0x5"}], ["erf"]) == {"erf": ["0x1", "0x5"]}
    with pytest.raises(SystemExit, match="--repin erf"):
        pins.merged(old, [{}, {"erf": "0x5"}], [])
    with pytest.raises(SystemExit, match="no pin named fre"):
        pins.merged(old, [{}, {}], ["fre"])


def test_a_change_of_bits_must_be_in_the_newest_part_of_the_changelog():
    text = (
        "# Log\n\n## 2\n\nOther bits: `erf` and\n`exp`.\n\n`sin`\n\n## 1\n\nOther bits: `log`.\n\n"
    )
    pins.check_changelog(text, ["erf", "exp"])
    with pytest.raises(SystemExit, match="Name sin, log under 'Other bits:'"):
        pins.check_changelog(text, ["erf", "sin", "log"])
