"""Marts, stored macros and the ids of life tables."""

POPULATION = ["dataset", "parent_area", "area", "residence", "period", "sex", "scenario"]
MACRO_CALLS = {
    "life_table": "'{0}/death_rates.csv'",
    "life_expectancy_gap": "'{0}/death_rates.csv', '{0}/death_rates.csv'",
    "age_heaping": "'{0}/population.csv'",
    "age_sex_accuracy": "'{0}/population.csv'",
}


def rows(frame):
    return set(frame.fillna("").itertuples(index=False, name=None))


def assert_starts_with_columns(database, relation, released):
    described = database.query(f"describe from {relation}")[["column_name", "column_type"]]
    assert described.values.tolist()[: len(released)] == released[["column", "type"]].values.tolist(), (
        relation
    )


def test_marts_keep_their_columns_and_types_in_order(starter_today, recorded):
    for mart, released in recorded("mart_columns").groupby("mart"):
        assert_starts_with_columns(starter_today, mart, released)


def test_macros_keep_their_parameters_in_order(starter_today, recorded):
    stored = starter_today.query(
        "select function_name, parameters from duckdb_functions() where not internal"
    )
    parameters = dict(stored.values)
    for macro, listed in recorded("macros").values:
        released = listed.split("|")
        assert list(parameters[macro][: len(released)]) == released


def test_macros_keep_their_columns_and_types_in_order(starter_today, recorded, starter):
    for macro, released in recorded("macro_columns").groupby("macro"):
        call = f"{macro}({MACRO_CALLS[macro].format(starter.as_posix())})"
        assert_starts_with_columns(starter_today, call, released)


def test_the_starters_tables_keep_their_ids(starter_today, recorded):
    released = recorded("starter_ids")
    assert rows(released) - rows(starter_today.rows("life_expectancy")[released.columns]) == set()


def test_the_shipped_tables_keep_their_ids(papers, recorded):
    """One table of each paper, method and variant."""
    released = recorded("shipped_ids")
    assert rows(released) - rows(papers.rows("life_expectancy")[released.columns]) == set()


def test_no_default_adds_a_population_or_a_second_recommended_table(starter_today, recorded):
    released = rows(recorded("starter_ids")[POPULATION])
    tables = starter_today.rows("life_expectancy")
    assert rows(tables[POPULATION]) == released
    assert tables.recommended.sum() == len(released)
