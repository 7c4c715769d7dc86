"""The two real censuses of every district, and the report on them, beside the last release's."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.everyday import against_release, real_file
from benchmarks.installations import ours_and_release
from benchmarks.measuring import Result


def measure(scratch: Path) -> Iterator[Result]:
    if censuses := real_file("census_five_year_districts.csv"):
        ours_and_release(scratch.parent)[1].lifetab("build", censuses, "-o", scratch / "fills_cache.duckdb")
        yield against_release(
            scratch, "two censuses of every district", lambda each: each.build(censuses), 0.5, 1
        )
        yield against_release(
            scratch, "the report on them", lambda each: each.lifetab("report", each.output), 0.5, 1
        )
