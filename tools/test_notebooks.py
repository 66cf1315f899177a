"""One pytest case per notebook. `GASNB_SLOW=1` adds the cells flagged `slow`."""

import json
import linecache
import os
import sys
import types

import matplotlib
import pytest

from gasnb.course.solutions import source
from tools.notebooks import NBS, notebooks, preamble, runnable

matplotlib.use("Agg")


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("path", notebooks(), ids=lambda path: path.relative_to(NBS).with_suffix("").as_posix())
def test_notebook(path, monkeypatch):
    import matplotlib.pyplot as plt

    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    module = types.ModuleType("notebook")
    monkeypatch.setitem(sys.modules, "notebook", module)  # dataclasses look their module up
    monkeypatch.chdir(path.parent)
    exec(preamble(cells), vars(module))
    for number, cell in runnable(cells, slow=os.environ.get("GASNB_SLOW") == "1"):
        name, code = f"<{path.name} cell {number}>", source(cell)
        linecache.cache[name] = (len(code), None, code.splitlines(keepends=True), name)
        exec(compile(code, name, "exec"), vars(module))
        plt.close("all")
