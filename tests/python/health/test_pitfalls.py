"""Synthetic causes and prevalence, written as people write them and given as data frames."""

import numpy as np
import pandas as pd
import pytest

import lifetab

AGES = np.array([0, 1, *range(5, 90, 5)])
RATES = 0.04 * (AGES == 0) + 0.001 + 0.0001 * np.exp(0.085 * AGES)
TOTALS = ["All causes (A00-Y89)", "All-cause", "All causes of death", "Total (all causes)"]


def causes(area, rows):
    return pd.DataFrame(rows, columns=["age", "cause", "deaths"]).assign(area=area, period="2020")


def prevalence(area, ages):
    return pd.DataFrame({"area": area, "period": "2020", "age": ages, "condition": "ill", "prevalence": 0.1})


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    tables = {
        "causes": pd.concat(
            [
                *(causes(total, [(0, total, 40), (0, "heart", 10)]) for total in TOTALS),
                causes("spelt twice", [(0, "heart", 1), (0, "lung", 3), (50, "Heart", 1), (50, "lung", 3)]),
                causes("half a total", [(0, "all", 4), (0, "heart", 1), (50, "heart", 1)]),
            ]
        ),
        "prevalence": pd.concat(
            [prevalence("gap", ["0-14", "15-29", "60+"]), prevalence("closed", ["0-59", "60-69"])]
        ),
    }
    rates = [
        pd.DataFrame({"area": area, "period": "2020", "age": AGES, "mx": RATES})
        for area in pd.concat(tables.values()).area.unique()
    ]
    output = tmp_path_factory.mktemp("pitfalls") / "pitfalls.duckdb"
    with pytest.warns(UserWarning, match="rejected"):
        return lifetab.build(death_rates=pd.concat(rates), **tables, output=output)


@pytest.mark.parametrize("area", [*TOTALS, "spelt twice"])
def test_a_quarter_die_of_one_cause(built, area):
    found = built.causes_of_death[built.causes_of_death.area == area].set_index("cause")
    assert len(found) == 2 and found.probability_of_dying["heart"] == pytest.approx(0.25)


def test_a_total_at_some_ages_and_a_gap_between_bands_are_refused(built):
    errors = built.problems.query("severity == 'error'").set_index("area").message
    assert set(errors.index) == {"half a total", "gap"}
    assert "at age 50" in errors["half a total"] and "ends at 30" in errors["gap"]


def test_a_closed_last_band_is_noted_beside_the_figure(built):
    assert built.healthy_life_expectancy.note.str.contains("read as 60 and over").all()


def test_the_macro_standardises_the_rates_or_counts_of_a_rare_cause(built, tmp_path):
    """The same rate at every age is the standardised rate, whatever the standard."""
    for name, figures in (("counts", {"deaths": 5, "population": 1e5}), ("rates", {"mx": 0.003})):
        pd.DataFrame({"age": AGES, **figures}).to_csv(path := tmp_path / f"{name}.csv", index=False)
        ((rate,),) = built.sql(
            f"select standardised_rate_per_100000 from standardised_rates('{path}')"
        ).fetchall()
        assert rate == pytest.approx(5 if name == "counts" else 300)
