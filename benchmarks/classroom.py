"""How long each classroom lab takes to answer a control, from the new value to the finished picture."""

import time
from collections.abc import Iterator
from statistics import median
from typing import Any

from benchmarks.timing import Row, duration, show
from gasnb.classroom import LABS


def _other_values(control: Any) -> list[Any]:
    "Values that a student can reach with this control, the extremes among them."
    if isinstance(control.value, bool):
        return [not control.value]
    if hasattr(control, "options"):
        return [option[1] if isinstance(option, tuple) else option for option in control.options]
    if isinstance(control.value, tuple):
        return [(control.min, control.min + control.step), (control.min, control.max)]
    return [control.min, type(control.value)((control.min + control.max) / 2), control.max]


def run() -> Iterator[Row]:
    "Controls keep their last value, so the later moves are timed with the earlier sliders at their largest."
    for name, build in LABS.items():
        lab = build()
        times = []
        for key, control in lab.controls.items():  # loads every kernel that the lab can reach
            start_value = control.value
            for value in _other_values(control) if not hasattr(control, "max") else []:
                lab.set(**{key: value})
            control.value = start_value
        for key, control in lab.controls.items():
            for value in _other_values(control):
                start = time.process_time()
                lab.set(**{key: value})
                times.append(time.process_time() - start)
        slowest = f"slowest of {len(times)} moves: {duration(max(times))}"
        yield Row(f"Redraw of lab {name}", duration(median(times)), result=slowest, target="under 300 ms")


if __name__ == "__main__":
    show(run())
