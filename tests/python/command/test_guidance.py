"""check, init and the messages for slips on the command line."""

import re
import subprocess
import sys

import pandas as pd
import pytest

from lifetab.cli import main
from support.synthetic import by_age, one_row

FIVES = range(0, 85, 5)


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        code = main(arguments)
        printed = capsys.readouterr()
        return code, printed.out + printed.err

    return run


def census(year, ages=FIVES, area="Odisha"):
    return by_age(ages, area, str(year), population=100)


MODEL_TABLES = {"coale_demeny", "log_quadratic", "un_1982"}
COMPLETENESS = {"bennett_horiuchi", "ggb", "seg", "ggb_seg"}
TEN_YEARS = {"census_projection", "census_survival", "preston_bennett", "age_ratios", "smoothed_population"}


@pytest.mark.parametrize(
    ("frames", "expected"),
    [
        ([by_age(FIVES, "A", mx=0.01)], {"death_rates"}),
        ([by_age(FIVES, "A", deaths=1)], set()),
        (
            [by_age(FIVES, "A", mx=0.01), one_row("A", completeness=0.9)],
            {"death_rates", "death_rates, adjusted"},
        ),
        ([census(2011, range(101))], {"age_heaping", "age_ratios", "smoothed_population"}),
        ([census(2001, area="Orissa"), census(2011)], TEN_YEARS),
        ([census(2001, area="Goa"), census(2011)], {"age_ratios", "smoothed_population"}),
        ([census(2003), census(2011)], {"preston_bennett", "age_ratios", "smoothed_population"}),
        (
            [census(2001), census(2011), by_age(FIVES, "Odisha", "2001-11", deaths=1)],
            {*TEN_YEARS, *COMPLETENESS, "death_rates", "death_rates, adjusted", "small_area"},
        ),
        ([one_row("Elsewhere", e0=70)], MODEL_TABLES),
        (
            [one_row("Kerala", infant_mortality_per_1000=9)],
            MODEL_TABLES | {"state_curves", "state_anchored"},
        ),
        ([one_row("Lyon", parent_area="France", e0=80)], MODEL_TABLES),
        (
            [census(year, range(0, 60, 5)) for year in (2001, 2011)],
            TEN_YEARS - {"census_survival"},
        ),
        ([census(year, [0, 5, 15, 25, 45, 60]) for year in (2001, 2011)], set()),
        (
            [pd.concat(by_age(FIVES, "A", str(year), qx=0.1, ex=9) for year in (2001, 2002, 2003))],
            {"supplied", "brass_relational"},
        ),
    ],
)
def test_check_names_the_methods_that_the_data_allow(run, tmp_path, frames, expected):
    for number, frame in enumerate(frames):
        frame.to_csv(tmp_path / f"{number}.csv", index=False)
    code, printed = run("check", ".")
    allowed, _, lacking = printed.partition("These data allow")[2].partition("More would be needed")
    assert code == 0 and "child_mortality" in lacking
    assert (
        set(re.findall(r"^  (death_rates, adjusted|\w+).* \d+ population", allowed, re.MULTILINE)) == expected
    )
    assert len(list(tmp_path.iterdir())) == len(frames)


def test_check_warns_when_estimates_come_between_censuses(run, tmp_path):
    pd.concat([census(2001), census(2011)]).to_csv(tmp_path / "census.csv", index=False)
    estimates = pd.concat([census(2005), census(2010)])
    estimates.to_csv(tmp_path / "un.csv", index=False)
    printed = run("check", ".")[1]
    assert "censuses_too_close" in printed and "2001-2005 (1), 2005-2010 (1), 2010-2011 (1)" in printed
    estimates.assign(source="estimate").to_csv(tmp_path / "un.csv", index=False)
    printed = run("check", ".")[1]
    assert "Problems" not in printed and "pair up into 2001-2011 (1)\n" in printed


def test_check_exit_codes_and_a_misspelt_setting_in_a_file(run, tmp_path):
    (tmp_path / "settings.csv").write_text("setting,value\nax_rul,greville\n")
    assert run("check", ".")[0] == 2
    one_row("A", e0=70).to_csv(tmp_path / "e0.csv", index=False)
    code, printed = run("check", ".")
    assert code == 1 and "settings.csv, row 2" in printed and "Did you mean ax_rule?" in printed


def test_init_writes_files_that_check_accepts_and_never_overwrites(run, tmp_path):
    assert run("init", "new/folder")[0] == 0
    code, printed = run("check", "new/folder")
    assert code == 0 and "Problems" not in printed
    (tmp_path / "new/folder/deaths.csv").write_text("mine")
    assert run("init", "new/folder")[0] == 2
    assert (tmp_path / "new/folder/deaths.csv").read_text() == "mine"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--set", "ax_rul=greville"], "Did you mean ax_rule?"),
        (["--set", "ax_rule=grevile"], "Did you mean greville?"),
        (["--set", "adjust_from_age=2.5"], "whole number"),
        (["--set", "greville"], "NAME=VALUE"),
        (["--memory-limit", "lots"], "3GB"),
        (["--memory-limit", "1kB"], "at least"),
        (["--period", "2011"], "no file was given"),
        ([".", "--period", "last year"], "not a period"),
        ([".", "--encoding", "klingon"], "no such encoding"),
        (["nowhere.csv"], "no file or folder nowhere.csv"),
        (["-o", "."], "is a folder"),
    ],
)
def test_a_slip_gets_one_message(run, tmp_path, arguments, message):
    code, printed = run("build", *arguments)
    assert code == 2 and message in printed and printed.count("\n") == 1
    assert not list(tmp_path.iterdir())


def test_reading_imports_no_data_frame_library(environment, run):
    run("init", "start")
    script = "import sys, lifetab.cli; lifetab.cli.main(['check', 'start']); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True)
    assert "These data allow" in loaded.stdout
    assert not {"numpy", "pandas", "pyarrow"} & set(loaded.stdout.split())


def test_start_up_imports_nothing_heavy(environment):
    script = "import sys, lifetab.cli; lifetab.cli.make_parser(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True)
    assert "lifetab.commands.build" in loaded.stdout.split()
    assert not {"duckdb", "pandas", "pyarrow", "dbt"} & set(loaded.stdout.split())
