"""The hierarchical score-driven model: against the paper's formula in NumPy, and at ten times the paper's size."""

import resource
from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy.linalg import null_space

from benchmarks.timing import Row, duration, peak_gigabytes, seconds, show
from gasnb.core.arrays import Floats
from gasnb.datasets import credit_curves
from gasnb.panel.hierarchy import Term
from gasnb.panel.panel import Panel
from gasnb.score.hierarchical import HierarchicalGAS
from gasnb.score.hierarchical_estimation import make_system, starting_values
from gasnb.score.hierarchical_system import Likelihood, System
from gasnb.score.reverting import reverting_levels

LARGEST = ["tenor", "region", "rating", "firm", Term(("tenor", "rating"), only={"tenor": ["6M", "1Y", "3Y"]})]


def log_curves(firms: int = 24, dates: int = 2609, scattered: bool = False) -> Panel:
    "Log credit curves with their long blocks of gaps, or with a quarter of the cells missing at random."
    curves = credit_curves(firms=firms, dates=dates)
    data = curves.truth.mask(np.random.default_rng(0).random(curves.truth.shape) < 0.25) if scattered else curves.data
    return Panel(data.apply(np.log), curves.labels, curves.history)


def largest_model(step: str) -> HierarchicalGAS:
    return HierarchicalGAS(LARGEST, density="normal", step=step, pooling="persistence", targeting="mean")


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
    ours, both = (seconds(partial(work, values), 10) for work in (likelihood.by_date, likelihood.with_gradient))
    peer, size = seconds(partial(literal_loglik, system, values), 2, warm=False), f"144 x 2,609, {step.upper()} steps"
    faster = f"{peer / ours:.0f} times faster"
    yield Row(f"Hierarchical likelihood, {size}", duration(ours), f"NumPy {duration(peer)}", faster, f"{target} times")
    yield Row(f"Likelihood and gradient, {size}", duration(both), "", f"{both / ours:.1f} likelihoods", "at most 4")


def fill(panel: Panel) -> None:
    fit = HierarchicalGAS().fit(panel)
    assert fit.converged and np.isfinite(fit.filled() + fit.filled_variance()).all(axis=None)


def scale_rows(scattered: bool) -> Iterator[Row]:
    gaps = "25% scattered gaps" if scattered else "long blocks"
    base = seconds(partial(fill, log_curves(scattered=scattered)), 1, warm=False)
    yield Row(f"Hierarchical fit, fill and variance, 144 x 2,609, {gaps}", duration(base))
    for firms, dates in [(240, 2609), (24, 26090)]:
        time, memory = time_and_memory(f"fill(log_curves({firms}, {dates}, {scattered}))")
        result = f"{time / base:.1f} times the time, {memory:.1f} GB"
        yield Row(f"The same, {6 * firms:,} x {dates:,}", duration(time), "", result, "at most 15 times, under 4 GB")


def time_and_memory(code: str) -> tuple[float, float]:
    "CPU seconds and peak gigabytes of `code` in a fresh process, start-up included."
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    memory = peak_gigabytes(f"from benchmarks.hierarchical import *\n{code}")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, memory


def run() -> Iterator[Row]:
    yield from likelihood_rows("gls", 25)
    yield from likelihood_rows("ols", 100)
    time, memory = time_and_memory("largest_model('ols').fit(log_curves(), max_iterations=100).bands(paths=500)")
    yield Row(
        "Largest model: 100 iterations and 500 band paths", duration(time), "", f"{memory:.2f} GB", "under 1.5 GB"
    )
    fill(log_curves(4, 100))
    yield from scale_rows(scattered=False)
    yield from scale_rows(scattered=True)


if __name__ == "__main__":
    show(run())
