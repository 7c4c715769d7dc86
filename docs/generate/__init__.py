"""Writes docs/reference/ from the project's YAML, seeds, messages and argument parsers."""

from pathlib import Path

from docs.generate import commands, input_tables, marts, methods, problems, settings

FOLDER = Path(__file__).resolve().parents[1] / "reference"
NOTICE = "<!-- Written by `make docs`. Edit its sources, not this file. -->"


def pages() -> dict[str, str]:
    """The text of each page, by file name."""
    blocks = {
        "commands.md": commands.page(),
        "input-tables.md": input_tables.page(),
        "marts.md": marts.page(),
        "methods.md": methods.page(),
        "problems.md": problems.page(),
        "settings.md": settings.page(),
    }
    return {name: "\n\n".join([NOTICE, *filter(None, page)]) + "\n" for name, page in blocks.items()}
