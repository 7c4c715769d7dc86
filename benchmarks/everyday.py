"""Everyday builds beside the last release's."""

import os
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from benchmarks.installations import Installation, ours_and_release
from benchmarks.measuring import Result, best_times
from lifetab.installation import project_folder

STARTER = project_folder() / "examples" / "starter"
ONE_TABLE = STARTER / "death_rates.csv"


def real_file(name: str) -> Path | None:
    folder = os.environ.get("LIFETAB_OUTSIDE")
    if not folder:
        print(f"LIFETAB_OUTSIDE is not set, so {name} is left out.")
    return Path(folder, "india", name) if folder else None


def against_release(
    scratch: Path, what: str, work: Callable[[Installation], None], at_most: float | None, repeats: int = 3
) -> Result:
    ours, theirs = best_times(
        *(partial(work, each) for each in ours_and_release(scratch.parent)), repeats=repeats
    )
    return Result(
        f"of the release's time: {what}",
        f"{ours:.1f} s against {theirs:.1f} s",
        ours / theirs,
        at_most=at_most,
    )


def file_size(scratch: Path, what: str, at_most: float) -> Result:
    ours, theirs = (each.output.stat().st_size / 1e6 for each in ours_and_release(scratch.parent))
    return Result(f"MB: the file of {what}", f"The release's has {theirs:.0f} MB", ours, at_most=at_most)


def measure(scratch: Path) -> Iterator[Result]:
    compare = partial(against_release, scratch)
    yield compare(
        "the first build after installing", lambda each: each.build(STARTER, is_first_use=True), 0.2, 1
    )
    yield compare("the starter", lambda each: each.build(STARTER), 0.25)
    yield compare("a small file of death rates", lambda each: each.build(ONE_TABLE), None)
    yield file_size(scratch, "that small build", 6)
    yield compare("lifetab check on that file", lambda each: each.lifetab("check", ONE_TABLE), None)
    if survey := real_file("ahs_2012_13_district_mortality.csv"):
        yield compare("the Annual Health Survey's districts", lambda each: each.build(survey), 0.4)
        yield file_size(scratch, "the survey's districts", 25)
