"""Every public function, class and method documents each parameter, and what it returns."""

# mypy: allow-untyped-defs, allow-untyped-calls
import inspect
import re

import pytest

import gasnb
from tools.book.public import importable, results


def ours(thing):
    return inspect.isfunction(thing) and thing.__module__.startswith("gasnb")


def public_callables():
    "Every public function, class and method, each once, by where it is defined."
    things = list(importable().values())
    built = [thing for thing in things if inspect.isclass(thing) and not issubclass(thing, Exception)]
    members = [member for kind in [*built, *results().values()] for member in inspect.getmembers(kind, ours)]
    methods = [method for name, method in members if not name.startswith("_")]
    built.remove(gasnb.Imputation)  # only `impute` makes one
    return {f"{one.__module__}.{one.__qualname__}": one for one in [*filter(ours, things), *built, *methods]}


def section(docstring, heading):
    found = re.search(rf"^{heading}:\n((?:    .*\n?|\n)+)", docstring, re.MULTILINE)
    return found[1] if found else ""


PUBLIC = public_callables()


@pytest.mark.parametrize("name", PUBLIC)
def test_documents_each_parameter_and_its_result(name):
    thing = PUBLIC[name]
    docstring = inspect.getdoc(thing) or ""
    signature = inspect.signature(thing)
    parameters = [parameter for parameter in signature.parameters if parameter not in ("self", "cls")]
    documented = re.findall(r"^    \**(\w+): \S", section(docstring, "Args"), re.MULTILINE)
    assert docstring and not docstring.startswith(f"{thing.__name__}(")  # what a dataclass writes for itself
    assert sorted(documented) == sorted(parameters)
    if inspect.isfunction(thing) and signature.return_annotation not in (None, "None"):
        assert section(docstring, "Returns").strip()
