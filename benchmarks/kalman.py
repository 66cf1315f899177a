"""The factor model on the grid of Jungbacker, Koopman and van der Wel (2011), its nowcasts, and its memory."""

import time
import warnings
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from statsmodels.tsa.statespace.dynamic_factor_mq import DynamicFactorMQ
from statsmodels.tsa.statespace.kalman_smoother import SMOOTHER_STATE, SMOOTHER_STATE_COV

from benchmarks.timing import Row, duration, peak_gigabytes, seconds, show
from gasnb.core.arrays import Floats
from gasnb.core.parallel import one_blas_thread
from gasnb.datasets import credit_curves, fred_md, us_gdp
from gasnb.kalman.factor.formulations import SmoothedC, formulation_b
from gasnb.kalman.factor.model import DynamicFactor
from gasnb.kalman.factor.precision import GapIndex, SmoothedPrecision
from gasnb.kalman.factor.structure import FactorValues, example_values, simulate_panel

SHARES = (0.01, 0.1, 0.25)
PAPER = {10: (2.1, 1.5, 1.1), 50: (87.9, 43.7, 11.3), 100: (625.5, 197.5, 25.8)}
OVER_STATSMODELS = (100, 40, 10)
NOWCAST_CASES = ((10, 1), (10, 2), (4, 2), (1, 2))  # each takes every so-manyth monthly series, and so many factors


def by_c(values: FactorValues, y: Floats) -> float:
    "Build formulation C, then find the smoothed means and covariances."
    smoothed = SmoothedC(values, y)
    list(smoothed.backward())
    return smoothed.loglik


def by_precision(values: FactorValues, graph: GapIndex) -> Floats:
    return SmoothedPrecision(values, graph).inverse


def peer_smoother(values: FactorValues, y: Floats) -> Any:
    "statsmodels' filter and smoother for the same model, asked for the same two outputs and no more."
    model = DynamicFactorMQ(y, factors=1, factor_multiplicities=2, idiosyncratic_ar1=True, standardize=False)
    own = values.partial.ravel(), values.variance
    model.update(np.concatenate([values.loadings.ravel(), values.ar.ravel(), [1, 0, 1], *own]))
    return partial(model.ssm.smooth, smoother_output=SMOOTHER_STATE | SMOOTHER_STATE_COV)


def table_one() -> Iterator[Row]:
    for p, gains in PAPER.items():
        values = example_values(1000, p)
        complete, chance = simulate_panel(values)[0], np.random.default_rng(1).random((1000, p))
        for share, gain, floor in zip(SHARES, gains, OVER_STATSMODELS, strict=True):
            y, case = np.where(chance < share, np.nan, complete), f"{p} series, {share:.0%} missing"
            peer, graph = peer_smoother(values, y), GapIndex(values, y, y[:, :0])
            np.testing.assert_allclose(by_c(values, y), peer().llf, rtol=1e-8)
            c, b = (
                seconds(partial(by_c, values, y), 7),
                seconds(partial(formulation_b(values).smooth, y, lag_covariance=False), 2),
            )
            sparse, theirs = seconds(partial(by_precision, values, graph), 7), seconds(peer, 1, warm=False)
            target = f"at least {floor} times" if p == 100 else ""
            for task, ours, name, other, aim in [
                ("Formulation C", c, "statsmodels", theirs, target),
                ("Formulation C", c, "our formulation B", b, f"the paper: {gain} times"),
                ("Precision route, gaps already indexed", sparse, "our formulation B", b, ""),
            ]:
                yield Row(
                    f"{task}: {case}",
                    duration(ours),
                    f"{name}, {duration(other)}",
                    f"{other / ours:.1f} times faster",
                    aim,
                )


def standardised(table: pd.DataFrame) -> pd.DataFrame:
    return (table - table.mean()) / table.std()


def nowcast_fit(stride: int, factors: int) -> Row:
    "Both packages estimate the factors from US data, each with its own defaults."
    monthly = standardised(fred_md(stationary=True).data.loc["1990":"2019"].iloc[:, ::stride].to_period("M"))
    quarterly = standardised(us_gdp(growth=True).data.loc["1990Q1":"2019Q4"])
    fit = partial(DynamicFactor(factors).fit, monthly, coarse=quarterly, aggregation="growth")
    ours = seconds(fit)

    peer = partial(
        DynamicFactorMQ, monthly, endog_quarterly=quarterly, factor_multiplicities=factors, standardize=False
    )
    with one_blas_thread(), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # its EM warns if it stops at a step that lowers its likelihood
        start = time.process_time()
        peer_fit = peer().fit(disp=False)
        theirs = time.process_time() - start
    # Its own `llf` treats the first state as estimated. A new model gives the likelihood with the stationary start.
    gain = fit().loglik - peer().loglike(peer_fit.params)
    return Row(
        f"Mixed-frequency fit: {monthly.shape[1]} monthly series and GDP, {len(monthly)} months, {factors} factor(s)",
        duration(ours),
        f"statsmodels, {duration(theirs)}",
        f"{theirs / ours:.1f} times faster, log-likelihood {gain:+.1f}",
        "at least 20 times, and no lower",
    )


def late_start() -> None:
    data = credit_curves().truth.apply(np.log)
    data.iloc[:900, :42] = np.nan
    fit = DynamicFactor(5).fit(data)
    fit.filled(), fit.filled_variance(), fit.filled("updated")


def run() -> Iterator[Row]:
    yield from table_one()
    for stride, factors in NOWCAST_CASES:
        yield nowcast_fit(stride, factors)
    memory = peak_gigabytes("from benchmarks.kalman import late_start; late_start()")
    yield Row("Five-factor fit, 144 x 2,609, 42 series 900 dates late", f"{memory:.2f} GB", target="under 1 GB")


if __name__ == "__main__":
    show(run())
