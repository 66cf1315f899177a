"""The hot loops against their arithmetic minimum.

The minimum is the leading term of the count of additions and multiplications, at the rate that one core reaches on a
large matrix product in the same run. A recursion in a few numbers cannot come near it, since each date must wait for
the one before. In the formulas, w is the length of a column of the band, and m the number of gaps on a date.
"""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from benchmarks.hierarchical import largest_model, log_curves
from benchmarks.timing import Row, duration, seconds, show
from gasnb.imputation.candidates.kriging import krige
from gasnb.imputation.candidates.slopes import ridge
from gasnb.kalman.bridge.filter import run_filter
from gasnb.kalman.bridge.process import BridgeProcess
from gasnb.kalman.bridge.solver import Conditional
from gasnb.kalman.state_space import StateSpace
from gasnb.linalg.band_inverse import invert_whole
from gasnb.linalg.wide_bands import factorise_whole
from gasnb.score.filter import garch_likelihood
from gasnb.score.hierarchical.estimation import make_system, starting_values
from gasnb.score.hierarchical.system import Likelihood

Case = tuple[str, str, float, Callable[[], object]]  # name, formula, count of operations, work


def bridge_cases(rng: np.random.Generator, n: int = 2609, p: int = 144) -> Iterator[Case]:
    missing, process = (
        rng.random((n, p)) < 0.25,
        BridgeProcess(np.zeros(p), np.ones(p), np.eye(p), np.full(p, 0.9), np.eye(p) + 1),
    )
    values = np.where(missing, np.nan, rng.normal(size=(n, p)))
    gaps = Conditional(values, missing, process.energy(np.ones(n - 1)))
    starts, (factor, _) = gaps._starts, gaps._factorised()
    squares = float(np.sum(np.diff(starts) ** 2))
    matrix = np.full(starts[-1], 0.001)
    matrix[starts[:-1]] = 1.0
    yield "Band Cholesky, 25% of 144 x 2,609", "Σ w²", squares, lambda: factorise_whole(matrix.copy(), starts)
    yield "Inverse within that band", "2 Σ w²", 2 * squares, lambda: invert_whole(factor.copy(), starts)
    count = n * (5 * p**2 + (2 * p / 4) ** 3 / 3 + 2 * (p / 4) ** 3 / 3)
    yield "Bridge filter on that panel", "n (5p² + 10m³/3)", count, partial(run_filter, process, values)


def other_cases(rng: np.random.Generator, n: int = 5000) -> Iterator[Case]:
    y, design = rng.normal(size=n), rng.normal(size=(31, n))
    regression = partial(ridge, design, y, np.ones(n), np.ones(30), 1e-3, 2)
    yield "Ridge regression, 31 x 5,000", "31² n", 31**2 * n, regression
    yield "Kriging, 5 components, 5,000 dates", "n (4 · 5² + 60)", 160 * n, partial(krige, y.cumsum())
    garch = partial(garch_likelihood, y, np.array([0, 1, 0.02, 0.08, 0.98]), np.empty((5, n)))
    yield "GARCH likelihood and scores, 5,000 dates", "38 n", 38 * n, garch
    k, p = 40, 20
    model = StateSpace(rng.normal(size=(p, k)), rng.normal(size=(k, k)) / 10, np.eye(k), np.eye(p))
    loglik = partial(model.loglik, rng.normal(size=(1000, p)))
    yield "Kalman filter, 40 states, 20 series, 1,000 dates", "n (3k³ + 3pk²)", 3000 * k**2 * (k + p), loglik
    system, typical = make_system(largest_model("ols"), log_curves())
    likelihood = Likelihood(system)
    work = partial(likelihood.by_date, starting_values(likelihood, typical))
    yield "Hierarchical filter, 6 terms, 144 x 2,609", "np (8 · 6 + 30)", 78 * system.y.size, work


def run() -> Iterator[Row]:
    rng = np.random.default_rng(0)
    square = rng.normal(size=(1000, 1000))
    rate = 2e9 / seconds(lambda: square @ square)
    yield Row("Matrix product on one core", f"{rate / 1e9:.0f} billion operations a second")
    for name, formula, count, work in [*bridge_cases(rng), *other_cases(rng)]:
        time = seconds(work, 5)
        yield Row(name, duration(time), f"{formula}: {duration(count / rate)}", f"{time * rate / count:.0f} times that")


if __name__ == "__main__":
    show(run())
