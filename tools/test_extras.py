"""Each `make` target installs, by name, every package that its code imports.

A package that only arrives as another's dependency can vanish with that one's next release.
"""

# mypy: allow-untyped-defs, allow-untyped-calls
import ast
import json
import re
import sys
from configparser import ConfigParser
from functools import cache

import pytest

from gasnb.course.solutions import source
from tools.notebooks import ROOT

OURS = {"gasnb", "tools", "benchmarks"}
DISTRIBUTIONS = {  # where the name to install differs from the name to import
    "IPython": "ipython",
    "PIL": "pillow",
    "charset_normalizer": "charset-normalizer",
    "markdown_it": "markdown-it-py",
    "pypandoc": "pypandoc-binary",
    "python_calamine": "python-calamine",
    "sklearn": "scikit-learn",
    "yaml": "pyyaml",
}
LOADERS = {"import_module", "importorskip", "need"}  # calls that import the module that they name
PACKAGE = ["gasnb/**/*.py"]
BOOK = ["tools/book/*.py", "tools/notebooks.py"]
CODE_OF_TARGET = {
    "test": ["tools/test_*.py", "tools/readme.py", "nbs/**/*.ipynb", *BOOK, *PACKAGE],
    "export": ["tools/readme.py", "tools/book/pages.py", "tools/notebooks.py"],
    "book": BOOK,
    "lab": ["nbs/**/*.ipynb", *PACKAGE],
    "run-all": ["tools/run_all.py", "nbs/**/*.ipynb", *PACKAGE],
    "classroom": ["gasnb/classroom/*.py", "gasnb/course/*.py"],
    "bench": ["benchmarks/*.py", *PACKAGE],
    "replicate": ["tools/notebooks.py", "nbs/replication/*.ipynb"],
}


def code_in(path):
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".py":
        return [text]
    return [source(cell) for cell in json.loads(text)["cells"] if cell["cell_type"] == "code"]


def modules_named(node):
    if isinstance(node, ast.Import):
        return [alias.name for alias in node.names]
    if isinstance(node, ast.ImportFrom) and not node.level:
        return [node.module]
    if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in LOADERS:
        return [argument.value for argument in node.args[:1] if isinstance(argument, ast.Constant)]
    return []


@cache
def modules_in(path):
    nodes = [node for code in code_in(path) for node in ast.walk(ast.parse(code))]
    return {name.split(".")[0] for node in nodes for name in modules_named(node)}


def imported(patterns):
    "The distributions that the files import."
    paths = [path for pattern in patterns for path in ROOT.glob(pattern) if ".ipynb_checkpoints" not in path.parts]
    modules = {module for path in paths for module in modules_in(path)}
    return {DISTRIBUTIONS.get(name, name) for name in modules - OURS - sys.stdlib_module_names}


def installed(extras):
    "The distributions that gasnb and these extras ask for."
    settings = ConfigParser(default_section="")
    settings.read(ROOT / "settings.ini", encoding="utf-8")
    lines = [settings["DEFAULT"]["requirements"], *(settings["extras"][extra] for extra in extras)]
    return {re.split(r"[\[<>=]", requirement)[0] for line in lines for requirement in line.split()}


@pytest.mark.parametrize("target", CODE_OF_TARGET)
def test_target_installs_what_it_imports(target):
    (rule,) = re.findall(rf"^{target}:.*", (ROOT / "Makefile").read_text(encoding="utf-8"), re.MULTILINE)
    needed = imported(CODE_OF_TARGET[target])
    assert needed and needed - installed(re.findall(r"\.with-(\w+)", rule)) == set()


def test_package_needs_only_the_extras_that_users_are_told_of():
    assert imported(PACKAGE) - installed([]) == {"openpyxl", "python-calamine", "pyarrow"}
    assert imported(PACKAGE) <= installed(["excel", "parquet"])


def test_chapters_and_homework_need_only_a_plain_install():
    for folder in ("chapters", "homework"):
        needed = imported([f"nbs/{folder}/*.ipynb"])
        assert needed and needed - installed([]) == set()


def test_lab_extra_alone_runs_every_notebook():
    assert imported(["nbs/**/*.ipynb", *PACKAGE]) - installed(["lab"]) == set()


def test_classroom_extra_is_light_and_the_others_build_on_it():
    assert installed(["classroom"]) - installed([]) == {"jupyterlab", "voila", "ipykernel", "nbformat"}
    assert installed(["teacher"]) == installed(["classroom"]) | {"nbgrader"}
    assert installed(["classroom"]) <= installed(["lab"])
