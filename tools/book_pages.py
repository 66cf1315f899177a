"""What a reader sees of each notebook, and in what order. Both renderers and the README start here."""

import ast
import json
import re
import textwrap
from pathlib import Path
from typing import Any

import yaml

from gasnb.course.solutions import Cell, Stretch, source, stretches
from tools.notebooks import directives

DIRECTIVE = re.compile(r"^#\s*\|.*\n?", re.MULTILINE)
QUARTO_OPTIONS = ("code-fold", "code-summary", "echo", "fig-cap", "fig-alt")
# Code in Markdown: a fenced block, or a span between backticks.
CODE = r"^[ \t]*(?P<fence>`{3,}).*?^[ \t]*(?P=fence)|(?P<ticks>`+)(?:(?!\n\n).)+?(?P=ticks)"
# A section of a docstring: its heading, and the indented lines under it.
SECTION = re.compile(r"^(?P<heading>Args|Attributes|Raises|Returns|Yields):\n(?P<body>(?:\n*    .*)+)", re.MULTILINE)
ENTRY_NAME = re.compile(r"\A(\*{0,2}[\w.]+):")
TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]*m")
LINE_WIDTH = 100  # characters that fit across a reference entry


def reading_order(nbs: Path) -> tuple[dict[str, Any], list[tuple[str, str]]]:
    "The `book` settings of _quarto.yml, and its chapters as (part, path relative to `nbs`)."
    book = yaml.safe_load((nbs / "_quarto.yml").read_text(encoding="utf-8"))["book"]
    chapters: list[tuple[str, str]] = []
    for entry in book["chapters"]:
        if isinstance(entry, str):
            chapters.append(("", entry))
        else:
            chapters += [(entry["part"], name) for name in entry["chapters"]]
    chapters += [("Appendices", name) for name in book.get("appendices", [])]
    return book, chapters


def _annotation(node: ast.expr | None) -> str:
    "A type as it is written, less the quotes around a forward reference."
    if node is None:
        return "None"
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return node.value
    return ast.unparse(node)


def _parameter(argument: ast.arg, default: ast.expr | None = None) -> str:
    text = argument.arg
    if argument.annotation is not None:
        text += f": {_annotation(argument.annotation)}"
    if default is not None:
        text += f" = {ast.unparse(default)}"
    return text


def _parameters(function: ast.FunctionDef) -> list[str]:
    "What stands between the commas of a signature, but for `self` and `cls`."
    arguments = function.args
    positional = arguments.posonlyargs + arguments.args
    no_defaults = [None] * (len(positional) - len(arguments.defaults))
    parts = list(map(_parameter, positional, [*no_defaults, *arguments.defaults]))
    if arguments.posonlyargs:
        parts.insert(len(arguments.posonlyargs), "/")
    if arguments.vararg:
        parts.append(f"*{_parameter(arguments.vararg)}")
    elif arguments.kwonlyargs:
        parts.append("*")
    parts += map(_parameter, arguments.kwonlyargs, arguments.kw_defaults)
    if arguments.kwarg:
        parts.append(f"**{_parameter(arguments.kwarg)}")
    return [part for part in parts if part not in ("self", "cls")]


def _laid_out(name: str, parameters: list[str], ending: str = "") -> str:
    "A signature on one line if it fits, and otherwise with a line for each parameter."
    one_line = f"{name}({', '.join(parameters)}){ending}"
    if len(one_line) <= LINE_WIDTH or not parameters:
        return one_line
    lines = "".join(f"    {parameter},\n" for parameter in parameters)
    return f"{name}(\n{lines}){ending}"


def _list_item(entry: str, named: bool) -> str:
    "An entry of a docstring's section as an item of a list. The name that it starts with, if `named`, is set as code."
    first_line, _, rest = entry.strip().partition("\n")
    if named:
        first_line = ENTRY_NAME.sub(r"`\1`:", first_line)
    continuation = textwrap.indent(textwrap.dedent(rest), "  ")
    return f"- {first_line}\n{continuation}".rstrip()


def _section_as_list(section: re.Match[str]) -> str:
    heading = section["heading"]
    body = textwrap.dedent(section["body"]).strip()
    if heading in ("Returns", "Yields"):
        items = [_list_item(body, named=False)]
    else:
        entries = re.split(r"\n(?=\S)", body)  # an entry runs on over the lines that are indented further
        items = [_list_item(entry, named=True) for entry in entries]
    return f"\n**{heading}**\n\n" + "\n".join(items) + "\n"


def _docstring(node: ast.FunctionDef | ast.ClassDef) -> str:
    "A docstring as Markdown. Google-style sections become lists, and outside code `<` cannot open a tag."
    text = SECTION.sub(_section_as_list, ast.get_docstring(node) or "")
    code_or_bracket = re.compile(f"{CODE}|(?P<bracket><)", re.DOTALL | re.MULTILINE)
    return code_or_bracket.sub(lambda match: "&lt;" if match["bracket"] else match[0], text).strip()


def _documented(declaration: str, node: ast.FunctionDef | ast.ClassDef) -> str:
    return f"```python\n{declaration}\n```\n\n{_docstring(node)}".rstrip()


