"""What every benchmark shares: a stopwatch, a memory gauge and the row it reports."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from gasnb.core.parallel import one_blas_thread


class Row(NamedTuple):
    "One line of the performance page. Each benchmark module has a `run()` that yields these."

    task: str
    ours: str
    peer: str = ""
    result: str = ""
    target: str = ""


def seconds(work: Callable[[], object], repeats: int = 3, warm: bool = True) -> float:
    "The least CPU time of `repeats` calls, with BLAS on one thread, after one untimed call if `warm`."
    times = []
    with one_blas_thread():
        for _ in range(repeats + warm):
            start = time.process_time()
            work()
            times.append(time.process_time() - start)
    return min(times[warm:])


def own_peak_gigabytes() -> float:
    "The peak resident memory of this process so far (Linux)."
    (line,) = (line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    return int(line.split()[1]) * 1024 / 1e9


def peak_gigabytes(code: str) -> float:
    "The peak resident memory of a fresh Python process that runs `code`."
    report = "\nimport benchmarks.timing; print(benchmarks.timing.own_peak_gigabytes())"
    return float(subprocess.check_output([sys.executable, "-c", code + report], text=True).split()[-1])


def duration(value: float) -> str:
    return f"{value:.3g} s" if value >= 1 else f"{1000 * value:.3g} ms"


def show(rows: Iterable[Row]) -> None:
    for row in rows:
        print(" | ".join(row), flush=True)
