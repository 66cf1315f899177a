"""Time some everyday tasks with whichever gasnb is on the path, and print the seconds as JSON.

    python release_tasks.py CASES.pickle

Only public names are used, so that any release can run this.
"""

import json
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pandas as pd

import gasnb


def elapsed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def fills(cases: list[pd.DataFrame]) -> dict[str, float]:
    results: list[gasnb.Imputation] = []
    filling = elapsed(lambda: results.extend(gasnb.impute(data) for data in cases))
    filling += elapsed(lambda: [result.interval(0.95) for result in results])
    with tempfile.TemporaryDirectory() as folder:
        saving = sum(elapsed(partial(result.save, Path(folder, "result.npz"))) for result in results)
    return {"fill": filling, "fill and save": filling + saving}


def new_row(dates: int) -> float:
    "For a result that has had a row already. The first also runs the filters up to the end."
    curves = gasnb.datasets.credit_curves(dates=dates + 2)
    history = {name: table[:dates] for name, table in curves.history.items()}
    result = gasnb.impute(gasnb.Panel(curves.data[:dates], curves.labels, history)).append(curves.data[-2:-1])
    return min(elapsed(lambda: result.append(curves.data[-1:])) for _ in range(5))


def main() -> None:
    cases = pd.read_pickle(sys.argv[1])
    fills(cases[::5])  # compiles, or loads the compiled code
    print(json.dumps(fills(cases) | {"short row": new_row(260), "long row": new_row(2600)}))


if __name__ == "__main__":
    main()
