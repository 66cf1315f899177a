"""Do "Run all" on notebooks, each in a fresh Jupyter kernel, as a reader would. No file is changed.

    python tools/run_all.py NOTEBOOK_OR_FOLDER ...

Unlike the tests, this executes the exported cells too, so their kernels are compiled again. It leaves out only the
long studies flagged `slow`. It imports nothing from the checkout, so it can check an installed wheel.
"""

import argparse
import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError

PATIENCE = 900  # seconds for one cell, which may have to compile


def notebooks_in(place: Path) -> list[Path]:
    if not place.is_dir():
        return [place]
    return sorted(path for path in place.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)


def runs(path: Path) -> bool:
    "Run one notebook in its own folder, and say how it went."
    notebook = nbformat.read(path, as_version=4)
    notebook.cells = [cell for cell in notebook.cells if not cell.source.startswith("#| slow")]
    client = NotebookClient(notebook, timeout=PATIENCE, resources={"metadata": {"path": str(path.parent)}})
    started = time.monotonic()
    try:
        client.execute()
    except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
        print(f"FAILED {path}\n{error}", flush=True)
        return False
    print(f"{time.monotonic() - started:5.0f} s  {path}", flush=True)
    return True


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("places", nargs="+", type=Path)
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many to run at once")
    args = parser.parse_args()
    paths = [path for place in args.places for path in notebooks_in(place)]
    if not paths:
        sys.exit("Found no notebook.")
    with ThreadPoolExecutor(args.jobs) as pool:
        failed = [str(path) for path, ran in zip(paths, pool.map(runs, paths), strict=True) if not ran]
    print(f"{len(paths) - len(failed)} of {len(paths)} notebooks ran")
    if failed:
        sys.exit(f"Failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
