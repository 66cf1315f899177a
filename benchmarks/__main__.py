"""Run the benchmarks, and write the book's performance page.

    python -m benchmarks [NAME ...]

With names, only those sections of the page are measured again. "limits" runs only when it is named.
"""

import argparse
import os
import platform
import re
from importlib import import_module
from importlib.metadata import version
from inspect import cleandoc
from pathlib import Path

PAGE = Path(__file__).resolve().parent.parent / "nbs/guide/performance.md"
TITLES = {
    "accuracy": "Accuracy",
    "draws": "Draws",
    "hourly": "Hourly data",
    "release": "Against the first release",
    "scale": "Scale",
    "limits": "The largest panels",
    "startup": "Starting up",
    "hierarchical": "The hierarchical model",
    "score": "Score-driven models",
    "kalman": "The factor model",
    "penalised": "Penalised models",
    "classroom": "Classroom labs",
    "kernels": "Distance from the arithmetic minimum",
}
ONLY_BY_NAME = {"limits"}  # too long, and too large for many machines
LIBRARIES = ("numpy", "scipy", "pandas", "numba", "statsmodels", "scikit-learn", "arch")
INTRODUCTION = """# Performance

> Every measured figure, beside its peer

`make bench` writes this page, in about 40 minutes. Each peer runs in the same run as gasnb, on the same data, so trust
the ratios more than the seconds. Unless a section says *elapsed*, a time is the least CPU time of a few calls, with
compiled code already loaded and BLAS on one thread. Memory is the peak resident size of a fresh process.

Measured on {cores} cores of {processor}, with {system}, Python {python}, {libraries}.
"""


def introduction() -> str:
    found = re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text())
    return INTRODUCTION.format(
        cores=os.cpu_count(),
        processor=found[1] if found else f"a processor of type {platform.machine()}",
        system=platform.system(),
        python=platform.python_version(),
        libraries=", ".join(f"{name} {version(name)}" for name in LIBRARIES),
    )


def section(name: str) -> str:
    module, rows = import_module(f"benchmarks.{name}"), [("Task", "gasnb", "Peer", "Result", "Target"), ("---",) * 5]
    for row in module.run():
        print(" | ".join(row), flush=True)
        rows.append(row)
    used = [column for column in range(5) if any(row[column] for row in rows[2:])]
    table = "".join(f"| {' | '.join(row[column] for column in used)} |\n" for row in rows)
    return f"{cleandoc(module.__doc__ or '')}\n\n{table}\nRun alone: `python -m benchmarks {name}`.\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(TITLES))
    names = parser.parse_args().names or [name for name in TITLES if name not in ONLY_BY_NAME]
    if unknown := set(names) - TITLES.keys():
        parser.error(f"there is no benchmark {unknown.pop()!r}; choose from {', '.join(TITLES)}")
    for name in names:
        text = section(name)
        parts = re.split(r"\n## (.+)\n\n", PAGE.read_text(encoding="utf-8") if PAGE.exists() else "")
        sections = dict(zip(parts[1::2], parts[2::2], strict=True)) | {TITLES[name]: text}
        body = "".join(f"\n## {title}\n\n{sections[title]}" for title in TITLES.values() if title in sections)
        PAGE.write_text(introduction() + body, encoding="utf-8")


if __name__ == "__main__":
    main()
