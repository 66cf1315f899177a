"""The default fill on a year of hourly weather at three New York airports, in raw units.

Each variable but the wind's direction meets four patterns of gaps. In each such case we divide gasnb's mean absolute
error by that of the best peer: pandas' linear interpolation, or scikit-learn's `IterativeImputer` or `KNNImputer` on
standardised series. The table gives geometric means of these ratios. Times are elapsed.
"""

import time
import warnings
from collections.abc import Iterator

import numpy as np
import pandas as pd
from sklearn.experimental import enable_iterative_imputer  # noqa: F401
from sklearn.impute import IterativeImputer, KNNImputer

import gasnb
from benchmarks.timing import Row, duration, show
from gasnb.core.arrays import Bools
from gasnb.panel.panel import Panel

SEED = 2028
ANGLE = "wind direction"  # the peers would average 359 and 1 degrees to 180


def patterns(panel: Panel, rng: np.random.Generator) -> Iterator[tuple[str, Bools]]:
    n, p = panel.data.shape
    airport = pd.factorize(panel.labels["airport"])[0]

    def outages(hours: int, units: int) -> Bools:
        return np.repeat(rng.random((n // hours + 1, units)) < 0.08, hours, axis=0)[:n]

    yield "A fifth of the readings", rng.random((n, p)) < 0.2
    yield "A sensor down for six hours", outages(6, p)
    yield "A sensor down for three days", outages(72, p)
    yield "An airport down for a day", outages(24, 3)[:, airport]


def peer_fills(data: pd.DataFrame) -> Iterator[pd.DataFrame]:
    yield data.interpolate(limit_direction="both")
    standard = (data - data.mean()) / data.std()
    for imputer in (IterativeImputer(random_state=0), KNNImputer()):
        with warnings.catch_warnings(record=True):
            filled = pd.DataFrame(imputer.fit_transform(standard), data.index, data.columns)
        yield filled * data.std() + data.mean()


def one_pattern(panel: Panel, mask: Bools) -> tuple[pd.DataFrame, float]:
    "By variable, our error over the best peer's and the share inside our 95% band; and our seconds."
    data = panel.data.mask(mask)
    hidden = panel.data.where(mask).loc[:, panel.labels["variable"] != ANGLE]
    start = time.perf_counter()
    result = gasnb.impute(data, panel.labels)
    lower, upper = result.interval(0.95)
    elapsed = time.perf_counter() - start

    def by_variable(cells: pd.DataFrame) -> pd.Series:
        means = cells[hidden.columns].where(hidden.notna()).mean()
        return means.groupby(panel.labels["variable"], sort=False).mean()

    of_peers = [by_variable((fill - hidden).abs()) for fill in peer_fills(data[hidden.columns])]
    ratio = by_variable((result.filled - hidden).abs()) / pd.concat(of_peers, axis=1).min(axis=1)
    held = by_variable(((lower <= panel.data) & (panel.data <= upper)).astype(float))
    return pd.DataFrame({"ratio": ratio, "held": held}), elapsed


def summed_up(task: str, cases: pd.DataFrame, also: str = "") -> Row:
    ratio = cases["ratio"]
    mean = np.exp(np.log(ratio).mean())
    result = f"{mean:.2f} times the error; won {(ratio < 1).sum()} of {len(ratio)}; worst {ratio.max():.2f}"
    return Row(task, f"95% band held {cases['held'].mean():.1%}{also}", "the best peer of each case", result)


def run() -> Iterator[Row]:
    panel = gasnb.datasets.nyc_weather()
    gasnb.impute(panel.data.iloc[:1000])  # loads the compiled code
    found = {name: one_pattern(panel, mask) for name, mask in patterns(panel, np.random.default_rng(SEED))}
    cases = pd.concat({name: table for name, (table, _) in found.items()})
    yield summed_up("All cases", cases)
    for name, (table, elapsed) in found.items():
        yield summed_up(name, table, f", in {duration(elapsed)}")
    for variable, table in cases.groupby(level=1, sort=False):
        yield summed_up(str(variable).capitalize(), table)


if __name__ == "__main__":
    show(run())
