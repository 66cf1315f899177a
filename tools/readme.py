"""Write README.md from nbs/index.ipynb and its stored outputs.

python -m tools.readme [--check]
"""

import argparse
import base64
import posixpath
import re
import sys
from pathlib import Path

from gasnb.course.solutions import source
from tools.book.pages import DIRECTIVE, content, visible_cells
from tools.book.signatures import CODE
from tools.notebooks import ROOT, directives

FIGURES = "nbs/readme_figures"
LINK = re.compile(CODE + r'|(?P<lead>\]\(|(?:href|src)=")(?![a-z]+:|#)(?P<target>[^)"\s]+)', re.DOTALL | re.MULTILINE)


def _from_top(match: re.Match[str]) -> str:
    return match["lead"] + posixpath.normpath(f"nbs/{match['target']}") if match["target"] else match[0]


def readme_files(root: Path) -> dict[str, bytes]:
    "README.md and its figures, by path from `root`."
    files: dict[str, bytes] = {}
    blocks = ["<!-- Written by `python -m tools.readme` from nbs/index.ipynb: edit that notebook. -->"]
    for cell in visible_cells(root / "nbs/index.ipynb"):
        if cell["cell_type"] == "markdown":
            blocks.append(LINK.sub(_from_top, source(cell)).strip())
            continue
        options = {name: value.strip("\"' ") for name, value in directives(cell).items()}
        shown = [] if options.get("echo") == "false" else [f"```python\n{DIRECTIVE.sub('', source(cell))}\n```"]
        for output in cell["outputs"]:
            kind, data = content(output, ("image/png", "text/markdown"))
            if kind == "image/png":
                files[name := f"{FIGURES}/{len(files) + 1}.png"] = base64.b64decode(data)
                shown.append(f"![{options.get('fig-alt', 'The figure that this code draws')}]({name})")
            elif data:
                shown.append(data if kind == "text/markdown" else f"```text\n{data}\n```")
        if options.get("code-fold") == "true":
            shown = [f"<details><summary>{options.get('code-summary', 'Code')}</summary>", *shown, "</details>"]
        blocks += shown
    return {"README.md": ("\n\n".join(blocks) + "\n").encode()} | files


def update(root: Path, write: bool = True) -> list[str]:
    "The files that were out of date. With `write`, they no longer are."
    wanted = readme_files(root)
    names = wanted.keys() | {f"{FIGURES}/{path.name}" for path in (root / FIGURES).glob("*.png")}
    stale = sorted(
        name for name in names if not (root / name).exists() or (root / name).read_bytes() != wanted.get(name)
    )
    for name in stale if write else []:
        if name in wanted:
            (root / name).parent.mkdir(exist_ok=True)
            (root / name).write_bytes(wanted[name])
        else:
            (root / name).unlink()
    return stale


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if README.md is out of date")
    check = parser.parse_args().check
    if (stale := update(ROOT, write=not check)) and check:
        sys.exit(f"Out of date: {', '.join(stale)}. Run python -m tools.readme.")


if __name__ == "__main__":
    main()
