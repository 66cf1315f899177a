"""What holds for the book's own pages. Building it checks their links, formulas and names."""

# mypy: allow-untyped-defs, allow-untyped-calls
import builtins
import inspect
import json
import re
import symtable

import pytest
from fastcore.nbio import read_nb
from nbdev.process import NBProcessor
from nbdev.processors import FilterDefaults

from gasnb.course.solutions import opens_solution, source, stretches
from tools.book import reference
from tools.book.pages import readers_copy, visible_cells
from tools.book.public import importable, results
from tools.notebooks import CHAPTERS, NBS, directives, notebooks

# These execute a notebook's code or turn names into links. None of them removes prose.
SLOW_PROCESSORS = {"exec_show_docs", "clean_show_doc", "add_links"}
CHAPTER_PATHS = sorted(CHAPTERS.glob("*.ipynb"))


def cells_of(path):
    return json.loads(path.read_text(encoding="utf-8"))["cells"]


def prose_of(cells):
    return [source(cell) for cell in cells if cell["cell_type"] == "markdown" and "hide" not in directives(cell)]


def lines_lost_by_nbdev(path):
    notebook = read_nb(path)
    processors = [one for one in FilterDefaults().base_procs() if one.__name__ not in SLOW_PROCESSORS]
    NBProcessor(nb=notebook, procs=processors, rm_directives="quarto").process()
    kept = "\n".join(cell.source for cell in notebook.cells)
    front_matter = {f"# {notebook.frontmatter_['title']}", f"> {notebook.frontmatter_['description']}"}
    lines = "\n".join(prose_of(cells_of(path))).splitlines()
    return [line for line in lines if line not in front_matter and line.strip() not in kept]


def test_nbdev_keeps_every_line_of_prose():
    lost = {path.relative_to(NBS).as_posix(): lines_lost_by_nbdev(path) for path in notebooks()}
    assert {name: lines for name, lines in lost.items() if lines} == {}


def test_nbdev_would_lose_an_opening_in_the_title_cell(tmp_path):
    notebook = json.loads((NBS / "guide/notation.ipynb").read_text(encoding="utf-8"))
    notebook["cells"][0]["source"].append("\n\nThe opening.")
    (tmp_path / "page.ipynb").write_text(json.dumps(notebook))
    assert lines_lost_by_nbdev(tmp_path / "page.ipynb") == ["The opening."]


def test_solutions_are_folded_in_jupyter():
    headings = [(path, cell) for path in notebooks() for cell in cells_of(path) if opens_solution(cell)]
    assert (
        headings and [path for path, cell in headings if not cell["metadata"].get("jp-MarkdownHeadingCollapsed")] == []
    )


def used_too_early(cells):
    "The names that a cell reads at its top level before any cell has defined them."
    defined = set(vars(builtins))
    early = set()
    for cell in cells:
        if cell["cell_type"] == "code":
            symbols = symtable.symtable(
                f"from __future__ import annotations\n{source(cell)}", "cell", "exec"
            ).get_symbols()
            defined |= {symbol.get_name() for symbol in symbols if symbol.is_assigned() or symbol.is_imported()}
            early |= {symbol.get_name() for symbol in symbols if symbol.is_referenced()} - defined
    return early


def test_no_cell_needs_a_later_one():
    "The tests take a module's names from the package, all at once. A reader's kernel meets them in order."
    early = {path.relative_to(NBS).as_posix(): used_too_early(cells_of(path)) for path in notebooks()}
    assert {name: used for name, used in early.items() if used} == {}


def test_no_notebook_patches_a_whole_namespace():
    "In a reader's kernel a function's globals are the notebook's, so `patch.dict` would erase its new names."
    pattern = re.compile(r"patch\.dict\([\w.]+__globals__")
    assert [path for path in notebooks() if pattern.search(path.read_text(encoding="utf-8"))] == []


@pytest.mark.parametrize("path", CHAPTER_PATHS, ids=lambda path: path.stem)
def test_a_chapter_has_its_parts(path):
    cells = cells_of(path)
    number = int(path.stem[:2])
    text = "\n\n".join(prose_of(cells))
    assert text.startswith(f"# {number}. ")
    assert [
        part for part in ["**You need", "\n## Where it fails", "\n## The lab", "](../classroom/"] if part not in text
    ] == []

    exercises = re.findall(r"^### Exercise (\d+\.\d+)", text, re.MULTILINE)
    assert 3 <= len(exercises) <= 5 and exercises == [f"{number}.{one + 1}" for one in range(len(exercises))]
    solutions = [stretch.cells[1:] for stretch in stretches(cells) if stretch.is_solution]
    assert len(solutions) == len(exercises) and all(map(prose_of, solutions))

    code = [cell for cell in cells if cell["cell_type"] == "code"]
    assert not any({"hide", "echo", "export", "exports"} & directives(cell).keys() for cell in code)
    figures = [cell for cell in code if any("image/png" in output.get("data", {}) for output in cell["outputs"])]
    assert figures and all(directives(cell).get("fig-cap") for cell in figures)


@pytest.mark.parametrize("path", CHAPTER_PATHS, ids=lambda path: path.stem)
def test_a_chapter_cites_only_equations_that_the_reader_has_met(path):
    read_so_far = "\n".join("\n".join(prose_of(cells_of(one))) for one in CHAPTER_PATHS if one <= path)
    numbered = re.findall(r"\\tag\{(\d+\.\d+)\}", read_so_far)
    words = re.sub(r"\$.*?\$|`.*?`", "", "\n".join(prose_of(cells_of(path))).replace("$$", "$"), flags=re.DOTALL)
    cited = re.findall(r"(?<!\w)\(([1-9]\d?\.\d+)\)", words)
    assert len(numbered) == len(set(numbered)) and set(cited) - set(numbered) == set()


def test_the_book_shows_homework_without_its_solutions():
    homework = sorted(NBS.glob("homework/[0-9]*.ipynb"))
    assert len(homework) == 5
    for path in homework:
        assert "BEGIN SOLUTION" in path.read_text(encoding="utf-8")
        for cells in (visible_cells(path), readers_copy(path)["cells"]):
            assert "YOUR CODE HERE" in json.dumps(cells) and "BEGIN " not in json.dumps(cells)


def test_every_public_name_has_an_entry_its_methods_and_an_example():
    public = importable() | results()
    pages = reference.pages()
    assert pages.keys() == public.keys()
    for name, path in pages.items():
        cells = cells_of(path)
        (position,) = [number for number, cell in enumerate(cells) if f"<!-- entry: {name} -->" in source(cell)]
        assert cells[position + 1]["cell_type"] == "code", name
        if inspect.isclass(public[name]) and reference.methods(public[name]):
            assert f"<!-- methods: {name} -->" in prose_of(cells), name


def test_an_entry_holds_what_a_class_inherits():
    text = reference.generated("<!-- entry: HierarchicalFit -->\n\n<!-- methods: HierarchicalFit -->")
    assert "bands" not in vars(results()["HierarchicalFit"])
    assert "### `HierarchicalFit.bands`" in text and "- `parameter_uncertainty`: " in text and "- `aic`: " in text
