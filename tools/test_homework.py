"""The homework, graded by nbgrader itself; and its hidden tests, against right and wrong answers.

`GASNB_SLOW=1` sends every homework through nbgrader, and tries the hidden tests on many students.
"""

# mypy: allow-untyped-defs, allow-untyped-calls, disable-error-code="import-untyped"
import json
import os
import re
import subprocess
import sys
import sysconfig

import matplotlib
import matplotlib.pyplot as plt
import pytest

from gasnb.course.cells import notebook_text, read_cells
from gasnb.course.handout import write_course
from gasnb.course.solutions import source
from gasnb.course.versions import homework_cells
from tools.notebooks import NBS

matplotlib.use("Agg")
pytestmark = pytest.mark.xdist_group("homework")

SLOW = os.environ.get("GASNB_SLOW") == "1"
HOMEWORK = {path.stem: read_cells(path) for path in sorted(NBS.glob("homework/[0-9]*.ipynb"))}
GRADED = list(HOMEWORK) if SLOW else ["3_scores"]
STUDENTS = [f"s{number}" for number in range(40 if SLOW else 2)]

# Each entry changes a model answer: the problem, the text to replace, and what replaces it.
MISTAKES = {
    "1_gaps": [
        (
            "depth",
            "np.abs(dates[:, None] - observed).min(axis=1)",
            "dates - np.maximum.accumulate(dates * (values == values))",
        ),
        ("depth", "~np.isnan(values)", "np.nan_to_num(values) != 0"),
        ("band", "2 / (1 - nominal)", "20"),
        ("band", "outside == 0", "(lower < truth) & (truth < upper)"),
        ("band", "np.maximum(lower - truth, 0) + ", ""),
        ("line", "(river.length + 1)", "river.length"),
        ("line", "((1 - weight) ** 2 + weight**2)", "1"),
        ("line", "np.sqrt(from_shocks + from_noise)", "from_shocks + from_noise"),
        ("ozone", 'intercept + slope * station["temperature"]', "seen[copy].mean()"),
        ("ozone", 'seen["temperature"], seen[copy]', 'station["temperature"], station["truth"]'),
        ("wells", "interval(0.8)", "interval(0.95)"),
        ("wells", "fill_error / line_error", "line_error / fill_error"),
    ],
    "2_kalman": [
        ("lake", "lake.c", "0"),
        ("filter", "Q / (1 - phi**2)", "Q"),
        ("filter", "phi**2 * variance", "phi * variance"),
        ("filter", "2 * np.pi * ", ""),
        ("filter", "enumerate(y)", "enumerate(np.nan_to_num(y))"),
        ("estimate", "kalman_filter(readings.y,", "kalman_filter(np.nan_to_num(readings.y),"),
        ("estimate", "readings.Q, readings.H", "readings.Q, 0"),
        ("average", "paths[:, repair, 0].mean(axis=1).std()", "independent_sd"),
        ("average", ".mean(axis=1).std()", ".std(axis=0).mean()"),
        ("lakes", "filled()", "filled('updated')"),
        ("lakes", ".to_numpy()[mask]", ".to_numpy()"),
    ],
    "3_scores": [
        ("waits", "desk.B**3", "desk.B**4"),
        ("waits", "desk.omega * (1 + desk.B + desk.B**2) + desk.B**3 * second", "second"),
        ("filter", "wait / np.exp(f) - 1", "wait - np.exp(f)"),
        ("filter", "enumerate(y)", "enumerate(np.nan_to_num(y))"),
        ("filter", "np.zeros(len(y))", "np.full(len(y), np.nan)"),
        ("smoother", "B if np.isnan(y[t]) else B - A", "B - A"),
        ("smoother", "A / B * r", "A * r"),
        ("pair", "-1 + ", "-0.5 + "),
        ("sensor", "fit.parameters(kind)", "fit.parameters()"),
        ("sensor", "(sensor.truth - estimate)", "(sensor.y - estimate)"),
    ],
    "4_hierarchies": [
        ("design", " - 1.0 * (labels[label] == last)", ""),
        ("design", "sorted(set(labels[label]))", "labels[label].unique()"),
        ("step", " / variances[observed]", ""),
        ("step", "variances[observed]", "variances[observed] ** 2"),
        ("step", "observed = ~np.isnan(surprises)", "surprises = np.nan_to_num(surprises); observed = variances > 0"),
        ("follow", "regions.sd_us / (2 * regions.sd_eu)", "0.5"),
        ("follow", "np.sqrt(reverting_variance) / regions.sd_eu", "reverting_variance / regions.sd_eu**2"),
        ("market", 'mean("predicted")', 'mean("smoothed")'),
        ("market", "revert=None", 'revert="unobserved"'),
        ("band", "A * (y - f)", "0"),
        ("band", "np.quantile(y,", "np.quantile(f,"),
        ("band", "(1 - nominal) / 2", "0.025"),
        ("exact", "(gap.length - 1)", "gap.length"),
    ],
    "5_choosing": [
        ("penalty", "lasso=0", "lasso=1"),
        ("penalty", "adjusted=True", "adjusted=False"),
        ("bridge", "(4 - walks.rho**2) / 3", "4 * (1 - walks.rho**2) / 3"),
        ("bridge", "walks.rho * walks.sd1 / walks.sd2", "walks.rho"),
        ("blend", "200 * np.exp([-half_width, half_width])", "200 * (1 + np.array([-half_width, half_width]))"),
        ("blend", "np.quantile(np.abs(blend_errors), 0.9)", "np.quantile(blend_errors, 0.9)"),
        ("blend", "blend_errors = ", "best_weight = 1 - best_weight\nblend_errors = "),
        ("rubin", "ddof=1", "ddof=0"),
        ("rubin", "(1 + 1 / len(estimates)) * ", ""),
        ("total", " + H)", ")"),
        ("total", "covariance.sum(axis=1)", "np.diag(covariance)"),
        ("news", "np.linalg.solve(surprise_covariance, with_growth)", "with_growth / np.diag(surprise_covariance)"),
        ("news", " - releases.loadings * releases.a", ""),
    ],
}
OTHER_METHODS = {
    "1_gaps": [
        ("depth", "np.abs(dates[:, None] - observed).min(axis=1)", "[min(abs(t - observed)) for t in dates]"),
        ("ozone", 'np.polyfit(seen["temperature"], seen[copy], deg=1)', "np.polyfit(seen.temperature, seen.truth, 1)"),
        ("wells", "impute(wells.data)", "impute(wells.data, seed=7)"),
    ],
    "2_kalman": [
        ("estimate", "np.arange(0.3, 0.999, 0.002)", "np.arange(0.3005, 0.999, 0.003)"),
        ("average", "n=2000", "n=2000, seed=11"),
        ("lakes", ".fit(lakes.data)", ".fit(lakes.data, tolerance=1e-4)"),
    ],
    "3_scores": [
        ("filter", "return predicted, steps", "return [list(predicted), pd.Series(steps)]"),
        ("sensor", "gasnb.t_location()", "gasnb.ScoreModel('t', dynamic=['mean'], scaling='unit')"),
    ],
    "4_hierarchies": [
        ("step", ", rcond=1e-10", ""),
        ("market", 'mean("predicted")', 'filled("predicted")'),
        ("band", "np.quantile(y, [tail, 1 - tail])", "np.sort(y)[int(tail * paths)], np.sort(y)[-int(tail * paths)]"),
    ],
    "5_choosing": [
        ("blend", "np.quantile(np.abs(blend_errors), 0.9)", "np.sort(np.abs(blend_errors))[360]"),
        ("blend", "blend_errors = ", "best_weight = round(best_weight, 3)\nblend_errors = "),
    ],
}


