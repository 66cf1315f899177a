"""The hierarchical score-driven model at the paper's size, against the paper's formula in NumPy."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy.linalg import null_space

from benchmarks.timing import Row, duration, peak_gigabytes, seconds, show
from gasnb.core.arrays import Floats
from gasnb.datasets import credit_curves
from gasnb.panel.hierarchy import Term
from gasnb.panel.panel import Panel
from gasnb.score.hierarchical.estimation import make_system, starting_values
from gasnb.score.hierarchical.model import HierarchicalGAS
from gasnb.score.hierarchical.reverting import reverting_levels
from gasnb.score.hierarchical.system import Likelihood, System

LARGEST = ["tenor", "region", "rating", "firm", Term(("tenor", "rating"), only={"tenor": ["6M", "1Y", "3Y"]})]


def log_curves() -> Panel:
    curves = credit_curves()
    return Panel(curves.data.apply(np.log), curves.labels, curves.history)


def largest_model(step: str, density: str = "normal") -> HierarchicalGAS:
    return HierarchicalGAS(LARGEST, density=density, step=step, pooling="persistence", targeting="mean")


def literal_loglik(system: System, values: Floats) -> float:
    "Equation (10) of Khanna and Lucas (2025), date by date. Each design matrix is built once."
    design, (*sides, _) = system.designs[0], system.settings(values)
    gain, persistence, level, f = np.array(sides)[:, :, design.free].transpose(1, 0, 2)
    effects, reverting = design.effects().to_numpy(), reverting_levels(design, system.observed)
    matrices, total = [design.matrix(t).to_numpy() for t in np.unique(design.epoch, return_index=True)[1]], 0.0
    for y, seen, held, epoch in zip(system.y, system.observed, reverting, design.epoch, strict=True):
        basis = null_space(effects[held]) if held.any() else np.eye(f.shape[1])
        rows = matrices[epoch][seen]
        error, variance, moving = y[seen] - rows @ f[0], np.exp(rows @ f[1]), rows @ (basis @ basis.T)
        total -= np.sum(np.log(2 * np.pi * variance) + error**2 / variance) / 2
        pairs = [(error, 1 / variance if system.options.step == "gls" else 1.0), (error**2 / variance - 1, 1.0)]
        steps = [np.linalg.pinv(moving.T * w @ moving, 1e-11) @ (moving.T @ (w * z)) for z, w in pairs]
        f = level + persistence * (f - level) + gain * np.array(steps)
    return total


def likelihood_rows(step: str, target: int) -> Iterator[Row]:
    system, typical = make_system(largest_model(step), log_curves())
    likelihood = Likelihood(system)
    values = starting_values(likelihood, typical)
    values[system.names.index.get_loc("variance.floor")] = -np.inf
    assert abs(likelihood.by_date(values).sum() / literal_loglik(system, values) - 1) < 1e-8
    ours, both = (seconds(partial(work, values), 50) for work in (likelihood.by_date, likelihood.with_gradient))
    peer, size = seconds(partial(literal_loglik, system, values), 2, warm=False), f"144 x 2,609, {step.upper()} steps"
    faster = f"{peer / ours:.0f} times faster"
    yield Row(f"Hierarchical likelihood, {size}", duration(ours), f"NumPy {duration(peer)}", faster, f"{target} times")
    yield Row(f"Likelihood and gradient, {size}", duration(both), "", f"{both / ours:.1f} likelihoods", "at most 4")


def run() -> Iterator[Row]:
    yield from likelihood_rows("gls", 25)
    yield from likelihood_rows("ols", 100)
    code = "from benchmarks.hierarchical import *; largest_model('ols', 't').fit(log_curves(), max_iterations=100)"
    memory = peak_gigabytes(code + ".bands(paths=500)")
    yield Row("Largest model: a fit and 500 band paths", f"{memory:.2f} GB", target="under 1.5 GB")


if __name__ == "__main__":
    show(run())
