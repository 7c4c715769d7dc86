"""Finds the plan of the project as it stands: the one in the wheel, one made earlier, or a new one."""

import hashlib
import os
import shutil
import tempfile
import uuid
import zipfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from lifetab.installation import project_folder
from lifetab.plan.steps import Plan

PROJECT_FOLDERS = ("models", "macros", "seeds", "python_udfs", "tests/generic")
SHIPPED_FOLDER = "plan"
FILES_KEPT = 60
UNUSABLE = (OSError, RuntimeError, ValueError, zipfile.BadZipFile)


def current_plan(
    on_compiling: Callable[[], None] = lambda: None, with_tests: bool = False, engine: str = "duckdb"
) -> Plan:
    """`with_tests` adds dbt's data tests as steps, which a build does not run."""
    project = project_folder()
    name = plan_name(project, with_tests, engine)
    with suppress(*UNUSABLE):
        return Plan((project / SHIPPED_FOLDER / name).read_bytes())
    with suppress(*UNUSABLE):
        path = max(cache_folder().glob(f"*-{name}"))
        archive = path.read_bytes()
        if path.name == _checked_name(archive, name):
            with suppress(OSError):
                os.utime(path)
            return Plan(archive)
        path.unlink()
    on_compiling()
    return _compile_and_keep(project, name, with_tests, engine)


def plan_name(project: Path, with_tests: bool = False, engine: str = "duckdb") -> str:
    """Changes with any file that a plan is made from, but not with the place of the project."""
    folders = [project / name for name in (*PROJECT_FOLDERS, *["tests/singular"] * with_tests)]
    digest = hashlib.sha256((project / "dbt_project.yml").read_bytes() + repr((with_tests, engine)).encode())
    for folder in (*folders, Path(__file__).parent):
        for name, path in sorted(_files_in(folder)):
            digest.update(name.encode(errors="replace") + path.read_bytes())
    return f"{digest.hexdigest()[:32]}.zip"


def _files_in(folder: Path) -> list[tuple[str, Path]]:
    start = len(str(folder))
    return [
        (f"{parent[start:]}/{name}".replace(os.sep, "/"), Path(parent, name))
        for parent, _, names in os.walk(folder)
        for name in names
        if not name.startswith(".") and not parent.endswith("__pycache__")
    ]


def _compile_and_keep(project: Path, name: str, with_tests: bool, engine: str) -> Plan:
    """The cache only saves time, so its failures are silent. It holds none of a user's data."""
    from lifetab.plan.compiling import REUSED_FILES, compile_plan

    owner = hashlib.sha256(os.fsencode(project / engine)).hexdigest()[:16]
    with tempfile.TemporaryDirectory(prefix="lifetab-") as folder:
        scratch = Path(folder)
        for file in REUSED_FILES:
            with suppress(OSError, RuntimeError):
                shutil.copyfile(cache_folder() / f"{owner}-{file}", scratch / file)
        try:
            plan = compile_plan(project, scratch, with_tests, engine)
        finally:
            for file in REUSED_FILES:
                with suppress(OSError, RuntimeError):
                    _keep(scratch / file, f"{owner}-{file}")
        with suppress(OSError, RuntimeError):
            (scratch / name).write_bytes(plan.archive)
            _keep(scratch / name, _checked_name(plan.archive, name))
            for stale in sorted(cache_folder().iterdir(), key=os.path.getmtime)[:-FILES_KEPT]:
                if stale.is_file():
                    stale.unlink()
    return plan


def _checked_name(archive: bytes, name: str) -> str:
    """With a checksum, so that a damaged plan is made again rather than found out halfway through a build."""
    return f"{zlib.crc32(archive):08x}-{name}"


def _keep(file: Path, name: str) -> None:
    cache_folder().mkdir(parents=True, exist_ok=True, mode=0o700)
    # Renamed into place, so that a concurrent run never reads half a file.
    unfinished = cache_folder() / f"{uuid.uuid4().hex}.tmp"
    shutil.copyfile(file, unfinished)
    unfinished.replace(cache_folder() / name)


def cache_folder() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base) / "lifetab"
