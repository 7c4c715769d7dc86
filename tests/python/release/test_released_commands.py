"""Commands, options and exit codes."""

import re

import pytest

from support.database import Database


def test_every_command_has_its_options_and_their_choices(command, recorded):
    for name, options in recorded("options").groupby("command"):
        outcome = command(name, "--help")
        assert outcome.exit_code == 0
        choices = {choice for listed in options.choices if listed for choice in listed.split("|")}
        assert {*options.option, *choices} <= set(re.findall(r"[\w-]+", outcome.said)), name


def test_version(command):
    outcome = command("--version")
    assert outcome.exit_code == 0
    assert re.fullmatch(r"lifetab \d+\.\d+\.\d+\S*\n", outcome.said)


def test_init_writes_files_that_check_reads_and_never_overwrites_them(command, tmp_path):
    assert command("init", tmp_path / "mine").exit_code == 0
    assert command("check", tmp_path / "mine").exit_code == 0
    assert command("init", tmp_path / "mine").exit_code == 2


def test_the_reading_options_reach_a_build(command, starter, tmp_path):
    rates = (starter / "death_rates.csv").read_text().replace("period,", "").replace("2016-20,", "")
    (tmp_path / "rates.csv").write_text(rates.replace("Example A", "Пример"), encoding="cp1251")
    reading = [tmp_path / "rates.csv", "--period", "2011-15", "--encoding", "cp1251"]
    reading += ["--set", "ax_rule=greville", "--set", "a0_rule=chiang"]
    assert command("check", *reading).exit_code == 0
    building = ["--output", tmp_path / "out.duckdb", "--memory-limit", "1GB", "--engine", "duckdb", "-v"]
    assert command("build", *reading, *building).exit_code == 0
    built = Database(tmp_path / "out.duckdb")
    infants = built.row("life_tables", area="Пример", period="2011-15", sex="male", age=0, recommended=True)
    assert infants.ax == pytest.approx(0.1)
    assert "ax_rule=greville" in built.row("build_info").settings.split("; ")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("check absent.csv", "absent.csv"),
        ("check empty.csv", "empty.csv"),
        ("build absent.csv", "absent.csv"),
        ("build empty.csv", "empty.csv"),
        ("build --set ax_rule=other", "ax_rule"),
        ("build --memory-limit 1MB", "100MB"),
        ("build --master local[1]", "--engine spark"),
        ("build -o empty.csv", "not a lifetab database"),
        ("report", "lifetab.duckdb"),
        ("export -o tables.xlsx", "lifetab.duckdb"),
        ("refit absent.csv -o seeds", "absent.csv"),
        ("backtest absent.csv --errors errors.csv", "absent.csv"),
        ("unknown", "unknown"),
    ],
)
def test_exit_code_2_means_that_nothing_was_written(command, tmp_path, monkeypatch, line, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "empty.csv").touch()
    outcome = command(*line.split())
    assert outcome.exit_code == 2
    assert cause in outcome.said
    assert [(path.name, path.stat().st_size) for path in tmp_path.iterdir()] == [("empty.csv", 0)]
