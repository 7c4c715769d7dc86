"""Text with only data under its header skips the reader of rows, and must come out the same."""

import random

import pytest

from lifetab.reading.sheets import data_rows, spool

HEADER = ["area", "note", "age", "deaths", "year"]
ODD_CELLS = [
    *("", '""', " A", "A ", "A\xa0", '"A, B"', '" A"', '"A ""B"""', 'A"', "#", "Total", "area", "NA"),
    *('"7"', "7.5", "2011", "1e3", "-", "É", '"A\nB"', "A,B", "A;B", "A\tB", "A\0"),
]


@pytest.mark.parametrize("delimiter", ",;\t")
def test_both_ways_give_the_same_rows_and_problems(stage, text, monkeypatch, delimiter):
    chance, paths, taken = random.Random(delimiter), [], []
    for number, odd in enumerate(ODD_CELLS):
        rows = [["A", "x", str(age), str(age + 3), str(1950 + number)] for age in range(4)]
        chance.choice(rows)[chance.randrange(4)] = odd
        lines = ["Females", *map(delimiter.join, [HEADER, *rows[:2], [], *rows[2:]])]
        paths.append(text(chance.choice(["\n", "\r\n"]).join(lines), f"{number}.csv"))

    def watched(*arguments):
        taken.append(spool.spool_text(*arguments))
        return taken[-1]

    monkeypatch.setattr(spool, "BLOCK_CHARACTERS", 20)
    monkeypatch.setattr(data_rows, "spool_text", watched)
    quick = stage(*paths)
    monkeypatch.setattr(data_rows, "spool_text", lambda *_: None)
    slow = stage(*paths)
    assert any(taken) and not all(taken)
    for name in ("deaths", "reading_problems"):
        assert quick.rows(name, *quick.tables[name]) == slow.rows(name, *slow.tables[name])
