"""Score-driven models: GARCH against arch, Student-t fits, covariance models, and the first call."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd
from arch import arch_model

from benchmarks.timing import Row, duration, seconds, show
from gasnb.datasets import euro_rates
from gasnb.score.covariance.model import TGAS, WishartGARCH
from gasnb.score.ready_made import beta_t_egarch, garch

CURRENCIES = "USD JPY GBP SEK AUD CZK HUF PLN NOK CAD KRW NZD SGD ZAR CHF MXN BRL INR THB PHP".split()
FIRST_CALLS = """
import time
import numpy as np
from gasnb.score.model import ScoreModel
y = np.sin(np.arange(300.0) ** 2) * np.repeat([1, 3, 1], 100)
for density in ("t", "normal"):
    start = time.process_time()
    ScoreModel(density, ["variance"]).fit(y)
    print(time.process_time() - start)
"""


def one_series(name: str, y: pd.Series) -> Row:
    ours = seconds(lambda: garch().fit(y), 20)
    peer = seconds(lambda: arch_model(y).fit(disp="off"), 20)
    task = f"GARCH(1,1) fit, 5,000 {name}"
    return Row(task, duration(ours), f"arch {duration(peer)}", f"{peer / ours:.1f} times faster", "5 times faster")


def run() -> Iterator[Row]:
    returns = 100 * euro_rates().data[CURRENCIES].apply(np.log).diff()
    dollar = returns["USD"].iloc[-5000:]
    simulated = garch().fix(pd.Series([0, 0.02, 0.08, 0.98], garch().names)).simulate(5000)["y"]
    yield one_series("simulated returns", simulated)
    yield one_series("dollar returns", dollar)
    peer = seconds(lambda: arch_model(dollar, dist="t").fit(disp="off"))
    ours = seconds(lambda: beta_t_egarch().fit(dollar))
    yield Row("Beta-t-EGARCH fit, 5,000 dollar returns", duration(ours), f"arch's t-GARCH {duration(peer)}")

    for assets in (5, 20):
        sample = returns.iloc[-2000:, :assets]
        for form in ("hyperspherical", "dcc"):
            ours = seconds(partial(TGAS(form).fit, sample), repeats=1, warm=assets == 5)
            yield Row(f"t-GAS fit ({form}), 2,000 dates x {assets} currencies", duration(ours))
    rng = np.random.default_rng(0)
    intraday = rng.normal(size=(2000, 20, 39)) * np.exp(np.sin(np.arange(2000) / 50))[:, None, None]
    work = partial(WishartGARCH().fit, intraday.sum(axis=2), realized=intraday @ intraday.transpose(0, 2, 1))
    yield Row("Wishart-GARCH fit, 2,000 dates x 20 simulated assets", duration(seconds(work, repeats=1, warm=False)))

    with tempfile.TemporaryDirectory() as cache:
        for state in ("empty", "filled"):
            environment = {**os.environ, "NUMBA_CACHE_DIR": cache}
            output = subprocess.check_output([sys.executable, "-c", FIRST_CALLS], env=environment, text=True)
            first, second = map(float, output.split())
            result = f"a second density: {duration(second)}"
            yield Row(f"First ScoreModel fit in a process, {state} disk cache", duration(first), result=result)


if __name__ == "__main__":
    show(run())
