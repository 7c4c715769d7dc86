"""docs/input-tables.md is the only full list of columns and settings, so it may not fall behind."""

import re

import pytest

from lifetab.catalogue import input_tables, known_settings
from support.database import ROOT

PAGE = (ROOT / "docs" / "input-tables.md").read_text(encoding="utf-8")


def rows_under(heading):
    section = PAGE.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
    return dict(re.findall(r"^\| `(\w+)` \| (.*?) \|", section, re.MULTILINE))


@pytest.mark.parametrize("table", sorted(set(input_tables()) - {"settings"}))
def test_every_column_is_listed(table):
    assert set(rows_under(f"`{table}`")) == set(input_tables()[table].columns)


def test_every_setting_is_listed_with_its_default():
    listed = {name: default.strip("`") for name, default in rows_under("Settings").items()}
    assert listed == {name: row["default_value"] or "None" for name, row in known_settings().items()}
