"""This checkout and the last release, each installed from its wheel beside the same dependencies."""

import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from tempfile import mkdtemp

from benchmarks.measuring import run
from lifetab.installation import project_folder

RELEASE = "5ef15e1a885ba7f7623d3af9eef2e6c6a4a1c370"


@dataclass(frozen=True)
class Installation:
    folder: Path

    def lifetab(self, *arguments: object, is_first_use: bool = False) -> None:
        cache_folder = mkdtemp(dir=self.folder) if is_first_use else str(self.folder / "cache")
        variables = {"PYTHONPATH": str(self.folder / "packages"), "XDG_CACHE_HOME": cache_folder}
        # Real files have rows that are rejected.
        exit_codes = (0,) if arguments[0] == "report" else (0, 1)
        run([sys.executable, "-P", "-m", "lifetab", *arguments], variables, exit_codes)

    def build(self, source: Path, is_first_use: bool = False) -> None:
        self.output.unlink(missing_ok=True)
        self.lifetab("build", source, "-o", self.output, is_first_use=is_first_use)

    @property
    def output(self) -> Path:
        return self.folder / "built.duckdb"


@cache
def ours_and_release(scratch: Path) -> tuple[Installation, Installation]:
    source = scratch / "release_source"
    run(["git", "clone", "--quiet", "--no-checkout", project_folder(), source])
    run(["git", "-C", source, "checkout", "--quiet", RELEASE])
    return _install(project_folder(), scratch / "ours"), _install(source, scratch / "release")


def _install(source: Path, folder: Path) -> Installation:
    options = ["--quiet", "--no-deps", "--no-build-isolation", "--target", folder / "packages"]
    run([sys.executable, "-m", "pip", "install", *options, source])
    return Installation(folder)