def role(cell):
    return cell["metadata"].get("nbgrader", {})


def code_of(name):
    return {cell["id"]: source(cell) for cell in HOMEWORK[name] if cell["cell_type"] == "code"}


def is_personal(answer):
    "Whether an answer is a result for the student's own data, and not a function."
    return not answer.startswith("def ")


def points(name, by_hand):
    roles = [role(cell) for cell in HOMEWORK[name]]
    return {one["grade_id"]: one["points"] for one in roles if one.get("grade") and one["solution"] == by_hand}


@pytest.mark.parametrize("name", HOMEWORK)
def test_points_are_as_announced(name):
    announced = None
    for cell in HOMEWORK[name]:
        if role(cell).get("grade"):
            assert role(cell)["points"] == announced, cell["id"]
            announced = None
        elif found := re.search(r"\((\d+) points?\)", source(cell)):
            assert announced is None, cell["id"]
            announced = int(found[1])
    automatic, marked = (sum(points(name, by_hand).values()) for by_hand in (False, True))
    assert f"is worth {automatic + marked} points" in " ".join(source(HOMEWORK[name][1]).split())
    guide = (NBS / "homework/index.ipynb").read_text(encoding="utf-8")
    assert re.search(rf"\({name}.ipynb\) \| [^|]+ \| {automatic} \| {marked} \|", guide)


