"""`gasnb.impute` at the limits on series, on dates and on cells, each run in a fresh process.

The panels are the correlated autoregressions of the section on scale, of series x dates. Times are CPU times, summed
over all cores, and include validation and one band. `make bench` leaves this section as it is, since it takes about
ten minutes and needs 14 GB of memory.
"""

from collections.abc import Iterator

from benchmarks.scale import large_panel
from benchmarks.timing import Row, show
from gasnb.panel.checks import MAX_CELLS, MAX_DATES, MAX_SERIES


def run() -> Iterator[Row]:
    "Both the longest panel and the widest have the most cells too."
    yield large_panel(MAX_DATES, MAX_CELLS // MAX_DATES, labelled=True)
    yield large_panel(MAX_CELLS // MAX_SERIES, MAX_SERIES, labelled=True)


if __name__ == "__main__":
    show(run())
