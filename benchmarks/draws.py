"""Whether draws move like the values that were blanked, on the shipped real panels.

The panels and gaps are those of the first section, with another seed. For each series with gaps, we take four
statistics of its blanked stretches, in the truth and in 39 draws. The truth should lie within the draws' range 95% of
the time. Volatility is the size of the changes from one date to the next, and the correlation is with the changes of
the most similar series. The peer is scikit-learn's `IterativeImputer` with `sample_posterior=True`, in three rounds.
"""

import warnings
from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd
from sklearn.experimental import enable_iterative_imputer  # noqa: F401
from sklearn.impute import IterativeImputer

import gasnb
from benchmarks.accuracy import panels, patterns
from benchmarks.timing import Row, show
from gasnb.core.arrays import Bools, Floats

SEED = 2027
DRAWS = 39  # the truth is the lowest or the highest of forty one time in twenty
LEAST_CHANGES = 10  # for a series' statistics to mean something


def our_draws(data: pd.DataFrame) -> Floats:
    return np.array(gasnb.impute(data).draws(DRAWS))


def peer_draws(data: pd.DataFrame) -> Floats:
    imputers = (IterativeImputer(sample_posterior=True, max_iter=3, random_state=seed) for seed in range(DRAWS))
    with warnings.catch_warnings(record=True):
        return np.array([imputer.fit_transform(data) for imputer in imputers])


TOOLS: dict[str, Callable[[pd.DataFrame], Floats]] = {"gasnb": our_draws, "peer": peer_draws}


def statistics(series: Floats, other: Floats, blanked: Bools, counted: Bools) -> pd.Series:
    "Of one version of a series. `counted` marks the changes that count."
    changes = pd.Series(np.diff(series)).where(counted)
    found = {
        "volatility": np.sqrt((changes**2).mean()),
        "autocorrelation": changes.corr(changes.shift()),
        "correlation": changes.corr(pd.Series(np.diff(other))),
        "mean": series[blanked].mean(),
    }
    return pd.Series(found)


def judged(truth: Floats, mask: Bools, draws: Floats) -> Iterator[pd.Series]:
    "For each series: whether the draws' range holds each statistic, and their median volatility over the true one."
    related = pd.DataFrame(truth).diff().corr().fillna(0).to_numpy() - 2 * np.eye(truth.shape[1])
    for i, other in enumerate(related.argmax(axis=1)):
        blanked = mask[:, i]
        changes = np.diff(truth[:, [i, other]], axis=0)
        counted = (blanked[1:] | blanked[:-1]) & np.isfinite(changes).all(axis=1)
        if np.count_nonzero(changes[counted, 0]) < LEAST_CHANGES:
            continue
        true = statistics(truth[:, i], truth[:, other], blanked, counted)
        drawn = pd.DataFrame([statistics(draw[:, i], draw[:, other], blanked, counted) for draw in draws])
        scores = true.between(drawn.min(), drawn.max()).astype(float).where(true.notna())
        scores["ratio"] = drawn["volatility"].median() / true["volatility"]
        yield scores


def run() -> Iterator[Row]:
    rng = np.random.default_rng(SEED)
    rows = []
    for name, panel in panels():
        for _, mask in patterns(panel.observed, rng):
            for tool, draw in TOOLS.items():
                of_series = judged(panel.values, mask, draw(panel.data.mask(mask)))
                rows += [{"tool": tool, "panel": name, **scores.to_dict()} for scores in of_series]
    table = pd.DataFrame(rows)

    ours = table[table["tool"] == "gasnb"]
    theirs = table[table["tool"] == "peer"]
    for statistic in ("volatility", "autocorrelation", "correlation", "mean"):
        held = (f"held {scores[statistic].mean():.0%}" for scores in (ours, theirs))
        yield Row(f"The true {statistic}, in {ours[statistic].count()} tests", *held)
    for name in table["panel"].unique():
        ratios = (scores.loc[scores["panel"] == name, "ratio"].median() for scores in (ours, theirs))
        yield Row(f"Median volatility: {name}", *(f"{ratio:.2f} times the truth's" for ratio in ratios))


if __name__ == "__main__":
    show(run())