def solved(name, student):
    "The names that the model answers leave behind. Every test has passed on the way."
    names: dict[str, object] = {}
    for cell_id, code in code_of(name).items():
        exec(f"STUDENT_ID = {student!r}" if cell_id == "student-id" else code, names)
        plt.close("all")
    return names


def passes(test, names):
    try:
        exec(test, names)
    except AssertionError:
        return False
    return True


def answers_in(code, names):
    "The values of the names that a cell sets."
    return {name: names[name] for name in re.findall(r"\b\w+(?=(?:, \w+)* = )", code) if name in names}


def as_typed(value):
    "A number, or a dict or list of them, to the four significant figures that the homework asks for."
    if isinstance(value, dict) and all(isinstance(one, float) for one in value.values()):
        return {key: as_typed(one) for key, one in value.items()}
    if isinstance(value, list) or getattr(value, "shape", None) == (2,):
        return [as_typed(one) for one in value]
    return float(f"{value:.4g}") if isinstance(value, float) else value


@pytest.mark.filterwarnings("ignore")  # wrong answers overflow, and the grader ignores warnings too
@pytest.mark.parametrize("name", HOMEWORK)
def test_hidden_tests_tell_right_from_wrong(name):
    code = code_of(name)
    personal = [key.removesuffix("-answer") for key in code if key.endswith("-answer") and is_personal(code[key])]
    assert {f"{problem}-test" for problem, _, _ in MISTAKES[name]} == points(name, by_hand=False).keys()
    misjudged = []
    friend = solved(name, "friend")
    for student in STUDENTS:
        names = solved(name, student)
        for is_right, changes in [(False, MISTAKES[name]), (True, OTHER_METHODS[name])]:
            for problem, old, new in changes:
                assert old in code[f"{problem}-answer"]
                changed = dict(names)
                exec(code[f"{problem}-answer"].replace(old, new), changed)
                if passes(code[f"{problem}-test"], changed) != is_right:
                    misjudged.append((student, problem, new))
        for problem in personal:
            own = {}
            for owner in (friend, names):  # later problems reuse some names, so each answer is run again
                exec(code[f"{problem}-answer"], owner)
                own = {key: as_typed(value) for key, value in answers_in(code[f"{problem}-answer"], owner).items()}
                if passes(code[f"{problem}-test"], names | own) != (owner is names):
                    misjudged.append((student, problem, f"the numbers of {owner['STUDENT_ID']}"))
        friend = names
    assert not misjudged


