"What users are promised: the names that they import, and the classes of the results that they get back."

import inspect
from importlib import import_module
from typing import Any

import gasnb

RESULTS = {  # classes that users meet as results, but never import
    "classroom.lab": ["Lab"],
    "jackknife.estimators": ["ErrorEstimate"],
    "jackknife.search": ["Search"],
    "kalman.bridge.result": ["BridgeFit"],
    "kalman.factor.components": ["FactorCount"],
    "kalman.factor.result": ["DynamicFactorFit"],
    "kalman.nowcast.news": ["News"],
    "kalman.nowcast.result": ["NowcastFit"],
    "penalised.grouped": ["GroupedFit"],
    "penalised.trees": ["TreeFit"],
    "penalised.trend_cycle": ["TrendCycleFit"],
    "penalised.var": ["VARFit"],
    "penalised.vma": ["VMAFit"],
    "score.covariance.fit": ["CovarianceFit"],
    "score.fit": ["ScoreFit"],
    "score.hierarchical.results": ["HierarchicalFit"],
}


def importable() -> dict[str, Any]:
    "Every function and class that a user imports, by its dotted name."
    names = {f"gasnb.{name}": getattr(gasnb, name) for name in dir(gasnb)}
    for module in (gasnb.datasets, gasnb.classroom):
        names |= {f"{module.__name__}.{name}": getattr(module, name) for name in module.__all__}
    return {name: thing for name, thing in names.items() if inspect.isfunction(thing) or inspect.isclass(thing)}


def results() -> dict[str, type]:
    "Every class of result, by its bare name."
    modules = {name: import_module(f"gasnb.{module}") for module, names in RESULTS.items() for name in names}
    return {name: getattr(module, name) for name, module in modules.items()}
