"""`gasnb.impute` at the paper's size and at ten times its series or dates, each run in a fresh process.

The panels are simulated credit curves, of series x dates. Times are elapsed, on all cores, and include validation and
one band. The error is the mean absolute error in logs. The time of a new row is CPU time.

The panels of 10,000 series are correlated autoregressions, in firms of five series and in eight regions. Their time is
CPU time, summed over all cores.
"""

import json
import subprocess
import sys
import time
from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd
from scipy.signal import lfilter

import gasnb
from benchmarks.timing import Row, duration, own_peak_gigabytes, seconds, show
from gasnb.core.arrays import Floats, Ints
from gasnb.datasets import credit_curves
from gasnb.panel.panel import Panel

METHODS = ("auto", "bridge", "factor", "score")


def measure(method: str, firms: int, dates: int, scattered: bool) -> dict[str, float]:
    "Elapsed seconds on all cores, peak memory, and the error in logs beside interpolation's, validation included."
    gasnb.impute(credit_curves(firms=4, dates=100), method=method)  # loads the compiled code
    curves = credit_curves(firms=firms, dates=dates)
    data = curves.truth.mask(np.random.default_rng(0).random(curves.truth.shape) < 0.25) if scattered else curves.data
    panel, start = Panel(data, curves.labels, curves.history), time.perf_counter()
    result = gasnb.impute(panel, method=method)
    lower, upper = result.interval(0.95)
    elapsed, gaps, truth = time.perf_counter() - start, ~panel.observed, curves.truth
    error, line = (
        np.abs(np.log(fill.to_numpy()[gaps] / truth.to_numpy()[gaps])).mean()
        for fill in (result.filled, data.interpolate(limit_direction="both"))
    )
    coverage = ((lower <= truth) & (truth <= upper)).to_numpy()[gaps].mean()
    return {"seconds": elapsed, "memory": own_peak_gigabytes(), "error": error, "line": line, "coverage": coverage}


def grouped_prices(dates: int, groupings: list[Ints], rng: np.random.Generator) -> Floats:
    "Prices whose logs are autoregressions, with a shock for each group of each grouping."
    shocks = np.zeros((dates, len(groupings[0])))
    for group in groupings:
        shocks += rng.normal(scale=0.01, size=(dates, group.max() + 1))[:, group]
    return 100 * np.exp(lfilter([1], [1, -0.99], shocks, axis=0))


def measure_large(dates: int, series: int, labelled: bool) -> dict[str, float]:
    "CPU seconds and peak memory of the default fill and one band, with a tenth of the cells missing."
    gasnb.impute(credit_curves(firms=4, dates=100))  # loads the compiled code
    rng = np.random.default_rng(0)
    firm = rng.permutation(series) // 5
    region = firm % 8
    values = grouped_prices(dates, [np.zeros_like(firm), region, firm, np.arange(series)], rng)
    gaps = rng.random(values.shape) < 0.1
    truth = values[gaps]
    values[gaps] = np.nan
    data = pd.DataFrame(values, copy=False)
    labels = pd.DataFrame({"region": region, "firm": firm}) if labelled else None

    start = time.process_time()
    result = gasnb.impute(data, labels)
    lower, upper = (end.to_numpy()[gaps] for end in result.interval(0.95))
    cost = {"seconds": time.process_time() - start, "memory": own_peak_gigabytes()}
    error, line = (
        np.abs(np.log(fill.to_numpy()[gaps] / truth)).mean()
        for fill in (result.filled, data.interpolate(limit_direction="both"))
    )
    return cost | {"error": error, "line": line, "coverage": np.mean((lower <= truth) & (truth <= upper))}


def in_new_process(function: Callable[..., dict[str, float]], *arguments: object) -> dict[str, float]:
    code = f"import json, benchmarks.scale as scale; print(json.dumps(scale.{function.__name__}(*{arguments!r})))"
    return json.loads(subprocess.check_output([sys.executable, "-c", code], text=True))


def large_panel(dates: int, series: int, labelled: bool, target: str = "") -> Row:
    one = in_new_process(measure_large, dates, series, labelled)
    return Row(
        f'"auto", 10% scattered, {series:,} x {dates:,}, {"with" if labelled else "no"} labels',
        f"{one['seconds']:,.0f} s, {one['memory']:.1f} GB",
        f"interpolation's error {one['line']:.4f}",
        f"error {one['error']:.4f}, band held {one['coverage']:.1%}",
        target,
    )


def new_row(dates: int) -> Row:
    "One more row, for a result that has had one already. The first also learns how, and runs the filters to the end."
    curves = credit_curves(dates=dates + 2)
    history = {name: table[:dates] for name, table in curves.history.items()}
    result = gasnb.impute(Panel(curves.data[:dates], curves.labels, history))
    first = seconds(lambda: result.append(curves.data[-2:-1]), repeats=1, warm=False)
    longer = result.append(curves.data[-2:-1])
    later = seconds(lambda: longer.append(curves.data[-1:]))
    return Row(
        f"A new row, 144 x {dates:,}", duration(later), result=f"the first {duration(first)}", target="under 39 ms"
    )


def run(methods: tuple[str, ...] = METHODS) -> Iterator[Row]:
    yield from map(new_row, (260, 2600))
    for method in methods:
        for scattered, gaps in [(False, "long gaps"), (True, "25% scattered")]:
            base = None
            for firms, dates in [(24, 2609), (240, 2609), (24, 26090)]:
                one = in_new_process(measure, method, firms, dates, scattered)
                result = f"error {one['error']:.4f}, band held {one['coverage']:.1%}"
                target = "at most 15 times, under 4 GB" + ("; band holds 93 to 97%" if dates > 2609 else "")
                yield Row(
                    f'"{method}", {gaps}, {6 * firms:,} x {dates:,}',
                    f"{duration(one['seconds'])}, {one['memory']:.1f} GB",
                    f"interpolation's error {one['line']:.4f}",
                    f"{one['seconds'] / base:.1f} times the time; {result}" if base else result,
                    target if base else "",
                )
                base = base or one["seconds"]
    if "auto" in methods:
        for labelled in (False, True):
            yield large_panel(500, 10_000, labelled, target="under 2.5 GB")


if __name__ == "__main__":
    show(run(tuple(sys.argv[1:]) or METHODS))
