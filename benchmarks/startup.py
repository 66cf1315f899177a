"""What a new user waits for, in elapsed time: the import, the help text, and the demo before and after compiling."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator

from benchmarks.timing import Row, duration, show


def elapsed(code: str, cache: str) -> float:
    start, environment = time.perf_counter(), {**os.environ, "NUMBA_CACHE_DIR": cache}
    subprocess.run([sys.executable, "-c", code], env=environment, check=True, capture_output=True)
    return time.perf_counter() - start


def run() -> Iterator[Row]:
    command = "import sys, gasnb.cli; sys.exit(gasnb.cli.main({!r}))".format
    with tempfile.TemporaryDirectory() as cache, tempfile.TemporaryDirectory() as output:
        python = f"Python alone, {duration(elapsed('pass', cache))}"
        yield Row("`import gasnb`", duration(elapsed("import gasnb", cache)), python)
        yield Row("`gasnb --help`", duration(elapsed(command(["--help"]), cache)), python)
        first, later = (elapsed(command(["demo", "-o", output, "--overwrite"]), cache) for _ in range(2))
    compiling = f"{duration(first - later)} compiling"
    yield Row("The first `gasnb demo`", duration(first), f"a later one, {duration(later)}", compiling, "under a minute")


if __name__ == "__main__":
    show(run())
