"""What a new user waits for, in elapsed time: the import, the help text, and the demo before and after compiling."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator

from benchmarks.timing import Row, duration, show

# Writes the byte code of what the demo imports, as pip does on installing, so that it does not count as compiling.
LOAD_ALL = """
import gasnb, gasnb.cli.commands, gasnb.imputation.report, gasnb.plots.fan, matplotlib.figure, numba
gasnb.impute, gasnb.datasets, numba.njit(lambda: 0)()
"""


def elapsed(code: str, cache: str) -> float:
    environment = {**os.environ, "NUMBA_CACHE_DIR": cache, "PYTHONPYCACHEPREFIX": cache}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its byte code
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", code], env=environment, check=True, capture_output=True)
    return time.perf_counter() - start


def run() -> Iterator[Row]:
    command = "import sys, gasnb.cli; sys.argv[1:] = {!r}; sys.exit(gasnb.cli.main())".format
    with tempfile.TemporaryDirectory() as cache, tempfile.TemporaryDirectory() as output:
        elapsed(LOAD_ALL, cache)
        python = f"Python alone, {duration(elapsed('pass', cache))}"
        yield Row("`import gasnb`", duration(elapsed("import gasnb", cache)), python)
        yield Row("`gasnb --help`", duration(elapsed(command(["--help"]), cache)), python)
        first, later = (elapsed(command(["demo", "-o", output, "--overwrite"]), cache) for _ in range(2))
    compiling = f"{duration(first - later)} compiling"
    yield Row(
        "The first `gasnb demo`",
        duration(first),
        f"a later one, {duration(later)}",
        compiling,
        "under 15 s of compiling",
    )


if __name__ == "__main__":
    show(run())
