"""The penalised models: an ECM iteration, a jackknife search, and a large survey."""

import warnings
from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd
from scipy.signal import lfilter

from benchmarks.timing import Row, duration, peak_gigabytes, seconds, show
from gasnb.core.errors import ConvergenceWarning
from gasnb.datasets import euro_rates
from gasnb.jackknife.estimators import ArtificialJackknife
from gasnb.jackknife.search import random_search
from gasnb.jackknife.subsamples import artificial_masks
from gasnb.panel.panel import Panel
from gasnb.penalised.cycle_system import first_guess
from gasnb.penalised.grouped import GroupedFactorModel, GroupedFit
from gasnb.penalised.var import ElasticNetVAR, describe

CURRENCIES = "AUD BRL CAD CHF CZK GBP HUF INR JPY KRW MXN NOK NZD PLN SEK SGD USD ZAR".split()
SURVEY = GroupedFactorModel(value="income", groups=["college", "city"], subject="household", offsets="college")


def weekly_returns() -> pd.DataFrame:
    weekly = euro_rates().data.loc["2009-12":"2012", CURRENCIES].resample("W-FRI").last()
    return weekly.apply(np.log).diff().loc["2010":].iloc[:104]


def var_iteration() -> Row:
    "Both steps of ours against the peer's smoother alone, asked only for what an E-step needs, by its faster method."
    from statsmodels.tsa.statespace import kalman_smoother as peer

    data = weekly_returns()
    panel = Panel(data.mask(artificial_masks(data.notna().to_numpy(), 1)[0]))
    problem, guess, _ = ElasticNetVAR(lags=4, penalty=2.0, lasso=0.5, decay=1.5)._problem(panel)
    points = [problem.at(guess)]
    for _ in range(10):
        points.append(problem.iterate(points[-1]))
    ours = seconds(lambda: [problem.iterate(point) for point in points[:10]]) / 10

    transition, values, times = np.eye(72, k=-18), points[-1].values, []
    transition[:18] = values["coefficients"][:, :-1]
    for univariate in (False, True):
        smoother = peer.KalmanSmoother(k_endog=18, k_states=72, k_posdef=18)
        smoother.bind(describe(panel)[1])
        smoother["design"], smoother["obs_cov"] = np.eye(18, 72), 1e-4 * np.eye(18)
        smoother["transition"], smoother["selection"] = transition, np.eye(72, 18)
        smoother["state_cov"], smoother.filter_univariate = values["covariance"], univariate
        smoother.initialize_known(np.zeros(72), np.eye(72))
        smoother.smoother_output = peer.SMOOTHER_STATE | peer.SMOOTHER_STATE_COV | peer.SMOOTHER_STATE_AUTOCOV
        times.append(seconds(smoother.smooth, repeats=5))
    task = "One ECM iteration: VAR(4), 18 series, 104 weeks, half blanked"
    peer_time = f"statsmodels smoother pass: {duration(min(times))}"
    return Row(task, duration(ours), peer_time, f"{min(times) / ours:.1f} times faster", "3 times faster")


def var_search(candidates: int = 50, masks: int = 50) -> Row:
    ranges = {"penalty": (0.01, 2.5), "lasso": (0.0, 1.0), "decay": (1.0, 2.0)}
    model, estimator = ElasticNetVAR(lags=4, tolerance=0.1), ArtificialJackknife(masks=masks)
    search = partial(random_search, model, weekly_returns(), ranges, estimator, candidates=candidates, n_jobs=1)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)
        time = seconds(search, repeats=1, warm=False)
    task = f"Random search on that VAR: {candidates} candidates, {masks} masks, tolerance 0.1, one core"
    return Row(task, duration(time), result=f"{duration(time / candidates / masks)} per fit and its predictions")


def household_survey(households: int) -> tuple[pd.DataFrame, pd.DataFrame]:
    "A simulated survey over 124 quarters, with four interviews per household, and eight aggregates."
    rng = np.random.default_rng(0)
    cycle = lfilter([1], [1, -1.3, 0.45], rng.standard_normal(124))
    aggregates = pd.DataFrame(np.outer(cycle, np.linspace(1, -1, 8)) + rng.normal(0.2, 0.3, (124, 8)).cumsum(axis=0))
    college, city = rng.integers(2, size=(2, households)).repeat(4, axis=1)
    date = (rng.integers(121, size=(households, 1)) + np.arange(4)).ravel()
    income = 0.2 * date + 30 * college + 10 * city + (2 - college) * cycle[date] + rng.normal(0, 20, len(date))
    columns = {"household": np.arange(households).repeat(4), "date": date, "college": college, "city": city}
    return pd.DataFrame({**columns, "income": income}), aggregates


def fit_survey(households: int) -> GroupedFit:
    return SURVEY.fit(*household_survey(households))


def survey_rows() -> Iterator[Row]:
    iterations = []
    for households in (870, 87_000):
        system = SURVEY._system(SURVEY.summarise(*household_survey(households)))[0]
        problem = system.problem()
        iterations.append(partial(problem.iterate, problem.at(first_guess(system))))
    times = np.min([[seconds(one) for one in iterations] for _ in range(20)], axis=0)  # in turns, so noise hits both
    task, ratio = "Grouped model, 87,000 subjects, 124 quarters", f"{times[1] / times[0]:.2f} times that for 870"
    yield Row(f"{task}: one iteration", duration(times[1]), result=ratio, target="no growth")
    yield Row(f"{task}: whole fit", duration(seconds(partial(fit_survey, 87_000), repeats=1, warm=False)))
    peak = peak_gigabytes("from benchmarks.penalised import fit_survey; fit_survey(87_000).mean()")
    yield Row(f"{task}: peak memory", f"{peak:.2f} GB", target="under 1 GB")


def run() -> Iterator[Row]:
    yield var_iteration()
    yield var_search()
    yield from survey_rows()


if __name__ == "__main__":
    show(run())
