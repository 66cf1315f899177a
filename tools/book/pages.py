"""What a reader sees of each notebook, and in what order. Both renderers and the README start here."""

import json
import posixpath
import re
from pathlib import Path
from typing import Any

import yaml

from gasnb.course.solutions import Cell, Stretch, source, stretches
from gasnb.course.versions import homework_cells
from tools.book.imports import import_statements
from tools.book.reference import generated
from tools.book.signatures import definitions
from tools.notebooks import directives

DIRECTIVE = re.compile(r"^#\s*\|.*\n?", re.MULTILINE)
QUARTO_OPTIONS = ("code-fold", "code-summary", "echo", "fig-cap", "fig-alt")
NOTEBOOKS = "notebooks"  # the folder of the rendered book that holds them
SOLUTION_BOX = '<details class="solution"><summary>Solution</summary>'
TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]*m")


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


def is_homework(path: Path) -> bool:
    return path.parent.name == "homework" and path.name[0].isdigit()


def readers_copy(path: Path) -> dict[str, Any]:
    "The notebook that a page is made from, and links to. Homework is marked, so its solutions are left out."
    notebook = json.loads(path.read_text(encoding="utf-8"))
    return notebook | {"cells": homework_cells(notebook["cells"])} if is_homework(path) else notebook


def notebook_link(name: str) -> str:
    "HTML for the link from a page to its notebook."
    address = posixpath.relpath(f"{NOTEBOOKS}/{name}", posixpath.dirname(name) or ".")
    return f'<a href="{address}" download>This page as a notebook</a>' if name.endswith(".ipynb") else ""


def _markdown(text: str) -> Cell:
    return {"cell_type": "markdown", "metadata": {}, "source": text}


def _code(text: str, outputs: list[dict[str, Any]]) -> Cell:
    return {"cell_type": "code", "metadata": {}, "execution_count": None, "source": text, "outputs": outputs}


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
        entries = definitions(code)
        return _markdown(entries) if entries else None
    if options.get("include") == "false":
        return None
    for_quarto = "".join(f"#| {name}: {options[name]}\n" for name in QUARTO_OPTIONS if name in options)
    return _code(for_quarto + code, _shown_outputs(cell))


def _shown(cell: Cell) -> Cell | None:
    if cell["cell_type"] == "code":
        return _shown_code(cell)
    hidden = re.match(r"#\s*\|\s*hide", source(cell))
    if cell["cell_type"] == "markdown" and not hidden:
        return _markdown(generated(source(cell)))
    return None


def _shown_stretch(stretch: Stretch) -> list[Cell]:
    "A solution goes in a closed box, outputs and all. Quarto's own `code-fold` would leave the outputs in sight."
    cells = [shown for cell in stretch.cells if (shown := _shown(cell)) is not None]
    if not stretch.is_solution:
        return cells
    _heading, *answer = cells
    return [_markdown(SOLUTION_BOX), *answer, _markdown("</details>")]


def _first_code(shown: list[Cell]) -> int:
    "Where a page's code starts. Imports must not go inside a solution's box, so that counts as a start too."
    starts = [cell["cell_type"] == "code" or source(cell) == SOLUTION_BOX for cell in shown]
    return starts.index(True)


def visible_cells(path: Path) -> list[Cell]:
    "The cells of a page. Hidden cells go, `export` cells become reference entries, and only Quarto's options remain."
    if path.suffix != ".ipynb":
        return [_markdown(path.read_text(encoding="utf-8"))]
    cells = readers_copy(path)["cells"]
    shown = [cell for stretch in stretches(cells) for cell in _shown_stretch(stretch)]
    if imports := import_statements(cells, shown):
        shown.insert(_first_code(shown), _code(imports, outputs=[]))
    return shown


def content(output: dict[str, Any], kinds: tuple[str, ...]) -> tuple[str, str]:
    "The first of the MIME types `kinds` that a stored output offers, and its content; plain text failing that."
    data = output.get("data", {})
    for kind in kinds:
        if kind in data:
            return kind, "".join(data[kind])
    traceback = "\n".join(output.get("traceback", []))
    text = "".join(output.get("text") or data.get("text/plain") or traceback)
    return "text/plain", TERMINAL_COLOUR.sub("", text).rstrip()
