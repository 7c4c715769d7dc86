"""Keeps dbt's parsed project between runs. The cache only saves time, so no failure of it is reported."""

import hashlib
import os
import shutil
import sys
import uuid
from contextlib import suppress
from pathlib import Path

PARSE_FILE = "partial_parse.msgpack"
PARSED_FOLDERS = ("models", "macros", "seeds", "tests/generic")
ENTRIES_KEPT = 12


class ParseCache:
    def __init__(self, project: Path, *variant: str) -> None:
        digest = hashlib.sha256(repr((str(project), sys.prefix, variant)).encode(errors="replace"))
        files = [path for folder in PARSED_FOLDERS for path in (project / folder).rglob("*")]
        for path in sorted([*files, *project.glob("*.yml")]):
            if path.is_file():
                digest.update(os.fsencode(path) + path.read_bytes())
        self.name = f"{digest.hexdigest()[:32]}.msgpack"

    def restore(self, target: Path) -> None:
        with suppress(OSError, RuntimeError):
            shutil.copyfile(_cache_folder() / self.name, target / PARSE_FILE)
            os.utime(_cache_folder() / self.name)

    def save(self, target: Path) -> None:
        with suppress(OSError, RuntimeError):
            folder = _cache_folder()
            folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            # Renamed into place, so that a concurrent run never reads half a file.
            unfinished = folder / f"{uuid.uuid4().hex}.msgpack"
            shutil.copyfile(target / PARSE_FILE, unfinished)
            unfinished.replace(folder / self.name)
            for stale in sorted(folder.glob("*.msgpack"), key=os.path.getmtime)[:-ENTRIES_KEPT]:
                stale.unlink()


def _cache_folder() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base) / "lifetab"
