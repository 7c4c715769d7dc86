"""Everyday builds beside dbt's own start: a `dbt build` of one seed, with its parse reused."""

import os
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measuring import Result, best_times, lifetab_build, run, seconds
from benchmarks.synthetic import DISTRICTS, write_district_mortality
from lifetab.installation import project_folder


def build_one_seed(scratch: Path) -> None:
    project = project_folder()
    folders = [
        "--project-dir",
        project,
        "--profiles-dir",
        project,
        "--target-path",
        scratch,
        "--log-path",
        scratch,
    ]
    variables = {
        "LIFETAB_DATABASE": str(scratch / "seed.duckdb"),
        "LIFETAB_PROJECT": str(project),
        # Storing the macros is lifetab's work, and would flatter the ratio.
        "LIFETAB_HAS_MACROS": "1",
    }
    run([Path(sys.executable).with_name("dbt"), "build", "--select", "methods", *folders], variables)


def measure(scratch: Path) -> Iterator[Result]:
    sources = {
        "a small file of death rates": project_folder() / "examples/starter/death_rates.csv",
        f"child mortality in {DISTRICTS} districts": write_district_mortality(scratch / "indicators.csv"),
    }
    builds = [partial(lifetab_build, source, scratch / "everyday.duckdb") for source in sources.values()]
    os.environ["XDG_CACHE_HOME"] = str(scratch.parent / "fresh_cache")
    first_use = seconds(builds[0])
    build_one_seed(scratch)
    start, *times = best_times(partial(build_one_seed, scratch), *builds)
    for name, time in zip(sources, times, strict=True):
        yield Result(
            f"times dbt's start: {name}", f"{time:.1f} s against {start:.1f} s", time / start, at_most=3
        )
    yield Result(
        "times dbt's start: the first build after installing", f"{first_use:.0f} s", first_use / start
    )
