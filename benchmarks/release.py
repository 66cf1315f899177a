"""This code against the first release, which is installed from the repository's git history.

The two take turns, in fresh processes, and each time is the least elapsed time of four turns. The fills are the 20
cases of the first section, with validation and one band. A fill learns to extend itself only when it is first extended
or saved, so saving has a row of its own.
"""

import json
import os
import pickle
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.accuracy import SEED, panels, patterns
from benchmarks.timing import Row, duration, show

REPOSITORY = Path(__file__).resolve().parent.parent
RELEASE = "3b94904"
TURNS = 4  # a turn's time can vary by a fifth on a shared machine
TASKS = {  # their names on the page, and the most that they may take of the release's time
    "fill": ("The default fill", "at most 1"),
    "fill and save": ("The same, and saving the result", ""),
    "short row": ("A new row, 144 x 260", ""),
    "long row": ("A new row, 144 x 2,600", "at most 0.1"),
    "demo": ("`gasnb demo`, once compiled", "at most 1"),
}


def install_release(folder: Path) -> None:
    url = f"git+file://localhost{REPOSITORY}@{RELEASE}"
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", folder, url], check=True
    )


def one_turn(package: Path, scratch: Path) -> dict[str, float]:
    "The seconds of each task, with the gasnb in the folder `package`."

    def python(*arguments: str | Path) -> str:
        environment = {**os.environ, "PYTHONPATH": str(package)}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # the installed release has its byte code
        return subprocess.check_output([sys.executable, "-P", *arguments], cwd=scratch, env=environment, text=True)

    times = json.loads(python(REPOSITORY / "benchmarks/release_tasks.py", "cases.pickle"))
    start = time.perf_counter()
    python("-c", "import gasnb.cli; gasnb.cli.main()", "demo", "-o", "demo", "--overwrite")
    return {**times, "demo": time.perf_counter() - start}


def run() -> Iterator[Row]:
    rng = np.random.default_rng(SEED)
    cases = [panel.data.mask(mask) for _, panel in panels() for _, mask in patterns(panel.observed, rng)]
    with tempfile.TemporaryDirectory() as ours, tempfile.TemporaryDirectory() as theirs:
        release = Path(theirs, "release")
        install_release(release)
        for scratch in (ours, theirs):
            Path(scratch, "cases.pickle").write_bytes(pickle.dumps(cases))
        turns = [(one_turn(REPOSITORY, Path(ours)), one_turn(release, Path(theirs))) for _ in range(TURNS)]

    for task, (name, target) in TASKS.items():
        now = min(of_ours[task] for of_ours, _ in turns)
        before = min(of_release[task] for _, of_release in turns)
        yield Row(name, duration(now), f"the release, {duration(before)}", f"{now / before:.2f} times the time", target)


if __name__ == "__main__":
    show(run())
