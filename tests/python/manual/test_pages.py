"""The written pages are short, and their links lead somewhere."""

import re

import pytest

from support.database import ROOT
from support.manual import FENCED, WRITTEN, text_of

MOST_WORDS = 15_000
PAGES = [*WRITTEN, *sorted((ROOT / "docs/reference").glob("*.md")), *sorted(ROOT.glob("examples/*/*.md"))]


def prose(page):
    return FENCED.sub("", text_of(page))


def links(page):
    """The file and the heading of each link within the project."""
    targets = [target.partition("#") for target in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page))]
    return [((page.parent / file).resolve() if file else page, heading) for file, _, heading in targets]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_written_pages_are_short():
    """Counted as `wc -w` does, with code and the bars of tables."""
    assert sum(len(text_of(page).split()) for page in WRITTEN) <= MOST_WORDS


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    assert [file for file, _ in links(page) if not file.exists()] == []
    assert [
        (file, heading) for file, heading in links(page) if heading and heading not in anchors(file)
    ] == []


def test_the_readme_leads_to_every_page():
    assert set((ROOT / "docs").rglob("*.md")) <= {file for file, _ in links(ROOT / "README.md")}


def test_the_source_names_no_missing_page():
    folders = ("lifetab", "models", "macros", "seeds", "examples", "benchmarks", "tests", ".ci")
    sources = [path for folder in folders for path in (ROOT / folder).rglob("*") if path.is_file()]
    texts = [
        path.read_bytes() for path in sources if path.suffix in ("", ".py", ".sql", ".yml", ".md", ".html")
    ]
    named = {name.decode() for text in texts for name in re.findall(rb"docs/[\w/-]+\.md", text)}
    assert named and [name for name in named if not (ROOT / name).is_file()] == []


def test_the_readmes_errors_are_rows_of_the_full_table():
    rows = text_of(ROOT / "README.md").partition("\n| Damage |")[2].partition("\n\n")[0].splitlines()[2:]
    assert rows and [row for row in rows if f"\n{row}" not in text_of(ROOT / "docs/accuracy.md")] == []
