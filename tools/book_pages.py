"""What a reader sees of each notebook, and in what order. Both renderers and the README start here."""

import ast
import json
import re
import textwrap
from pathlib import Path
from typing import Any

import yaml

from tools.notebooks import Cell, directives, source

DIRECTIVE = re.compile(r"^#\s*\|.*\n?", re.MULTILINE)
QUARTO_OPTIONS = ("code-fold", "code-summary", "echo", "fig-cap", "fig-alt")
CODE = r"^[ \t]*(?P<fence>`{3,}).*?^[ \t]*(?P=fence)|(?P<ticks>`+)(?:(?!\n\n).)+?(?P=ticks)"


def reading_order(nbs: Path) -> tuple[dict[str, Any], list[tuple[str, str]]]:
    "The `book` settings of _quarto.yml, and its chapters as (part, path relative to `nbs`)."
    book = yaml.safe_load((nbs / "_quarto.yml").read_text(encoding="utf-8"))["book"]
    chapters: list[tuple[str, str]] = []
    for entry in book["chapters"]:
        chapters += [("", entry)] if isinstance(entry, str) else [(entry["part"], name) for name in entry["chapters"]]
    return book, chapters + [("Appendices", name) for name in book.get("appendices", [])]


def _signature(node: ast.FunctionDef, indent: str = "") -> str:
    returns = ast.unparse(node.returns) if node.returns else "None"
    if any("property" in ast.unparse(decorator) for decorator in node.decorator_list):
        return f"{indent}{node.name}: {returns}"
    arguments = re.sub(r"^self(, )?", "", ast.unparse(node.args)).replace("=", " = ")
    if len(line := f"{indent}{node.name}({arguments}) -> {returns}") <= 110:
        return line
    one_a_line = re.sub(r", (?=\*|\w+: )", ",\n    ", arguments)
    return textwrap.indent(f"{node.name}(\n    {one_a_line},\n) -> {returns}", indent)


def reference(code: str) -> str:
    "Markdown for the signatures and docstrings of the public definitions in `code`."
    entries = []
    for node in ast.parse(code).body:
        if not isinstance(node, ast.FunctionDef | ast.ClassDef) or node.name.startswith("_"):
            continue
        if isinstance(node, ast.FunctionDef):
            lines = [_signature(node)]
        else:
            lines = [f"class {node.name}"]
            for item in node.body:
                if isinstance(item, ast.AnnAssign) and not ast.unparse(item).startswith("_"):
                    lines.append(f"    {ast.unparse(item)}")
                elif isinstance(item, ast.FunctionDef) and not item.name.startswith("_"):
                    lines.append(_signature(item, "    "))
                    lines += [f"        # {line}".rstrip() for line in (ast.get_docstring(item) or "").splitlines()]
        about = re.sub(f"{CODE}|(<)", lambda m: "&lt;" if m[3] else m[0], ast.get_docstring(node) or "", flags=re.S)
        entries.append('<div class="api">\n\n```python\n{}\n```\n\n{}\n\n</div>'.format("\n".join(lines), about))
    return "\n\n".join(entries)


def _markdown(text: str) -> Cell:
    return {"cell_type": "markdown", "metadata": {}, "source": text}


def visible_cells(path: Path) -> list[Cell]:
    "The cells of a page. Hidden cells go, `export` cells become reference entries, and only Quarto's options remain."
    if path.suffix != ".ipynb":
        return [_markdown(path.read_text(encoding="utf-8"))]
    cells = []
    for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
        found, text = directives(cell), DIRECTIVE.sub("", source(cell)).strip()
        if cell["cell_type"] == "markdown":
            cells += [] if re.match(r"#\s*\|\s*hide", source(cell)) else [_markdown(source(cell))]
        elif cell["cell_type"] != "code" or not text or {"hide", "exporti"} & found.keys():
            continue
        elif "export" in found:
            cells += [_markdown(entry)] if (entry := reference(text)) else []
        elif found.get("include") != "false":
            options = "".join(f"#| {name}: {found[name]}\n" for name in QUARTO_OPTIONS if name in found)
            outputs = [] if found.get("output") == "false" else cell["outputs"]
            if found.get("warning") == "false":
                outputs = [output for output in outputs if output.get("name") != "stderr"]
            shown: Cell = {"cell_type": "code", "metadata": {}, "execution_count": None}
            cells.append(shown | {"source": options + text, "outputs": outputs})
    return cells


def content(output: dict[str, Any], kinds: tuple[str, ...]) -> tuple[str, str]:
    "The first of the MIME types `kinds` that a stored output offers, and its content; plain text failing that."
    data = output.get("data", {})
    for kind in kinds:
        if kind in data:
            return kind, "".join(data[kind])
    text = "".join(output.get("text") or data.get("text/plain") or "\n".join(output.get("traceback", [])))
    return "text/plain", re.sub(r"\x1b\[[\d;]*m", "", text).rstrip()