def _decorated(function: ast.FunctionDef, word: str) -> bool:
    "Whether the name of one of its decorators ends in `word`, as `cached_property` does in `property`."
    return any(ast.unparse(decorator).endswith(word) for decorator in function.decorator_list)


def _public_functions(body: list[ast.stmt]) -> list[ast.FunctionDef]:
    functions = [node for node in body if isinstance(node, ast.FunctionDef)]
    return [node for node in functions if not node.name.startswith("_") and not _decorated(node, "overload")]


def _function_entry(function: ast.FunctionDef, name: str) -> str:
    signature = _laid_out(name, _parameters(function), ending=f" -> {_annotation(function.returns)}")
    return _documented(signature, function)


def _class_declaration(node: ast.ClassDef) -> str:
    "The class with its constructor's parameters, its fields, and its properties with their docstrings as comments."
    heading = f"class {node.name}"
    members = []
    for item in node.body:
        if isinstance(item, ast.FunctionDef) and item.name == "__init__":
            heading = _laid_out(heading, _parameters(item))
        elif isinstance(item, ast.AnnAssign) and not ast.unparse(item.target).startswith("_"):
            members.append(ast.unparse(item))
    for function in _public_functions(node.body):
        if _decorated(function, "property"):
            members.append(f"{function.name}: {_annotation(function.returns)}")
            members += [f"    # {line}".rstrip() for line in (ast.get_docstring(function) or "").splitlines()]
    return "\n".join([heading, *(f"    {member}" for member in members)])


def _class_entry(node: ast.ClassDef) -> str:
    "The class, followed by each of its methods."
    parts = [_documented(_class_declaration(node), node)]
    for function in _public_functions(node.body):
        if not _decorated(function, "property"):
            parts.append(_function_entry(function, f"{node.name}.{function.name}"))
    return "\n\n".join(parts)


def reference(code: str) -> str:
    "Markdown for the signatures and docstrings of the public definitions in `code`."
    body = ast.parse(code).body
    functions = _public_functions(body)
    entries = []
    for node in body:
        if isinstance(node, ast.FunctionDef) and node in functions:
            entries.append(_function_entry(node, node.name))
        elif isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
            entries.append(_class_entry(node))
    return "\n\n".join(f'<div class="api">\n\n{entry}\n\n</div>' for entry in entries)


def _markdown(text: str) -> Cell:
    return {"cell_type": "markdown", "metadata": {}, "source": text}


def _shown_outputs(cell: Cell) -> list[dict[str, Any]]:
    options = directives(cell)
    if options.get("output") == "false":
        return []
    if options.get("warning") == "false":
        return [output for output in cell["outputs"] if output.get("name") != "stderr"]
    return cell["outputs"]


def _shown_code(cell: Cell) -> Cell | None:
    "What a page shows for a code cell, if anything."
    options = directives(cell)
    code = DIRECTIVE.sub("", source(cell)).strip()
    if not code or "hide" in options or "exporti" in options:
        return None
    if "export" in options:
        entries = reference(code)
        return _markdown(entries) if entries else None
    if options.get("include") == "false":
        return None
    for_quarto = "".join(f"#| {name}: {options[name]}\n" for name in QUARTO_OPTIONS if name in options)
    return {
        "cell_type": "code",
        "metadata": {},
        "execution_count": None,
        "source": for_quarto + code,
        "outputs": _shown_outputs(cell),
    }


def _shown(cell: Cell) -> Cell | None:
    if cell["cell_type"] == "code":
        return _shown_code(cell)
    hidden = re.match(r"#\s*\|\s*hide", source(cell))
    if cell["cell_type"] == "markdown" and not hidden:
        return _markdown(source(cell))
    return None


def _shown_stretch(stretch: Stretch) -> list[Cell]:
    "A solution goes in a closed box, outputs and all. Quarto's own `code-fold` would leave the outputs in sight."
    cells = [shown for cell in stretch.cells if (shown := _shown(cell)) is not None]
    if not stretch.is_solution:
        return cells
    _heading, *answer = cells
    return [_markdown('<details class="solution"><summary>Solution</summary>'), *answer, _markdown("</details>")]


def visible_cells(path: Path) -> list[Cell]:
    "The cells of a page. Hidden cells go, `export` cells become reference entries, and only Quarto's options remain."
    text = path.read_text(encoding="utf-8")
    if path.suffix != ".ipynb":
        return [_markdown(text)]
    return [cell for stretch in stretches(json.loads(text)["cells"]) for cell in _shown_stretch(stretch)]


def content(output: dict[str, Any], kinds: tuple[str, ...]) -> tuple[str, str]:
    "The first of the MIME types `kinds` that a stored output offers, and its content; plain text failing that."
    data = output.get("data", {})
    for kind in kinds:
        if kind in data:
            return kind, "".join(data[kind])
    traceback = "\n".join(output.get("traceback", []))
    text = "".join(output.get("text") or data.get("text/plain") or traceback)
    return "text/plain", TERMINAL_COLOUR.sub("", text).rstrip()
