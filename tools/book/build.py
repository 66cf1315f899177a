"Render the book, and list what is wrong with it."

import json
import re
import shutil
import subprocess
import tempfile
from collections import Counter
from functools import cache
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

from tools.book.imports import unshown_names
from tools.book.pages import NOTEBOOKS, is_homework, notebook_link, readers_copy, reading_order, visible_cells
from tools.book.render import render
from tools.book.search import write_index


def order_problems(nbs: Path, listed: list[str]) -> list[str]:
    present = {path.relative_to(nbs).as_posix() for path in nbs.rglob("*.ipynb")}
    unlisted = sorted(name for name in present - set(listed) if ".ipynb_checkpoints" not in name)
    return (
        [f"{name}: is not in the reading order of _quarto.yml" for name in unlisted]
        + [f"{name}: is in the reading order but does not exist" for name in listed if not (nbs / name).is_file()]
        + [f"{name}: is in the reading order twice" for name, count in Counter(listed).items() if count > 1]
    )


def link_problems(out: Path) -> list[str]:
    "Links and pictures in the built pages that lead nowhere. Addresses on the web are not visited."

    @cache
    def anchors(path: Path) -> set[str]:
        return set(re.findall(r'<[^>]*\s(?:id|name)="([^"]+)"', path.read_text(encoding="utf-8")))

    @cache
    def locate(folder: Path, address: str) -> Path | None:
        path = (folder / unquote(address)).resolve()
        return path if path.exists() and path.is_relative_to(out.resolve()) else None

    problems = []
    for page in sorted(out.rglob("*.html")):
        for link in sorted(set(re.findall(r'<\w[^>]*\s(?:href|src)="([^"]*)"', page.read_text(encoding="utf-8")))):
            url = urlsplit(unescape(link))
            if url.scheme or url.netloc:
                continue
            if (target := locate(page.parent, url.path or page.name)) is None:
                problems.append(f"{page.relative_to(out)}: broken link to {link}")
            elif url.fragment and target.suffix == ".html" and unquote(url.fragment) not in anchors(target):
                problems.append(f"{page.relative_to(out)}: no such anchor as {link}")
    return problems


def name_problems(nbs: Path, names: list[str]) -> list[str]:
    "Code that a reader could not copy and run. Homework leaves names for the student to define."
    unshown = {name: unshown_names(visible_cells(nbs / name)) for name in names if not is_homework(nbs / name)}
    return [f"{name}: uses {', '.join(sorted(used))}, which it never shows" for name, used in unshown.items() if used]


def copy_notebooks(nbs: Path, out: Path, names: list[str]) -> None:
    "Put each page's notebook where the page links to it."
    for name in names:
        if name.endswith(".ipynb"):
            copy = out / NOTEBOOKS / name
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_text(json.dumps(readers_copy(nbs / name)), encoding="utf-8")


def render_with_quarto(quarto: str, nbs: Path, out: Path, names: list[str]) -> None:
    "Quarto knows nothing of nbdev's directives, so it gets a copy of the notebooks with those already applied."
    with tempfile.TemporaryDirectory() as scratch:
        stage = Path(shutil.copytree(nbs, Path(scratch, "book"), ignore=shutil.ignore_patterns("*.ipynb", ".*")))
        for name in names:
            if name.endswith(".ipynb"):
                notebook = json.loads((nbs / name).read_text(encoding="utf-8"))
                link = {"cell_type": "markdown", "metadata": {}, "source": notebook_link(name)}
                title, *rest = visible_cells(nbs / name)
                cells = [cell | {"id": f"cell-{number}"} for number, cell in enumerate([title, link, *rest])]
                (stage / name).write_text(json.dumps(notebook | {"cells": cells}), encoding="utf-8")
        subprocess.run([quarto, "render"], cwd=stage, check=True)
        shutil.copytree(stage / "_book", out)


def build(nbs: Path, out: Path, quarto: str | None = None) -> list[str]:
    "Replace `out` with the book of the notebooks in `nbs`. Returns every problem found."
    book, chapters = reading_order(nbs)
    problems = order_problems(nbs, [name for _, name in chapters])
    chapters = [(part, name) for part, name in chapters if (nbs / name).is_file()]
    names = [name for _, name in chapters]
    shutil.rmtree(out, ignore_errors=True)
    if quarto:
        render_with_quarto(quarto, nbs, out, names)
    else:
        problems += render(nbs, out, book, chapters)
        write_index(out)
    copy_notebooks(nbs, out, names)
    return problems + name_problems(nbs, names) + link_problems(out)
