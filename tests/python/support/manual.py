"""The manual's pages, and the blocks of code in them."""

import re

from support.database import ROOT

WRITTEN = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCED = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.DOTALL | re.MULTILINE)


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks(page):
    """Each block's language and code, in order."""
    return FENCED.findall(text_of(page))