def nbgrader(folder, *words):
    command = [sys.executable, "-c", "from nbgrader.apps.nbgraderapp import main; main()", *words]
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])  # nbgrader calls alembic by name
    done = subprocess.run(command, cwd=folder, env=os.environ | {"PATH": path}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    "A folder with the teacher's copy, its assignments generated, and the students' copy."
    pytest.importorskip("nbgrader", reason="grading needs nbgrader")
    folder = tmp_path_factory.mktemp("course")
    write_course(folder / "students")
    write_course(folder / "teacher", solutions=True)
    nbgrader(folder / "teacher/homework", "generate_assignment", "*")
    return folder


@pytest.mark.parametrize("name", HOMEWORK)
def test_student_version_is_what_nbgrader_releases(course, name):
    graded = course / "teacher/homework"
    ours = homework_cells(read_cells(graded / f"source/{name}/{name}.ipynb"))
    theirs = read_cells(graded / f"release/{name}/{name}.ipynb")
    assert [source(cell) for cell in ours] == [source(cell) for cell in theirs]


def hand_in(course, name, student, blank, answers):
    "File a notebook in which a student has replaced the text of some cells."
    cells = [cell | {"source": answers.get(cell["id"], source(cell))} for cell in read_cells(blank)]
    folder = course / "teacher/homework/submitted" / student / name
    folder.mkdir(parents=True)
    (folder / f"{name}.ipynb").write_text(notebook_text(cells), encoding="utf-8")


def typed_numbers(answer, names):
    "An answer cell as someone would type it who had only seen its numbers."
    exec(answer, names)
    values = {key: json.dumps(as_typed(value), default=lambda _: 0) for key, value in answers_in(answer, names).items()}
    return "\n".join(f"{key} = {value}" for key, value in values.items() if "NaN" not in value)


@pytest.mark.parametrize("name", GRADED)
def test_nbgrader_grades_right_wrong_and_copied_work(course, name):
    from nbgrader.api import Gradebook

    graded = course / "teacher/homework"
    released = graded / f"release/{name}/{name}.ipynb"
    copied = course / f"students/homework/{name}.ipynb"
    model = {cell["id"]: source(cell) for cell in HOMEWORK[name] if role(cell).get("solution")}
    automatic = points(name, by_hand=False)

    # Ada works in the students' copy, and types the numbers that need no fitted model. Bob hands in Ada's notebook.
    names = solved(name, "ada")
    by_hand = [key for key, answer in code_of(name).items() if key in model and is_personal(answer)]
    by_hand = [key for key in by_hand if "gasnb." not in model[key]]
    right = model | {key: typed_numbers(model[key], names) for key in by_hand} | {"student-id": "STUDENT_ID = 'Ada'"}
    hand_in(course, name, "ada", copied, right)
    hand_in(course, name, "bob", copied, right)
    # Cy works in the released notebook, makes a mistake in every problem, and leaves the written answers untouched.
    wrong = {f"{key}-answer": model[f"{key}-answer"].replace(old, new) for key, old, new in MISTAKES[name]}
    hand_in(course, name, "cy", released, wrong | {"student-id": "STUDENT_ID = 'cy'"})

    nbgrader(graded, "autograde", name)
    with Gradebook(f"sqlite:///{graded / 'gradebook.db'}", "gasnb") as book:
        grades = {
            student: book.find_submission_notebook(name, name, student).grades for student in ("ada", "bob", "cy")
        }
        scores = {student: {grade.name: grade.auto_score for grade in grades[student]} for student in grades}
    unmarked = dict.fromkeys(points(name, by_hand=True))
    assert scores["ada"] == automatic | unmarked
    assert by_hand and scores["bob"] == automatic | unmarked | {key.replace("-answer", "-test"): 0 for key in by_hand}
    assert scores["cy"] == dict.fromkeys(automatic | unmarked, 0)
    assert "although the id typed is 'ada'" in (graded / f"autograded/bob/{name}/{name}.ipynb").read_text("utf-8")
