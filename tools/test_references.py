"""Checks against other people's fits and files, which the project may not ship.

They are looked for in the folder that `GASNB_REFERENCES` names, by default `shared` beside the checkout. A check
whose files are absent is skipped.
"""

# mypy: allow-untyped-defs, allow-untyped-calls
import json
import os
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import gasnb
from tools.notebooks import ROOT

REFERENCES = Path(os.environ.get("GASNB_REFERENCES", ROOT.parent / "shared"))
GASMODEL_FORMS = {
    "bernoulli_logit": ("bernoulli", ["probability"]),
    "beta_logshape1": ("beta", ["shape1"]),
    "exp_logscale": ("exponential", ["mean"]),
    "gamma_logscale": ("gamma", ["mean"]),
    "norm_logvar": ("normal", ["variance"]),
    "norm_mean_logvar": ("normal", ["mean", "variance"]),
    "pois_logmean": ("poisson", ["mean"]),
    "t_location": ("t", ["mean"]),
    "t_logvar": ("t", ["variance"]),
}
GASMODEL_NAMES = {"conc2": "shape2", "var": "variance", "omega": "omega", "alpha": "A", "phi": "B"}


def folder(name):
    if not (REFERENCES / name).is_dir():
        pytest.skip(f"the reference folder {name!r} is absent")
    return REFERENCES / name


def read_json(path):
    return json.loads(path.read_text(encoding="utf-8"))


def close(ours, theirs):
    np.testing.assert_allclose(ours, theirs, rtol=1e-8, atol=1e-8)


def test_kalman_filter_and_smoother_equal_kfas():
    nile = read_json(folder("reference") / "nile_local_level.json")
    several = read_json(folder("reference") / "multivariate_exact_diffuse.json")
    level = gasnb.StateSpace(1, 1, nile["Q"], nile["H"], diffuse=True)
    design, transition, shocks, noise = (several[name] for name in "ZTQH")
    diffuse = np.diag(several["P1inf"]) > 0
    four = gasnb.StateSpace(design, transition, shocks, noise, initial_covariance=several["P1"], diffuse=diffuse)
    for model, case in [(level, nile["complete"]), (level, nile["gaps"]), (four, several)]:
        y = np.array(case["y"], dtype=float)
        last = case["last_diffuse_time"]
        smoothed = model.smooth(y)
        filtered = model.filter(y)
        close(smoothed.loglik, case["loglik_statsmodels"])
        close(smoothed.mean, case["smoothed_state"])
        close(smoothed.covariance, case["smoothed_cov"])
        close(filtered.updated_mean[last - 1 :], case["filtered_state"][last - 1 :])
        close(filtered.updated_covariance[last - 1 :], case["filtered_cov"][last - 1 :])
        close(filtered.predicted_mean[last:], case["predicted_state"][last:-1])
        close(filtered.predicted_covariance[last:], case["predicted_cov"][last:-1])
        assert np.isinf(filtered.predicted_covariance[last - 1]).any()


def renamed(values, dynamic):
    "gasmodel's coefficients under our names."
    named = {}
    for key, value in values.items():
        if key in ("omega", "alpha", "phi"):
            for parameter, number in zip(dynamic, np.atleast_1d(value), strict=True):
                named[f"{GASMODEL_NAMES[key]}[{parameter}]"] = number
        else:
            named[GASMODEL_NAMES.get(key, key)] = value
    return pd.Series(named)


def test_score_models_equal_gasmodel():
    files = sorted(folder("reference").glob("score_*.json"))
    assert len(files) == 11
    for file in files:
        case = read_json(file)
        density, dynamic = GASMODEL_FORMS[case["model"]]
        model = gasnb.ScoreModel(density, dynamic, case["scaling"])
        given = renamed(case["coefficients"], dynamic)
        errors = renamed(case["standard_errors_numpy"], dynamic)
        shift = np.log(given.get("shape", 1))  # gasmodel moves the gamma's log scale, and we its log mean
        if shift:
            given["omega[mean]"] += shift * (1 - given["B[mean]"])
            errors = errors.drop("omega[mean]")

        fixed = model.fix(given, case["y"])
        assert np.abs(fixed.factors("predicted").to_numpy() - shift - np.reshape(case["path"], (1000, -1))).max() < 1e-8
        assert abs(fixed.loglik - case["loglik"]) < 1e-8
        fit = model.fit(case["y"])
        assert fit.converged and fit.loglik > case["loglik"] - 1e-4
        assert np.allclose(fit.std_errors[errors.index], errors, rtol=0.01), file.name


def test_garch_equals_the_published_benchmark():
    "Fiorentini, Calzolari and Panattoni (1996), on the mark-pound rate."
    case = read_json(folder("reference") / "dem2gbp_garch11.json")
    published = case["published"]
    fit = gasnb.garch(initial="sample").fit(case["y"])
    mean, _, omega, a, b = fit.params
    assert np.allclose([mean, omega, a, b - a], list(published["coefficients"].values()), rtol=1e-5, atol=0)
    for method, key in {"hessian": "se_hessian", "outer": "se_opg", "sandwich": "se_sandwich"}.items():
        assert np.allclose(fit.standard_errors(method).iloc[[0, 2, 3]], list(published[key].values())[:3], rtol=1e-3)


def test_poisson_maximum_that_gasmodel_misses():
    counts = pd.read_csv(folder("reference") / "poisson_hard_start.csv")
    fit = gasnb.ScoreModel("poisson", scaling="unit").fit(counts)
    assert fit.converged and abs(fit.loglik + 10983.741) < 1e-3


@pytest.mark.parametrize("name", ["beijing", "eiopa", "fuel", "fx", "treasury", "unemployment"])
def test_hierarchical_model_converges_on_real_panels(name):
    data = pd.read_csv(folder("data/panels") / f"{name}.csv", index_col=0, parse_dates=True)
    labels = pd.read_csv(folder("data/panels") / f"{name}_labels.csv", index_col=0)
    fit = gasnb.HierarchicalGAS().fit(data, labels)
    assert fit.converged and np.isfinite((fit.filled() + fit.filled_variance(paths=2)).to_numpy()).all()


def test_agency_exports_are_read_as_published():
    cases = read_json(folder("data/exports") / "expected.json")
    assert cases
    for case in cases:
        data = gasnb.read_panel(folder("data/exports") / case["file"]).data
        assert data.shape == (case["rows"], case["value_columns"])
        assert data.isna().sum().sum() == case["missing_cells"]
        assert list(data.index[[0, -1]].astype(str)) == [case["first_date"], case["last_date"]]
        assert all(data.loc[date, name] == value for date, name, value in case["cells"])
