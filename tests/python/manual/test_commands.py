"""Follows each page as a reader does: its commands, then its queries on the file that it last built.

A page that builds nothing starts from the first result. A command's comment gives any exit code but 0.
"""

import re
import shlex
import shutil
from contextlib import chdir
from pathlib import Path

import duckdb
import pytest

from lifetab.cli import main, make_parser
from support.database import ROOT
from support.manual import WRITTEN, blocks, text_of

DOCS = ROOT / "docs"
ON_EXAMPLES = [
    "registered-deaths",
    "small-areas",
    "health-measures",
    "report",
    "python",
    "files",
    "upgrading",
]
ON_REAL_FILES = ["districts", "two-censuses", "forecasts"]


def commands(code):
    """The arguments and the exit code of each call of lifetab."""
    for line in code.replace("\\\n", " ").splitlines():
        program, *arguments = shlex.split(line, comments=True) or [""]
        if program == "lifetab":
            stated = re.search(r"# exits with (\d)", line)
            yield arguments, int(stated[1]) if stated else 0


def follow(page_blocks):
    database, done = Path("lifetab.duckdb"), 0
    for language, code in page_blocks:
        if language == "sh":
            for arguments, exit_code in commands(code):
                assert main(arguments) == exit_code, arguments
                if arguments[0] == "build":
                    database = make_parser().parse_args(arguments).output or Path("lifetab.duckdb")
        elif language == "sql":
            with duckdb.connect(database, read_only=True) as connection:
                for statement in connection.extract_statements(code):
                    assert connection.execute(statement).fetchall(), statement.query
        elif language == "python":
            exec(code, {})
        done += language in ("sh", "sql", "python")
    assert done


@pytest.fixture(scope="module")
def first_result(tmp_path_factory):
    folder = tmp_path_factory.mktemp("first-result")
    with chdir(folder):
        follow(blocks(DOCS / "first-result.md"))
    return folder


@pytest.fixture
def after_first_result(first_result, tmp_path, monkeypatch):
    shutil.copytree(first_result, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def calls(page):
    return [call for language, code in blocks(page) if language == "sh" for call in commands(code)]


def test_the_first_result_is_the_readmes(first_result):
    assert (first_result / "lifetab.html").is_file()
    assert calls(ROOT / "README.md") and all(
        call in calls(DOCS / "first-result.md") for call in calls(ROOT / "README.md")
    )


@pytest.mark.parametrize("name", ON_EXAMPLES)
def test_a_page_on_the_examples(name, after_first_result):
    follow(blocks(DOCS / f"{name}.md"))


@pytest.mark.parametrize("name", ON_REAL_FILES)
def test_a_page_on_real_files(name, outside, tmp_path, monkeypatch):
    page = DOCS / f"{name}.md"
    for path in (outside / "india").rglob("*.*"):
        if any(path.name in arguments for arguments, _ in calls(page)):
            shutil.copy(path, tmp_path)
    monkeypatch.chdir(tmp_path)
    follow(blocks(page))


def test_the_calls_of_the_stored_macros(after_first_result):
    """test_clients.py asks that page's questions, each of which starts with a comment."""
    follow([block for block in blocks(DOCS / "sql-and-bi.md") if not block[1].startswith("--")])


def test_the_replications_query_and_counts(papers):
    page = DOCS / "replication.md"
    (query,) = [code for language, code in blocks(page) if language == "sql"]
    tables = papers.query(query)
    counts = tables.groupby("paper")[["cells", "from_inputs", "from_intermediates", "fed_in"]].sum()
    counts["others"] = counts.cells - counts.from_inputs - counts.from_intermediates - counts.fed_in
    for row in [*counts.values, counts.sum()]:
        assert " | ".join(f"{int(count):,}" for count in row) in text_of(page)
    assert all(f" {int(count):,} " in " ".join(text_of(ROOT / "README.md").split()) for count in counts.sum())


@pytest.mark.parametrize("page", WRITTEN, ids=lambda page: page.name)
def test_every_command_has_its_options_and_every_target_exists(page):
    """For those too that take minutes, or a cluster, and that other tests and .ci run."""
    for arguments, _ in calls(page):
        make_parser().parse_args(arguments)
    targets = set(re.findall(r"(?:^|`)make ([a-z]+)", text_of(page), re.MULTILINE))
    assert targets <= set(re.findall(r"^([a-z]+):", text_of(ROOT / "Makefile"), re.MULTILINE))
