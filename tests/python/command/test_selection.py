"""`lifetab build` skips models. Whole builds show that it loses nothing by that."""

import pandas as pd

from lifetab.building.selection import Model, fed_models, given_tables, read_models
from support.database import ROOT

MODELS = {
    "input_keys": Model([], [""], []),
    "populations": Model(["input_keys"], [], []),
    "keyed_deaths": Model(["input_keys"], ["deaths"], []),
    "keyed_children": Model(["input_keys"], ["children"], []),
    "child_mortality": Model(["keyed_children", "populations", "a_seed"], [], []),
    "rates": Model(["keyed_deaths", "populations"], [], []),
    "completeness": Model(["rates"], [], [["deaths", "death_rates"], ["population"]]),
}


def test_a_model_runs_when_its_input_is_given():
    from_deaths = {"input_keys", "populations", "keyed_deaths", "rates"}
    assert fed_models(MODELS, {"deaths"}) == from_deaths
    assert fed_models(MODELS, {"deaths", "population"}) == from_deaths | {"completeness"}
    assert "child_mortality" in fed_models(MODELS, {"children"})


def row_counts(database, names):
    tables = database.query("select table_schema, table_name from information_schema.tables")
    counts = [
        f"select '{name}' as name, count(*) as total from {schema}.{name}"
        for schema, name in tables.itertuples(index=False)
        if name in names
    ]
    return dict(database.query(" union all ".join(counts)).itertuples(index=False))


def test_skipped_models_gain_no_rows_in_any_whole_build(build, built):
    """Runs last, so that it sees the builds of all other tests."""
    without_input = build(settings=pd.DataFrame(columns=["setting", "value"]))
    keys = {"area": "Synthetic", "period": "2001-11"}
    rates = pd.read_csv(ROOT / "examples/starter/death_rates.csv")
    build(
        death_rates=rates,
        indicators=pd.DataFrame([keys | {"completeness": 0.9, "e0": 60}]),
        migration=pd.DataFrame([keys | {"age": age, "net_migrants": 10} for age in (0, 20)]),
        parameters=pd.DataFrame([keys | {"method": "unknown", "parameter": "unknown", "value": 1}]),
    )
    models = read_models(ROOT / "target/pytest/manifest.json")
    for database in built:
        tables = given_tables(database.path.with_name("data"))
        skipped = models.keys() - fed_models(models, tables)
        if skipped:
            assert row_counts(database, skipped) == row_counts(without_input, skipped), sorted(tables)
    assert len(skipped) > 50
