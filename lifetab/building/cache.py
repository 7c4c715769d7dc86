"""Keeps between runs what depends on the project alone. It only saves time, so its failures are silent."""

import hashlib
import importlib.util
import os
import sys
import uuid
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

PROJECT_FOLDERS = ("models", "macros", "seeds", "python_udfs", "tests/generic")
PACKAGES = ("dbt-core", "dbt-duckdb", "duckdb")
ENTRIES_KEPT = 12


class ProjectCache:
    """The `files` of a scratch folder, for this very project. None of them may hold a user's data."""

    def __init__(self, project: Path, files: Sequence[str], variant: str = "") -> None:
        self.files = files
        identity = (str(project), sys.prefix, [version(name) for name in PACKAGES], files, variant)
        digest = hashlib.sha256(repr(identity).encode(errors="replace"))
        paths = [path for folder in PROJECT_FOLDERS for path in (project / folder).rglob("*")]
        for path in sorted([*paths, *project.glob("*.yml")]):
            if path.is_file() and path.suffix != ".pyc":
                digest.update(os.fsencode(path) + path.read_bytes())
        self.name = f"{digest.hexdigest()[:32]}.zip"

    def restore(self, scratch: Path) -> bool:
        try:
            with zipfile.ZipFile(_cache_folder() / self.name) as archive:
                archive.extractall(scratch, self.files)
        except (OSError, RuntimeError, KeyError, EOFError, zipfile.BadZipFile):
            for name in self.files:
                (scratch / name).unlink(missing_ok=True)
            return False
        with suppress(OSError):
            os.utime(_cache_folder() / self.name)
        return True

    def save(self, scratch: Path) -> None:
        with suppress(OSError, RuntimeError):
            folder = _cache_folder()
            folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            # Renamed into place, so that a concurrent run never reads half a file.
            unfinished = folder / f"{uuid.uuid4().hex}.zip"
            with zipfile.ZipFile(unfinished, "w") as archive:
                for name in self.files:
                    archive.write(scratch / name, name)
            unfinished.replace(folder / self.name)
            for stale in sorted(folder.glob("*.zip"), key=os.path.getmtime)[:-ENTRIES_KEPT]:
                stale.unlink()


def bytecode_variables() -> dict[str, str]:
    """Keeps a child Python from writing into the installation, without its compiling dbt on every run."""
    installed = importlib.util.find_spec("agate")  # one of dbt's packages, and quick to find
    if installed and installed.cached and not Path(installed.cached).exists():
        # uv installs no bytecode.
        with suppress(RuntimeError):
            return {
                "PYTHONPYCACHEPREFIX": str(_cache_folder().absolute() / "bytecode"),
                "PYTHONDONTWRITEBYTECODE": "",
            }
    return {"PYTHONDONTWRITEBYTECODE": "1"}


def _cache_folder() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base) / "lifetab"
