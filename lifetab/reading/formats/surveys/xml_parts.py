"""The XML files inside a workbook's archive."""

import posixpath
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat
from zipfile import ZipFile

Attributes = dict[str, str]


@lru_cache(maxsize=1_000)
def local(name: str) -> str:
    return name.rpartition(":")[2]


def parse(
    archive: ZipFile,
    member: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    with archive.open(member) as stream:
        while chunk := stream.read(1 << 20):
            parser.Parse(chunk)


def member_named(archive: ZipFile, ending: str) -> str | None:
    return next((name for name in archive.namelist() if name.lower().endswith(ending.lower())), None)


def sheet_members(archive: ZipFile, workbook: str) -> dict[str, str]:
    """The member of the archive that each relationship of an Excel workbook points to."""
    folder, name = posixpath.split(workbook)
    targets = {}

    def start(_: str, attributes: Attributes) -> None:
        target = posixpath.normpath(attributes.get("Target", "")).lstrip("/")
        if found := member_named(archive, f"{folder}/{target}") or member_named(archive, target):
            targets[attributes.get("Id", "")] = found

    if relationships := member_named(archive, f"_rels/{name}.rels"):
        parse(archive, relationships, start)
    return targets
