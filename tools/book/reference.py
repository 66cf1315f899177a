"""The reference, written from the package itself as the book is built.

A line `<!-- entry: NAME -->` in a page becomes the signature and docstring of that public name, and
`<!-- methods: NAME -->` an entry for each method of that class, inherited ones included. `<!-- entries -->` becomes an
index of all the names.
"""

import ast
import dataclasses
import inspect
import json
import re
import textwrap
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from pathlib import Path
from types import FunctionType
from typing import Any

from gasnb.course.solutions import source
from tools.book.public import importable, results
from tools.book.signatures import annotation_of, as_markdown, boxed, documented, laid_out, parameters_of
from tools.notebooks import NBS

ENTRY = re.compile(r"^<!-- entry: ([\w.]+) -->$", re.MULTILINE)
METHODS = re.compile(r"^<!-- methods: ([\w.]+) -->$", re.MULTILINE)
INDEX = "<!-- entries -->"
LONGEST_DEFAULT = 60  # characters: a longer default is left to the docstring


@cache
def _public() -> dict[str, Any]:
    return importable() | results()


def _definition(function: Callable[..., object]) -> ast.FunctionDef:
    (node,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    assert isinstance(node, ast.FunctionDef)
    return node


def _function_entry(name: str, function: Callable[..., object]) -> str:
    node = _definition(function)
    signature = laid_out(name, parameters_of(node), ending=f" -> {annotation_of(node.returns)}")
    return boxed(documented(signature, inspect.getdoc(function)))


def _default(field: dataclasses.Field[object]) -> str:
    if field.default_factory is not dataclasses.MISSING:
        return f" = {field.default_factory()!r}"
    if field.default is dataclasses.MISSING:
        return ""
    text = repr(field.default)
    return f" = {text if len(text) <= LONGEST_DEFAULT else '...'}"


def _constructor_parameters(kind: type) -> list[str]:
    if not dataclasses.is_dataclass(kind):
        constructor = inspect.getattr_static(kind, "__init__")
        return parameters_of(_definition(constructor)) if inspect.isfunction(constructor) else []
    fields = [field for field in dataclasses.fields(kind) if field.init]
    positional = [f"{field.name}: {field.type}{_default(field)}" for field in fields if not field.kw_only]
    by_name = [f"{field.name}: {field.type}{_default(field)}" for field in fields if field.kw_only]
    return [*positional, "*", *by_name] if by_name else positional


def _members(kind: type) -> Iterator[tuple[str, object]]:
    "The public attributes that gasnb gives a class, wherever among its ancestors they are defined."
    ours = [ancestor for ancestor in kind.__mro__ if ancestor.__module__.startswith("gasnb.")]
    for name in sorted({name for ancestor in ours for name in vars(ancestor) if not name.startswith("_")}):
        yield name, inspect.getattr_static(kind, name)


def _properties(kind: type) -> str:
    found = [(name, member) for name, member in _members(kind) if isinstance(member, property | cached_property)]
    items = [f"- `{name}`: {as_markdown(' '.join((inspect.getdoc(member) or '').split()))}" for name, member in found]
    return "\n".join(["**Properties**\n", *items]) if items else ""


def methods(kind: type) -> dict[str, FunctionType]:
    "The public methods of a class, by the name that the reference gives them."
    return {f"{kind.__name__}.{name}": member for name, member in _members(kind) if isinstance(member, FunctionType)}


def _anchor(name: str) -> str:
    "What a heading that holds only the name is linked by."
    return name.lower()


def _links_to_methods(kind: type) -> str:
    links = [f"[`{method.rpartition('.')[2]}`](#{_anchor(method)})" for method in methods(kind)]
    return f"**Methods:** {', '.join(links)}" if links else ""


def _class_entry(name: str, kind: type) -> str:
    is_result = kind in results().values() or name == "gasnb.Imputation"
    declaration = f"class {name}" if is_result else laid_out(f"class {name}", _constructor_parameters(kind))
    docstring = inspect.getdoc(kind) or ""
    if is_result:  # nobody calls its constructor, so its arguments are met as attributes
        docstring = re.sub(r"^Args:$", "Attributes:", docstring, flags=re.MULTILINE)
    parts = [documented(declaration, docstring), _properties(kind), _links_to_methods(kind)]
    return boxed("\n\n".join(filter(None, parts)))


def _method_entries(name: str) -> str:
    found = methods(_public()[name]).items()
    return "\n\n".join(f"### `{method}`\n\n{_function_entry(method, function)}" for method, function in found)


def entry(name: str) -> str:
    "Markdown for one public function or class."
    thing = _public()[name]
    return _class_entry(name, thing) if inspect.isclass(thing) else _function_entry(name, thing)


def pages() -> dict[str, Path]:
    "The page of each name that has an entry."
    found: dict[str, Path] = {}
    for path in sorted(NBS.glob("reference/*.ipynb")):
        for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
            found |= dict.fromkeys(ENTRY.findall(source(cell)), path)
    return found


def _first_sentence(thing: object) -> str:
    paragraph = (inspect.getdoc(thing) or "").split("\n\n")[0]
    return re.split(r"(?<!\bal)\. ", " ".join(paragraph.split()))[0].removesuffix(".")


def index() -> str:
    "A table of every name, in the order of the alphabet, for a page at the top of the book."
    rows = ["| Name | What it is |", "| --- | --- |"]
    page_of = pages()
    for name in sorted(page_of, key=lambda name: name.removeprefix("gasnb.").lower()):
        link = f"{page_of[name].relative_to(NBS).as_posix()}#{_anchor(name)}"
        rows.append(f"| [`{name.removeprefix('gasnb.')}`]({link}) | {as_markdown(_first_sentence(_public()[name]))} |")
    return "\n".join(rows)


def generated(markdown: str) -> str:
    "The text, with the entries and the index that it asks for."
    if markdown.endswith(INDEX):
        return markdown.removesuffix(INDEX) + index()
    with_entries = ENTRY.sub(lambda line: entry(line[1]), markdown)
    return METHODS.sub(lambda line: _method_entries(line[1]), with_entries)
