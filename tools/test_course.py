"""The copies that `gasnb classroom --copy` writes: nothing given away, nothing lost, and no broken link."""

# mypy: allow-untyped-defs, allow-untyped-calls
import json
import os
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from markdown_it import MarkdownIt

import gasnb
from gasnb.cli import main
from gasnb.course.cells import read_cells
from gasnb.course.handout import write_course
from gasnb.course.pages import PACKED, pack
from gasnb.course.solutions import source
from tools.notebooks import NBS, ROOT, directives

CHAPTERS = sorted(NBS.glob("chapters/*.ipynb"))
LABS = [path for path in sorted(NBS.glob("classroom/*.ipynb")) if source(read_cells(path)[0]).startswith("# Lab ")]
HOMEWORK = sorted(NBS.glob("homework/[0-9]*.ipynb"))
MARKDOWN = MarkdownIt()
DISTINCTIVE = 40  # characters: a shorter line of a solution, such as a call of `print`, may well stand elsewhere too


@pytest.fixture(scope="module")
def students(tmp_path_factory):
    return write_course(tmp_path_factory.mktemp("students")).parent


@pytest.fixture(scope="module")
def teacher(tmp_path_factory):
    return write_course(tmp_path_factory.mktemp("teacher"), solutions=True).parent


@pytest.fixture(params=["students", "teacher"])
def copy(request):
    return request.getfixturevalue(request.param)


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@cache
def parsed(path):
    "The Markdown of a notebook, as a parser other than ours reads it."
    texts = [source(cell) for cell in read_cells(path) if cell["cell_type"] == "markdown"]
    return [token for text in texts for token in MARKDOWN.parse(re.sub(r"(?<!\\)\$\$?[^$]+\$\$?", "math", text))]


def links(path):
    inline = [child for token in parsed(path) for child in token.children or []]
    return [token.attrs.get("href") or token.attrs["src"] for token in inline if token.type in ("link_open", "image")]


def anchors(path):
    "As Jupyter names the headings."
    tokens = parsed(path)
    headings = [tokens[place + 1] for place, token in enumerate(tokens) if token.type == "heading_open"]
    return {"".join(child.content for child in heading.children).replace(" ", "-") for heading in headings}


def secret_cells(cells):
    "The solutions and the tests of a chapter or a lab, found without the package's own rule."
    is_solution = False
    for cell in cells:
        if cell["cell_type"] == "markdown" and source(cell).startswith("#"):
            is_solution = "solution" in source(cell).partition("\n")[0].lower().split()[1:2]
        if is_solution or {"hide", "export", "exports"} & directives(cell).keys():
            yield cell


def long_lines(texts):
    return {line.strip() for text in texts for line in text.splitlines() if len(line.strip()) >= DISTINCTIVE}


def test_students_get_every_page_and_nothing_else(students):
    pages = {"chapters": CHAPTERS, "labs": LABS, "homework": HOMEWORK}
    expected = {f"{folder}/{path.name}" for folder, paths in pages.items() for path in paths}
    assert all(pages.values()) and contents(students).keys() == expected | {"start.ipynb"}
    assert set(links(students / "start.ipynb")) == expected


def test_every_notebook_is_valid_and_has_no_directive(copy):
    for path in copy.rglob("*.ipynb"):
        notebook = json.loads(path.read_text(encoding="utf-8"))
        ids = [cell["id"] for cell in notebook["cells"]]  # which validating would mend in silence
        assert len(set(ids)) == len(ids), path
        nbformat.validate(notebook)
        assert not any(directives(cell) for cell in notebook["cells"]), path


def test_no_link_is_broken(copy):
    broken = []
    for path in copy.rglob("*.ipynb"):
        for link in map(urlsplit, links(path)):
            target = (path.parent / unquote(link.path)).resolve() if link.path else path
            is_there = target.is_file() and target.is_relative_to(copy.resolve())
            if not link.scheme and not (is_there and (not link.fragment or unquote(link.fragment) in anchors(target))):
                broken.append((path.name, link.geturl()))
        text = "".join(source(cell) for cell in read_cells(path))
        broken += [(path.name, page) for page in re.findall(r"“(\S+\.(?:ipynb|md))”", text)]  # the book lacks it too
    assert not broken


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_chapter_loses_its_solutions_and_nothing_else(students, teacher, path):
    cells = read_cells(path)
    secrets = list(secret_cells(cells))
    open_cells = [cell for cell in cells if cell not in secrets]
    copied = read_cells(students / "chapters" / path.name)
    added = [cell for cell in copied if cell["id"].startswith("cell-")]
    assert secrets and [cell["id"] for cell in copied if cell not in added] == [cell["id"] for cell in open_cells]
    assert [cell["outputs"] for cell in copied if cell.get("outputs")] == [
        cell["outputs"] for cell in open_cells if cell.get("outputs")
    ]

    captions = [directives(cell)["fig-cap"].strip('"') for cell in open_cells if "fig-cap" in directives(cell)]
    shown = [source(cell).replace("\\", "") for cell in added if source(cell)]
    assert shown == [f"*{caption}*" for caption in captions]
    collapsed = [cell["id"] for cell in copied if cell["metadata"].get("jupyter", {}).get("source_hidden")]
    assert collapsed == [cell["id"] for cell in open_cells if "code-fold" in directives(cell)]

    exercises = sum(source(cell).startswith("### Exercise") for cell in cells)
    assert [cell["cell_type"] for cell in added if not source(cell)] == ["code"] * exercises
    assert {cell["id"] for cell in read_cells(teacher / "chapters" / path.name)} >= {cell["id"] for cell in cells}


