"""The imports that let a reader copy a page's code and run it.

A notebook's examples use names from cells that its page leaves out: the module's own definitions, and the imports of
its tests. The page gets one more cell, which imports those.
"""

import ast
import builtins
import symtable
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from gasnb.course.solutions import Cell, source
from tools.notebooks import directives, is_exported, module_of

LINE_WIDTH = 110  # characters that fit across a page
LATE_ANNOTATIONS = "from __future__ import annotations"


class Origin(NamedTuple):
    "The two halves of `from module import item`. A plain `import item` has no module."

    module: str
    item: str


def _read_globals(scope: symtable.SymbolTable) -> Iterator[str]:
    yield from (symbol.get_name() for symbol in scope.get_symbols() if symbol.is_referenced() and symbol.is_global())
    for inner in scope.get_children():
        yield from _read_globals(inner)


def _bound(scope: symtable.SymbolTable) -> set[str]:
    return {symbol.get_name() for symbol in scope.get_symbols() if symbol.is_assigned() or symbol.is_imported()}


def _scope(cell: Cell) -> symtable.SymbolTable:
    return symtable.symtable(source(cell), "cell", "exec")


def unshown_names(shown: Iterable[Cell]) -> set[str]:
    "The names that a page's code uses before the page has defined them."
    defined = set(vars(builtins))
    unshown: set[str] = set()
    for cell in shown:
        if cell["cell_type"] == "code" and directives(cell).get("echo") != "false":
            scope = _scope(cell)
            defined |= _bound(scope)
            unshown |= set(_read_globals(scope)) - defined
    return unshown


def _imported(cell: Cell) -> Iterator[tuple[str, Origin]]:
    for node in ast.walk(ast.parse(source(cell))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            module = getattr(node, "module", "")
            for alias in node.names:
                name = alias.asname or alias.name.partition(".")[0]
                yield name, Origin(module, ast.unparse(alias))


def origins(cells: list[Cell]) -> dict[str, Origin]:
    "How to import each name that the notebook imports or exports."
    code = [cell for cell in cells if cell["cell_type"] == "code"]
    module = module_of(cells)
    exported = {name: Origin(module, name) for cell in filter(is_exported, code) for name in _bound(_scope(cell))}
    return exported | {name: origin for cell in code for name, origin in _imported(cell)}


def _from_statement(module: str, items: list[str]) -> str:
    one_line = f"from {module} import {', '.join(items)}"
    if len(one_line) <= LINE_WIDTH:
        return one_line
    lines = "".join(f"    {item},\n" for item in items)
    return f"from {module} import (\n{lines})"


def import_statements(cells: list[Cell], shown: list[Cell]) -> str:
    "The code that must run before `shown`, the page of the notebook `cells`. A name with no origin is left out."
    known = origins(cells)
    items_by_module: dict[str, list[str]] = defaultdict(list)
    for module, item in sorted(known[name] for name in unshown_names(shown) & known.keys()):
        items_by_module[module].append(item)
    statements = [f"import {item}" for item in items_by_module.pop("", [])]
    others_first = sorted(items_by_module, key=lambda module: module.startswith("gasnb"))
    statements += [_from_statement(module, items_by_module[module]) for module in others_first]
    shows_source = any("exports" in directives(cell) for cell in cells)
    if shows_source and "annotations" in known:
        statements.insert(0, LATE_ANNOTATIONS)
    return "\n".join(statements)
