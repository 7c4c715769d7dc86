"""Two papers whose inputs are not printed, run whole and as published on real Census and SRS tables."""

import numpy as np
import pandas as pd
import pytest

from support.database import ROOT

KEYS = ["area", "sex"]
SHARE_RECORDED = 0.65


@pytest.fixture(scope="module")
def srs(outside):
    tables = pd.read_csv(outside / "india/srs_life_tables.csv").query("residence == 'total'")
    return tables[tables.groupby([*KEYS, "period"]).suspect.transform("count") == 0].drop(columns="suspect")


@pytest.fixture(scope="module")
def between_censuses(srs):
    return srs.query("period == '2004-08'")


def bhats_input(outside, tables):
    """Two censuses, rates at 0-4 to 70+ that miss a share of deaths from age 5, and infant mortality."""
    fives = tables.query("age != 1 and age <= 70").assign(years_above=lambda rows: rows.lx * rows.ex)
    columns = ["lx", "years_above"]
    within = fives[columns] - fives.groupby(KEYS)[columns].shift(-1).fillna(0)
    rates = fives[[*KEYS, "age"]].assign(
        mx=within.lx / within.years_above * np.where(fives.age >= 5, SHARE_RECORDED, 1)
    )
    infants = tables.query("age == 0").assign(infant_mortality_per_1000=lambda rows: 1000 * rows.qx)
    censuses = pd.read_csv(outside / "india/census_five_year_states.csv").query(
        "residence == 'total' and sex != 'both' and area in @tables.area"
    )
    keys = {"dataset": "bhat", "period": "2001-11"}
    return {
        "population": censuses.drop(columns="state_code").assign(dataset="bhat"),
        "death_rates": rates.assign(**keys),
        "indicators": [infants[[*KEYS, "infant_mortality_per_1000"]].assign(**keys)],
    }


@pytest.fixture(scope="module")
def real(build, outside, srs, between_censuses):
    tables = bhats_input(outside, between_censuses)
    tables["indicators"].append(
        pd.DataFrame([{"dataset": "curves", "area": "India", "period": "2005", "e0": 63.2}])
    )
    settings = [
        ("bhat", "completeness_method", "bennett_horiuchi"),
        ("bhat", "open_group_rounds", 1),
        ("curves", "curve_source", "fitted"),
        ("curves", "curve_form", "highest_r2"),
        ("curves", "curve_as_published", "yes"),
    ]
    return build(
        **tables,
        life_tables=srs.query("area == 'India' and period <= '2001-05'").assign(dataset="curves"),
        settings=pd.DataFrame(settings, columns=["dataset", "setting", "value"]),
    )


def test_bhats_path_restores_missed_deaths(real, between_censuses):
    truth = between_censuses.query("age == 5").set_index(KEYS).ex
    tables = real.rows("life_expectancy", dataset="bhat", method="death_rates")
    errors = tables.pivot(index=KEYS, columns="variant", values="e5").sub(truth, axis=0).abs()
    errors = errors.dropna(subset="adjusted")
    print(f"\n{len(errors)} of {len(truth)} adjusted; mean error of e5:\n{errors.mean().round(2)}")
    assert len(errors) >= len(truth) / 2
    assert errors.adjusted.mean() < errors.recorded.mean() / 2


def test_choudhury_and_sarmas_path_comes_near_their_table_7(real):
    """Their own series of both sexes is not printed; this one has every period, and the sexes apart."""
    printed = pd.read_csv(ROOT / "seeds/published/choudhury_sarma/choudhury_sarma_life_tables.csv")
    printed = printed.query("source_table == 'Table 7'").set_index("age")
    keys = {"dataset": "curves", "period": "2005", "method": "state_curves", "variant": "as_published"}
    built = real.rows("life_tables", **keys).set_index("age")
    errors = (built.lx / printed.lx - 1).dropna().abs()
    print(f"\nlx at {len(errors)} ages: largest relative error {errors.max():.3f}")
    assert len(errors) >= 15
    assert errors.max() < 0.05
