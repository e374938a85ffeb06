"""The headers of the Python module that follow from the function list."""

from pathlib import Path

from function_list import HOSTS, NOTICE, ROOT, Function, functions

FOLDER = ROOT / "python" / "core"


def _header(summary: str, includes: list[str], namespace: str, body: list[str]) -> str:
    head = [f"// {summary}", f"// {NOTICE}", "// clang-format off", "#pragma once", "", *includes]
    return "\n".join(
        [*head, f"namespace {namespace} {{", "", *body, f"}}  // namespace {namespace}", ""]
    )


def _docstring(f: Function) -> str:
    note = "\\n\\nThe second argument, also known as `variance`, is optional and 1 by default."
    return (
        f"inline constexpr const char* kDocOf{f.kernel} =\n"
        f'    "{f.summary}, element by element.\\n\\nDomain: {f.domain}.\\n\\n"\n'
        '    "float32 input gives float32, and other real input float64. The error is at"\n'
        f'    " most\\n{f.ulps:g} ULP, or one more on a processor without FMA.'
        f'{note * (f.shape == "WithVariance")}";\n'
    )


def _hosts() -> list[str]:
    ufuncs = [(host, name, f) for f in functions() for host, name in f.ufuncs]
    structs = [
        f"struct {host}_{name} {{\n"
        f'  static constexpr std::string_view kModule = "{HOSTS[host]}";\n'
        f'  static constexpr std::string_view kName = "{name}";\n'
        f"  static constexpr int kInputs = {2 if f.shape == 'Binary' else 1};\n"
        "};\n"
        for host, name, f in ufuncs
    ]
    entries = [f"  X({host}_{name}, {f.name})" for host, name, f in ufuncs]
    return [*structs, " \\\n".join(["#define EXPSUM_HOST_LIST(X)", *entries]), ""]


def files() -> dict[Path, str]:
    docstrings = [_docstring(f) for f in functions()]
    return {
        FOLDER / "docs.h": _header("The ufuncs' docstrings.", [], "expsum::python", docstrings),
        FOLDER / "patch" / "hosts.h": _header(
            "The ufuncs that the patch replaces, each with our function.",
            ["#include <string_view>", ""],
            "expsum::python::hosts",
            _hosts(),
        ),
    }
