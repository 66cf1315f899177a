"""Build the book into _book/ from the notebooks' stored outputs.

    python -m tools.book [--offline]

Uses Quarto where it is installed, and otherwise the offline renderer. Either way it fails on a broken link or anchor,
on code that uses a name which its page never shows, and on a notebook that the reading order in _quarto.yml leaves out.
"""

import argparse
import shutil
import sys

from tools.book.build import build
from tools.notebooks import NBS, ROOT


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--offline", action="store_true", help="use the offline renderer even if Quarto is installed")
    quarto = None if parser.parse_args().offline else shutil.which("quarto")
    problems = build(NBS, ROOT / "_book", quarto)
    print(f"Rendered {'with Quarto' if quarto else 'offline'}: open _book/index.html")
    if problems:
        sys.exit("\n".join(problems))


if __name__ == "__main__":
    main()
