"""Whole builds. Each takes seconds, so one holds many cases."""

import os
import resource
import signal
import subprocess
import sys
from types import SimpleNamespace

import duckdb
import numpy as np
import pandas as pd
import pytest

from support.database import Database
from support.synthetic import ABRIDGED, StablePopulation, by_age

TRUTH = StablePopulation()
RATES = TRUTH.rates(ABRIDGED).round(6)
LABELS = [
    "Below 1",
    "01-Apr",
    "05-Sep",
    "Oct-14",
    *(f"{age}-{age + 4}" for age in range(15, 85, 5)),
    "85 & above",
]
ODD_NAMES = ['Cox\'s "Bazar"', "{{ 1/0 }} {% if %}", "'); drop table x; --", "കോഴിക്കോട്"]
SIGNS = {"Tidy": 1, "Negative": np.where(np.array(ABRIDGED) == 5, -1, 1)}


def write_rates(path, *areas, rates=RATES):
    for number, area in enumerate(areas):
        by_age(ABRIDGED, area, mx=rates).to_csv(path, index=False, header=not number, mode="a")
    return path


@pytest.fixture(scope="module")
def mixed(lifetab, tmp_path_factory):
    """Good and bad populations in odd places, built over an earlier file that a client holds open."""
    home = tmp_path_factory.mktemp("build") / "it's {{ my }} [data] *é"
    inputs = home / "in put"
    inputs.mkdir(parents=True)
    write_rates(inputs / "{{ x }}'s.csv", "Clean", *ODD_NAMES)
    typed = [
        f"Typed;2011;F;{label};{1000 * rate:.3f}".replace(".", ",")
        for label, rate in zip(LABELS, RATES, strict=True)
    ]
    lines = ["Death rates", "", "District;Year;Gender;Age group;Death rate per 1000", *typed]
    lines += [line.replace("Typed", "Gap") for line in typed if "25-29" not in line]
    lines += [line.replace("Typed", "Slip").replace("30-34", "30-3A") for line in typed]
    lines += ["Typed;2011;F;All ages;7,1", "Typed;2011;F;0-4;9,9", "Source: invented"]
    (inputs / "typed.txt").write_text("\n".join(lines), encoding="utf-16")

    pd.concat(
        [by_age(ABRIDGED, area, deaths=1000 * RATES * sign, population=1000) for area, sign in SIGNS.items()]
    ).to_parquet(inputs / "tidy's {{ x }}.parquet", index=False)

    output = home / "main {{ o }}'.duckdb"
    with duckdb.connect(output) as connection:
        connection.execute("create table build_info as select '0.0' as product_version, 1 as format_version")
        connection.execute("create table mine as select 42 as answer")
    with duckdb.connect() as client:
        client.execute("attach '" + str(output).replace("'", "''") + "' as held (read_only)")
        result = lifetab(
            "build",
            "in put",
            "-o",
            output.name,
            "--set",
            "ax_rule=greville",
            "--memory-limit",
            "1GB",
            cwd=home,
        )
        still_open = client.execute("from held.mine").fetchall()
    return SimpleNamespace(result=result, database=Database(output), home=home, still_open=still_open)


def test_some_rejected_exits_1_and_says_which(mixed):
    assert mixed.result.returncode == 1, mixed.result.stderr
    errors = mixed.database.rows("problems", severity="error").set_index("area")
    assert dict(errors.code) == {"Gap": "missing_age", "Slip": "unreadable_age", "Negative": "bad_value"}
    assert (errors.file["Slip"], errors.row_number["Slip"]) == ("in put/typed.txt", 48)
    assert (errors.file["Negative"], errors.row_number["Negative"]) == ("in put/tidy's {{ x }}.parquet", 22)
    assert "30-3A" in mixed.result.stdout and "START" not in mixed.result.stdout


def test_a_typed_file_and_odd_names_give_the_clean_result(mixed):
    e0 = mixed.database.rows("life_expectancy", recommended=True).set_index("area").e0
    assert set(e0.index) == {"Clean", "Typed", "Tidy", *ODD_NAMES}
    assert e0["Clean"] == pytest.approx(TRUTH.ex(0), abs=0.2)
    assert list(e0) == pytest.approx([e0["Clean"]] * len(e0), abs=1e-9)
    assert f"{e0['Clean']:.2f}" in mixed.result.stdout


def test_the_build_is_recorded(mixed):
    info = mixed.database.row("build_info")
    assert "ax_rule=greville" in info.settings
    assert "{{ x }}'s.csv (death_rates, sha256 " in info.input_files


def test_the_client_and_the_users_table_survive(mixed):
    assert mixed.still_open == [(42,)]
    assert list(mixed.database.rows("mine").answer) == [42] and "mine" in mixed.result.stdout
    assert {path.name for path in mixed.home.iterdir()} == {"in put", mixed.database.path.name}


def test_the_starter_files_build_and_exit_0(lifetab, tmp_path):
    assert lifetab("init", "start", cwd=tmp_path).returncode == 0
    result = lifetab("build", "start", "--verbose", cwd=tmp_path)
    assert result.returncode == 0 and "START" in result.stdout, result.stdout[-2000:] + result.stderr
    database = Database(tmp_path / "lifetab.duckdb")
    for area in ("Example A", "Example B"):
        table = database.row("life_expectancy", area=area, sex="female", recommended=True)
        assert table.e0 == pytest.approx(75.6, abs=0.4)


@pytest.fixture
def earlier(mixed, tmp_path):
    """An earlier result, which the test must leave as it is, and alone in its folder."""
    (tmp_path / "out").mkdir()
    path, content = tmp_path / "out" / "earlier.duckdb", mixed.database.path.read_bytes()
    path.write_bytes(content)
    yield path
    assert path.read_bytes() == content
    assert list(path.parent.iterdir()) == [path]


def test_all_rejected_exits_2(lifetab, earlier, tmp_path):
    result = lifetab("build", write_rates(tmp_path / "rates.csv", "A", rates=1000 * RATES), "-o", earlier)
    assert result.returncode == 2
    assert "death_rate_per_1000" in result.stderr and "untouched" in result.stderr


def test_nothing_readable_exits_2(lifetab, earlier, tmp_path):
    (tmp_path / "rates.csv").write_text("area,period,age,mxx\nA,2011,0,0.1\n")
    result = lifetab("build", tmp_path / "rates.csv", "-o", earlier)
    assert (
        result.returncode == 2 and "rates.csv, row 1" in result.stderr and "meant to be mx" in result.stderr
    )


def test_a_disk_that_fills(lifetab, earlier, tmp_path):
    def allow_small_files_only():
        resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))

    rates = write_rates(tmp_path / "rates.csv", "A")
    result = lifetab("build", rates, "-o", earlier, preexec_fn=allow_small_files_only)
    assert result.returncode == 2 and "disk is full" in result.stderr


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGTERM])
def test_a_build_that_is_killed(environment, earlier, tmp_path, stop):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    command = [
        sys.executable,
        "-m",
        "lifetab",
        "build",
        write_rates(tmp_path / "r.csv", "A"),
        "-o",
        earlier,
        "-v",
    ]
    with subprocess.Popen(
        command, env=environment | {"TMPDIR": str(scratch)}, stdout=subprocess.PIPE, text=True
    ) as build:
        assert any("START" in line for line in build.stdout)
        os.kill(build.pid, stop)
    assert build.returncode in (-stop, 128 + stop)
    assert stop == signal.SIGKILL or not list(scratch.iterdir())
