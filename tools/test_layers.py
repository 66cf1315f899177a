"""A part of the package imports only from the parts before it, whether at the top of a file, late or by name."""

# mypy: allow-untyped-defs, allow-untyped-calls
import ast
import re
from importlib.util import resolve_name

import pytest

from gasnb.core.registry import TAGS
from tools.notebooks import NBS, ROOT

PACKAGE = ROOT / "gasnb"
ANYTHING = "__init__"  # the package itself, which hands out every public name
IMPORTERS = {"import_module", "__import__", "need"}  # calls that import the module that they name


def parts_in_order():
    "From the table on the contributor's page."
    rows = re.findall(r'^ *"\| (`\w+`(?:, `\w+`)*) \|', (NBS / "guide/contributing.ipynb").read_text(), re.MULTILINE)
    return [part for row in rows for part in re.findall(r"\w+", row)]


def imported_by(node, package):
    "The modules that a statement or a call imports. One that is chosen at run time might be any."
    if isinstance(node, ast.Import):
        return [alias.name for alias in node.names]
    if isinstance(node, ast.ImportFrom):
        module = resolve_name("." * node.level + (node.module or ""), package)
        return [f"{module}.{alias.name}" for alias in node.names]
    if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in IMPORTERS:
        name = node.args[0]
        return [resolve_name(str(name.value), package) if isinstance(name, ast.Constant) else "gasnb"]
    return []


def parts_used(code, package):
    tree = ast.parse(code)
    # `need` passes its argument on, and is checked where it is called.
    tree.body = [node for node in tree.body if getattr(node, "name", None) not in IMPORTERS]
    modules = [name.split(".") for node in ast.walk(tree) for name in imported_by(node, package)]
    return {name[1] if name[1:] and name[1] in ORDER else ANYTHING for name in modules if name[0] == "gasnb"}


ORDER = parts_in_order()
MODULES = sorted(path.relative_to(ROOT) for path in PACKAGE.glob("*/**/*.py"))


def test_every_part_is_in_the_table():
    assert {module.parts[1] for module in MODULES} == set(ORDER)


def test_imports_point_one_way():
    wrong = {}
    for module in MODULES:
        part = module.parts[1]
        allowed = set(ORDER[: ORDER.index(part) + 1])
        if part in ("loading", "cli"):  # the one imports what the registry names, and the other comes last
            allowed.add(ANYTHING)
        used = parts_used((ROOT / module).read_text(encoding="utf-8"), ".".join(module.parts[:-1]))
        if used - allowed:
            wrong[str(module)] = used - allowed
    assert not wrong
    assert {home.split(".")[0] for home in TAGS.values()} <= set(ORDER[: ORDER.index("loading")])


@pytest.mark.parametrize(
    "code, part",
    [
        ("from ...score.model import ScoreModel", "score"),
        ("from ... import score", "score"),
        ("def late():\n    import gasnb.score.model", "score"),
        ("importlib.import_module('gasnb.score.model')", "score"),
        ("import_module(f'gasnb.{name}')", ANYTHING),
        ("import_module('gasnb').impute", ANYTHING),
        ("from gasnb import impute", ANYTHING),
    ],
)
def test_no_way_of_importing_goes_unseen(code, part):
    assert parts_used(code, "gasnb.kalman.bridge") == {part}
