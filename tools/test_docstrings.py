"""Every public function, class and method documents each parameter, and what it returns."""

# mypy: allow-untyped-defs, allow-untyped-calls
import inspect
import re
from importlib import import_module

import pytest

import gasnb

RESULTS = {  # classes that users meet as results, but never import
    "jackknife.estimators": ["ErrorEstimate"],
    "jackknife.search": ["Search"],
    "kalman.bridge": ["BridgeFit"],
    "kalman.components": ["FactorCount"],
    "kalman.factor": ["DynamicFactorFit"],
    "kalman.nowcast.news": ["News"],
    "kalman.nowcast.result": ["NowcastFit"],
    "penalised.grouped": ["GroupedFit"],
    "penalised.trees": ["TreeFit"],
    "penalised.trend_cycle": ["TrendCycleFit"],
    "penalised.var": ["VARFit"],
    "penalised.vma": ["VMAFit"],
    "score.covariance": ["CovarianceFit"],
    "score.hierarchical": ["HierarchicalFit"],
    "score.model": ["ScoreFit"],
}


def ours(thing):
    return inspect.isfunction(thing) and thing.__module__.startswith("gasnb")


def public_callables():
    "Every public function, class and method, each once, by where it is defined."
    things = [getattr(gasnb, name) for name in dir(gasnb)]
    things += [getattr(module, name) for module in (gasnb.datasets, gasnb.classroom) for name in module.__all__]
    built = [thing for thing in things if inspect.isclass(thing) and not issubclass(thing, Exception)]
    results = [getattr(import_module(f"gasnb.{module}"), name) for module, names in RESULTS.items() for name in names]
    members = [member for kind in built + results for member in inspect.getmembers(kind, ours)]
    methods = [method for name, method in members if not name.startswith("_")]
    built.remove(gasnb.Imputation)  # only `impute` makes one
    return {f"{one.__module__}.{one.__qualname__}": one for one in [*filter(ours, things), *built, *methods]}


def section(docstring, heading):
    found = re.search(rf"^{heading}:\n((?:    .*\n?|\n)+)", docstring, re.MULTILINE)
    return found[1] if found else ""


PUBLIC = public_callables()


@pytest.mark.parametrize("name", PUBLIC)
def test_documents_each_parameter_and_its_result(name):
    thing = PUBLIC[name]
    docstring = inspect.getdoc(thing) or ""
    signature = inspect.signature(thing)
    parameters = [parameter for parameter in signature.parameters if parameter not in ("self", "cls")]
    documented = re.findall(r"^    \**(\w+): \S", section(docstring, "Args"), re.MULTILINE)
    assert docstring and not docstring.startswith(f"{thing.__name__}(")  # what a dataclass writes for itself
    assert sorted(documented) == sorted(parameters)
    if inspect.isfunction(thing) and signature.return_annotation not in (None, "None"):
        assert section(docstring, "Returns").strip()
