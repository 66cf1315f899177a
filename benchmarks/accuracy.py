"""The default fill against three everyday tools, on known values blanked from the shipped real panels.

Four panels meet five patterns of gaps. In each case we divide gasnb's mean absolute error by that of whichever peer did
best *on that case*: pandas' linear interpolation, scikit-learn's `IterativeImputer`, or statsmodels' `DynamicFactorMQ`
(up to five factors, 30 EM steps). The table gives geometric means of these ratios. Times are elapsed, and ours include
validation. These data were among those on which the blend's priors were set, with other gaps.
"""

import time
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import pandas as pd
from sklearn.experimental import enable_iterative_imputer  # noqa: F401
from sklearn.impute import IterativeImputer
from statsmodels.tsa.statespace.dynamic_factor_mq import DynamicFactorMQ

import gasnb
from benchmarks.timing import Row, duration, show
from gasnb.core.arrays import Bools, Floats
from gasnb.datasets import euro_rates, fred_md, texas_housing
from gasnb.panel.panel import Panel

YIELDS = ["FEDFUNDS", "TB3MS", "TB6MS", "GS1", "GS5", "GS10"]
SEED = 2026


def panels() -> Iterator[tuple[str, Panel]]:
    "Each in logs or percent, so that no series dominates the mean error. Series under 80% observed are left out."
    texas, economy = texas_housing(), fred_md()
    jobs = economy.labels.index[economy.labels["group"].str.contains("Labor|Housing", case=False)]
    choices = {
        "Texas house sales": (texas.data.filter(like=" sales"), True),
        "US jobs and housing": (economy.data[jobs].iloc[-360:], True),
        "US interest rates": (economy.data[YIELDS], False),
        "Euro exchange rates": (euro_rates().data.iloc[-1500:], True),
    }
    for name, (data, in_logs) in choices.items():
        data = data.where(data > 0).apply(np.log) if in_logs else data
        yield name, Panel(data.loc[:, (data.count() >= 0.8 * len(data)) & (data.nunique() > 1)])


def patterns(observed: Bools, rng: np.random.Generator) -> Iterator[tuple[str, Bools]]:
    (n, p), date = observed.shape, np.arange(len(observed))[:, None]
    unlucky, start, width = rng.permutation(p) < max(p // 4, 1), rng.integers(1, n - n // 6, p), max(n // 100, 3)
    masks = {
        "a fifth of the cells": rng.random((n, p)) < 0.2,
        "short outages": np.repeat(rng.random((n // width + 1, p)) < 0.08, width, axis=0)[:n],
        "long gaps": unlucky & (date >= start) & (date < start + n // 6),
        "late starts": unlucky & (date < n // 6),
        "a ragged edge": date >= n - rng.integers(0, 2 * width, p),
    }
    for name, mask in masks.items():
        yield name, mask & observed


def dynamic_factor(data: pd.DataFrame) -> Floats:
    model = DynamicFactorMQ(data.reset_index(drop=True), factors=1, factor_multiplicities=min(data.shape[1] // 2, 5))
    return model.fit(maxiter=30, disp=False).predict(information_set="smoothed").to_numpy()


PEERS: dict[str, Callable[[pd.DataFrame], Any]] = {
    "interpolation": lambda data: data.interpolate(limit_direction="both"),
    "IterativeImputer": lambda data: IterativeImputer(random_state=0).fit_transform(data),
    "DynamicFactorMQ": dynamic_factor,
}


def one_case(panel: Panel, mask: Bools) -> dict[str, float]:
    "Each tool's mean absolute error and elapsed seconds, and the share of true values inside our 95% band."
    data, truth, start = panel.data.mask(mask), panel.values[mask], time.perf_counter()
    result = gasnb.impute(data)
    lower, upper = (edge.to_numpy()[mask] for edge in result.interval(0.95))
    case = {"gasnb time": time.perf_counter() - start, "gasnb": np.abs(result.filled.to_numpy()[mask] - truth).mean()}
    for name, peer in PEERS.items():
        start = time.perf_counter()
        with warnings.catch_warnings(record=True):
            try:
                case[name] = np.abs(np.asarray(peer(data))[mask] - truth).mean()
            except (ValueError, np.linalg.LinAlgError):  # a peer that fails loses the case
                case[name] = np.nan
        case[f"{name} time"] = time.perf_counter() - start
    return case | {"coverage": float(np.mean((lower <= truth) & (truth <= upper)))}


def run() -> Iterator[Row]:
    gasnb.impute(texas_housing().data.iloc[:, :20])  # loads the compiled code
    rng = np.random.default_rng(SEED)
    found = {
        (name, pattern): one_case(panel, mask)
        for name, panel in panels()
        for pattern, mask in patterns(panel.observed, rng)
    }
    cases = pd.DataFrame.from_dict(found, orient="index")
    cases["best peer"] = cases[list(PEERS)].min(axis=1)

    def against(peer: str, some: pd.DataFrame) -> str:
        ratio = (some["gasnb"] / some[peer]).dropna()
        mean, won = np.exp(np.log(ratio).mean()), (ratio < 1).sum()
        return f"{mean:.2f} times the error; won {won} of {len(ratio)}; worst {ratio.max():.2f}"

    groups = [("All cases", cases), *cases.groupby(level=0, sort=False), *cases.groupby(level=1, sort=False)]
    for name, some in groups:
        held, task = f"95% band held {some['coverage'].mean():.1%}", str(name)[0].upper() + str(name)[1:]
        yield Row(task, held, "the best peer of each case", against("best peer", some))
    for peer in PEERS:
        ours, theirs = cases["gasnb time"].sum(), cases[f"{peer} time"].sum()
        yield Row("All cases, with elapsed time", duration(ours), f"{peer}, {duration(theirs)}", against(peer, cases))


if __name__ == "__main__":
    show(run())