@pytest.mark.parametrize("path", LABS, ids=lambda path: path.stem)
def test_lab_has_no_source_answer_or_picture(students, path):
    copied = read_cells(students / "labs" / path.name)
    secrets = list(secret_cells(read_cells(path)))
    assert not long_lines(map(source, secrets)) & long_lines(map(source, copied))
    assert not any(cell.get("outputs") or "worksheet" in source(cell) for cell in copied if "outputs" in cell)

    (shows, *others) = [source(cell) for cell in copied if cell["cell_type"] == "code"]
    assert shows.startswith(f"from gasnb.classroom import {path.stem}_lab\n") and not any(others)
    assert callable(getattr(gasnb.classroom, f"{path.stem}_lab"))


@pytest.mark.parametrize("path", HOMEWORK, ids=lambda path: path.stem)
def test_homework_has_no_solution_hidden_test_or_output(students, path):
    secrets = []
    for cell in read_cells(path):
        secrets += re.findall(r"### BEGIN.*?### END", source(cell), re.DOTALL)
        secrets += [source(cell)] if cell["id"].endswith("-written") else []
    copied = read_cells(students / "homework" / path.name)
    assert not long_lines(secrets) & long_lines(map(source, copied))
    assert not any(cell.get("outputs") or re.search("BEGIN|hidden_tests|one point", source(cell)) for cell in copied)


def test_nothing_is_overwritten_unasked(tmp_path, capsys):
    command = ["classroom", "--copy", str(tmp_path)]
    assert main(command) == 0 and "start.ipynb" in capsys.readouterr().out
    fresh = contents(tmp_path)
    (tmp_path / "homework/1_gaps.ipynb").write_text("an evening's work")
    (tmp_path / "chapters/notes.txt").write_text("mine")
    before = contents(tmp_path)

    assert main(command) == 2 and contents(tmp_path) == before
    complaint = capsys.readouterr().err
    assert "--overwrite" in complaint and complaint.count("\n") == 1
    assert main([*command, "--overwrite"]) == 0 and contents(tmp_path) == fresh | {"chapters/notes.txt": b"mine"}


def test_students_copy_is_never_laid_over_the_teachers(teacher):
    before = contents(teacher)
    with pytest.raises(gasnb.InputError, match="teacher's copy"):
        write_course(teacher, overwrite=True)
    assert contents(teacher) == before


def test_folder_in_the_way_and_locked_file(tmp_path, monkeypatch):
    (tmp_path / "start.ipynb").mkdir()
    with pytest.raises(gasnb.InputError, match="is a folder"):
        write_course(tmp_path, overwrite=True)

    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(gasnb.InputError, match="incomplete"):
        write_course(tmp_path / "other")
    assert not contents(tmp_path)


def test_packed_package_writes_the_same_copy_with_nothing_installed(tmp_path):
    "As in a wheel. Python's `-S` hides every installed package, and this checkout with them."
    package = shutil.copytree(ROOT / "gasnb", tmp_path / "site/gasnb", ignore=shutil.ignore_patterns("__pycache__"))
    pack(NBS, book := package / "course" / PACKED)
    teacher = write_course(tmp_path / "teacher", solutions=True).parent

    def run(*words):
        command = [sys.executable, "-S", "-c", "from gasnb.cli import main; raise SystemExit(main())", "classroom"]
        environment = os.environ | {"PYTHONPATH": str(package.parent)}
        return subprocess.run([*command, *words], cwd=tmp_path, env=environment, capture_output=True, text=True)

    done = run("--copy", "out", "--solutions")
    assert done.returncode == 0 and contents(tmp_path / "out") == contents(teacher), done.stderr
    before = contents(book)
    assert "the copy is made from" in run("--copy", str(book), "--overwrite").stderr and contents(book) == before
