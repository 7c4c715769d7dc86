"""Input tables, their columns, and settings."""

import re
import shutil

import pandas as pd
import pytest

from support.database import Database

USABLE = {
    "age": 0,
    "mother_age": 20,
    "source": "census",
    "census_date": "2011-03-01",
    "new_sample": "false",
    "kind": "displaced",
    "method": "brass_relational",
    "parameter": "a",
}


def allowed_values(setting):
    if setting.allowed_values in ("integer", "number"):
        return [setting.minimum, setting.maximum]
    return ["Kerala"] if setting.allowed_values == "text" else setting.allowed_values.split("|")


@pytest.fixture(scope="module")
def columns(recorded):
    return recorded("input_columns").query("table != 'settings'")


@pytest.fixture(scope="module")
def folder(tmp_path_factory, starter, recorded, columns):
    """Good rates; for each column of figures, an area with a word there; and every value of every setting."""
    folder = tmp_path_factory.mktemp("inputs")
    shutil.copy(starter / "death_rates.csv", folder / "good_rates.csv")
    for table, own in columns.groupby("table"):
        usable = {column: USABLE.get(column, 1) for column in own.column}
        rows = [
            {"area": f"{table} {column}", "period": 2011, **usable, column: "many"}
            for column in own.column[own.type != "string"]
        ]
        rows.append({"area": table, "period": 2011, **usable})
        pd.DataFrame(rows).to_csv(folder / f"{table}.csv", index=False)
    settings = [
        (f"Nowhere {number}", setting.setting, value)
        for setting in recorded("settings").itertuples()
        for number, value in enumerate(allowed_values(setting))
    ]
    settings.append(("Elsewhere", "ax_rule", "not_a_rule"))
    pd.DataFrame(settings, columns=["area", "setting", "value"]).to_csv(folder / "settings.csv", index=False)
    return folder


@pytest.fixture(scope="module")
def partly_built(command, folder, tmp_path_factory):
    output = tmp_path_factory.mktemp("partly") / "out.duckdb"
    return command("build", folder, "-o", output), Database(output)


def test_exit_code_1_means_that_the_rest_was_written(partly_built):
    outcome, database = partly_built
    assert outcome.exit_code == 1, outcome.said
    assert len(database.rows("life_expectancy", area="Example A", recommended=True)) == 2


def test_check_names_every_table_and_column_of_text_and_exits_with_1(command, folder, columns):
    outcome = command("check", folder)
    assert outcome.exit_code == 1
    for table, own in columns.groupby("table"):
        assert f"{table}.csv as {table}" in outcome.said
        listed = re.search(rf"\b{table}\.csv: .*\n *columns: (.*)", outcome.said)[1]
        assert set(own.column[own.type == "string"]) <= set(re.findall(r"\w+", listed)), table


def test_every_column_of_figures_reaches_the_build(partly_built, columns):
    errors = partly_built[1].rows("problems", severity="error")
    refused = set(errors.area[errors.message.str.contains("many")])
    figures = columns.query("type != 'string'")
    assert set(figures.table + " " + figures.column) - refused == set()


def test_every_allowed_value_of_a_setting_is_accepted(partly_built):
    errors = partly_built[1].query("from problems where severity = 'error' and file like '%settings.csv'")
    assert ["not_a_rule" in message for message in errors.message] == [True], list(errors.message)


def test_settings_keep_their_defaults(partly_built, recorded):
    in_force = partly_built[1].row("build_info").settings.split("; ")
    defaults = dict(label.split("=", 1) for label in in_force if " for " not in label)
    released = dict(recorded("settings")[["setting", "default_value"]].values)
    assert {name: defaults.get(name, "") for name in released} == released
