"""docs/reference/ is the only full list of marts, columns, settings and codes, so it may not fall behind."""

import re

import pytest

from docs.generate import FOLDER, pages, problems
from lifetab.catalogue import input_tables, known_methods, known_settings
from lifetab.reading.sheets.title_keys import CONTEXT_KEYS
from support.database import ROOT
from support.manual import WRITTEN, text_of

ROW = re.compile(r"^\| `(\w+)` \| (.*?) \|", re.MULTILINE)
# The ways in which the readers name a code, in Python, in SQL and in a publisher's layout.
READERS_CODE = re.compile(
    r"""(?:Unreadable\(|super\(\).__init__\(|Finding\(\s*(?:"error"|"warning"|severity),|faults.append\(\s*\()"""
    r"""\s*f?"([\w{}]+)"|"(unreadable_[\w{}]+)"|'(\w+)'\)? as (?:fault_)?code|^ +code: (?!str$)(\w+)$""",
    re.MULTILINE,
)


def rows_under(page, heading):
    section = text_of(FOLDER / page).partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
    return dict(ROW.findall(section))


def test_the_reference_is_current():
    kept = {path.name: text_of(path) for path in FOLDER.iterdir()}
    due = pages()
    assert [name for name in kept | due if kept.get(name) != due.get(name)] == [], "Run make docs"


@pytest.mark.parametrize("table", sorted(input_tables()))
def test_every_column_is_listed(table):
    assert set(rows_under("input-tables.md", f"`{table}`")) == set(input_tables()[table].columns)


def test_every_setting_is_listed_once_with_its_default():
    listed = [(name, default.strip("`")) for name, default in ROW.findall(text_of(FOLDER / "settings.md"))]
    assert listed == [(name, row["default_value"] or "None") for name, row in known_settings().items()]


def test_every_mart_and_method_is_listed():
    headings = re.findall(r"^## `(\w+)`$", text_of(FOLDER / "marts.md"), re.MULTILINE)
    assert headings == sorted(path.stem for path in (ROOT / "models" / "marts").glob("*.sql"))
    listed = re.findall(r"^\| `(\w+)`", text_of(FOLDER / "methods.md"), re.MULTILINE)
    assert {row["method"] for row in known_methods()} <= set(listed)


def codes_of_readers():
    paths = [*(ROOT / "lifetab").rglob("*.py"), *(ROOT / "lifetab" / "reading").rglob("*.yml")]
    found = {"".join(groups) for path in paths for groups in READERS_CODE.findall(text_of(path))}
    # Any text is an area.
    return {code.format(key=key) for code in found for key in CONTEXT_KEYS} - {"unreadable_area"}


def test_every_code_is_listed_once():
    sql = "".join(text_of(path) for folder in ("models", "macros") for path in (ROOT / folder).rglob("*.sql"))
    of_models = set(re.findall(r"finding\(\s*'\w+',\s*'(\w+)'", sql))
    cautions = {line.partition(",")[0] for line in text_of(ROOT / "seeds/problem_codes.csv").splitlines()[1:]}
    listed = [name for name, _ in ROW.findall(text_of(FOLDER / "problems.md"))]
    assert sorted(listed) == sorted(of_models | cautions | codes_of_readers()), (
        "See docs/generate/meanings.yml"
    )


def test_every_code_has_a_meaning():
    assert [
        name for name, code in problems.known_codes().items() if not any([code.caution, *code.meanings])
    ] == []


def test_no_written_page_has_a_table_of_settings_or_codes():
    names = {*known_settings(), *problems.known_codes()} - {row["method"] for row in known_methods()}
    assert [
        (page.name, name) for page in WRITTEN for name, _ in ROW.findall(text_of(page)) if name in names
    ] == []
