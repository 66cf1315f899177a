"""Run a notebook's examples and tests against the exported package.

    python -m tools.notebooks [--slow] NOTEBOOK ...    run the notebooks and store their outputs

Exported cells are not executed. Their names come from the module in `gasnb/`, so the tests exercise what users
import, and compiled kernels come from the cache.
"""

import argparse
import base64
import io
import json
import os
import re
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path

from gasnb.course.solutions import Cell, source

ROOT = Path(__file__).resolve().parent.parent
NBS = ROOT / "nbs"
CHAPTERS = NBS / "chapters"


def notebooks() -> list[Path]:
    "Every notebook of the book."
    return sorted(path for path in NBS.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)


def directives(cell: Cell) -> dict[str, str]:
    "The cell's `#| name value` lines."
    return dict(re.findall(r"^#\s*\|\s*([\w-]+):?[ \t]*(.*)$", source(cell), re.MULTILINE))


def is_exported(cell: Cell) -> bool:
    return not directives(cell).keys().isdisjoint({"export", "exports", "exporti"})


def module_of(cells: list[Cell]) -> str:
    "The module that a notebook exports, or nothing."
    for cell in cells:
        if cell["cell_type"] == "code" and (target := directives(cell).get("default_exp")):
            return f"gasnb.{target.strip()}".removesuffix(".__init__")
    return ""


def preamble(cells: list[Cell]) -> str:
    "Code that copies every name of the notebook's module, private ones included, into the running namespace."
    if not (module := module_of(cells)):
        return ""
    names = f"vars(__import__('importlib').import_module({module!r})).items()"
    return f"globals().update({{k: v for k, v in {names} if not k.startswith('__')}})"


def runnable(cells: list[Cell], slow: bool) -> Iterator[tuple[int, Cell]]:
    "The cells to execute, numbered from 1: code that is neither exported nor switched off."
    skipped = {"export", "exports", "exporti", "notest"} | (set() if slow else {"slow"})
    for number, cell in enumerate(cells, 1):
        found = directives(cell)
        if cell["cell_type"] == "code" and not skipped & found.keys() and found.get("eval") != "false":
            yield number, cell


def with_small_figure(output: Cell) -> Cell:
    "The output with its picture in 256 colours, which is a third of the size and enough for a plot."
    from PIL import Image

    if "image/png" not in output.get("data", {}):
        return output
    picture = Image.open(io.BytesIO(base64.b64decode("".join(output["data"]["image/png"]))))
    file = io.BytesIO()
    # This method keeps white exactly white, which the faster ones do not.
    picture.convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE).save(file, "png", optimize=True)
    return output | {"data": output["data"] | {"image/png": base64.b64encode(file.getvalue()).decode()}}


def refresh(path: Path, slow: bool = False) -> None:
    "Execute a notebook and store its outputs. Hidden cells are left out of the book, so they store none."
    from execnb.shell import CaptureShell

    notebook = json.loads(path.read_text(encoding="utf-8"))
    shell = CaptureShell()
    dots_per_inch = 100 if path.parent == CHAPTERS else 72  # stored figures are most of the repository's size
    with chdir(path.parent):
        shell.run(f"%matplotlib inline\n__import__('matplotlib').rcParams['figure.dpi'] = {dots_per_inch}")
        shell.run(preamble(notebook["cells"]))
        for number, cell in runnable(notebook["cells"], slow):
            outputs = shell.run(source(cell))
            if shell.exc:
                raise RuntimeError(f"{path.name}, cell {number} failed") from shell.exc
            cell["outputs"] = [] if "hide" in directives(cell) else list(map(with_small_figure, outputs))
    path.write_text(json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("paths", nargs="+", type=Path)
    parser.add_argument("--slow", action="store_true", help="also run the cells flagged `slow`")
    args = parser.parse_args()
    os.environ["GASNB_QUIET"] = "1"
    for path in args.paths:
        refresh(path.resolve(), args.slow)


if __name__ == "__main__":
    main()
