"""Trials of the two-census methods on India's censuses of 2001 and 2011, against the SRS's tables.

`python -m support.census_errors`, from tests/python, prints their errors and rewrites the seed.
Each trial is a dataset, and none sees the shipped tables.
"""

import os
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from support.database import ROOT, build_database

SEED = ROOT / "seeds/constants/census_errors.csv"
KEYS = ["area", "residence", "sex", "age"]
MAIN_VARIANTS = {
    "census_projection": "west",
    "preston_bennett": "west",
    "census_survival": "centred",
    "census_single_year": "graduated",
}
WEAK_WEIGHT = 0.2


def read_srs(outside):
    srs = pd.read_csv(outside / "india/srs_life_tables.csv")
    return srs[srs.suspect.isna()].drop(columns=["suspect", "qx"])


def trial_tables(outside):
    censuses = pd.read_csv(outside / "india/census_five_year_states.csv", dtype={"age": "Int64"})
    censuses, srs = censuses.drop(columns="state_code"), read_srs(outside)
    wholes, measured = censuses.query("residence == 'total'"), srs.query("residence == 'total'")
    survivors = measured.query("period == '2004-08'").pivot(index=["area", "sex"], columns="age", values="lx")
    childhood = pd.DataFrame(
        {
            "infant_mortality_per_1000": 1000 - survivors[1] / 100,
            "under_five_mortality_per_1000": 1000 - survivors[5] / 100,
        }
    )
    settings = [
        (None, "anchor_source", "given"),
        (None, "smoothings", "chosen"),
        (None, "gap_comparisons", "none"),
        ("alone", "census_single_year", "yes"),
        ("alone", "projection_as_published", "yes"),
    ]
    return {
        "population": [
            wholes.assign(dataset="states"),
            wholes.assign(dataset="alone"),
            censuses[censuses.area.isin(srs.area)].assign(dataset="parts"),
        ],
        "life_tables": [
            measured.query("area == 'India' and period == '2004-08'").assign(dataset="states"),
            # The states' rural and urban tables start in 2014-18. Their gaps are taken to have held.
            measured.query("period == '2014-18'").assign(dataset="parts", period="2001-11"),
        ],
        "indicators": childhood.reset_index().assign(dataset="alone", period="2001-11"),
        "settings": pd.DataFrame(settings, columns=["dataset", "setting", "value"]),
    }


class Trials:
    def __init__(self, database, outside):
        self.database, self.srs = database, read_srs(outside)
        self.long_series = set(self.srs.area[self.srs.period == "1995-99"])

    def against(self, period, **keys):
        """Ages to 80 of the quotable tables, beside the SRS's ex of `period`."""
        found = self.database.rows(
            """(select ages.* from life_tables as ages
            inner join life_expectancy as tables using (life_table_id)
            where not tables.do_not_quote and ages.age <= 80 and ages.period = '2001-11')""",
            **keys,
        )
        truth = self.srs[self.srs.period == period].set_index(KEYS).ex.rename("truth")
        return found.join(truth, on=KEYS, how="inner")

    def alone(self, method, variant):
        """India and the states with tables from 1995-99 on, from their censuses and child mortality."""
        found = self.against("2004-08", dataset="alone", method=method, variant=variant)
        return found[found.area.isin(self.long_series)]

    def states(self):
        """Those states from India's table, with the differences from India that b was fitted to."""
        found = self.against("2004-08", dataset="states", method="census_anchored")
        india = self.srs.query("area == 'India' and residence == 'total' and period == '2004-08'")
        moves = self.database.rows("census_anchored_estimates", dataset="states").set_index(["area", "sex"])
        moves["signal"] = moves.census_e5 - moves.anchor_census_e5
        return (
            found[found.area.isin(self.long_series)]
            .join(india.set_index(["sex", "age"]).ex.rename("anchor"), on=["sex", "age"])
            .join(moves[["signal", "census_weight"]], on=["area", "sex"])
        )

    def parts(self, residence):
        return self.against("2014-18", dataset="parts", method="census_anchored", residence=residence)

    def yearly_changes(self):
        """A tenth of each change of ln ex over the ten years around the censuses."""
        ex = self.srs.query("residence == 'total' and age <= 80").pivot(
            index=KEYS, columns="period", values="ex"
        )
        return (np.log(ex["2009-13"] / ex["1999-03"]) / 10).dropna()

    def variances(self):
        states = self.states()
        errors = {
            **{method: log_errors(self.alone(method, variant)) for method, variant in MAIN_VARIANTS.items()},
            "large_area": log_errors(states),
            "small_area": log_errors(reweighted(states, WEAK_WEIGHT)),
            **{residence: log_errors(self.parts(residence)) for residence in ("rural", "urban")},
            "year": self.yearly_changes(),
        }
        squares = {name: (error**2).groupby("age").mean() for name, error in errors.items()}
        return pd.concat(squares, names=["error_of"]).rename("variance").reset_index()


def log_errors(found):
    return np.log(found.ex / found.truth).set_axis(pd.Index(found.age, name="age"))


def fitted_weight(states):
    at_five = states[states.age == 5]
    return (at_five.signal * (at_five.truth - at_five.anchor)).sum() / (at_five.signal**2).sum()


def reweighted(states, weight):
    """The tables under another b: exact at age 5, and to first order at the others."""
    return states.assign(ex=states.anchor + (states.ex - states.anchor) * weight / states.census_weight)


def each_left_out(found, refit=lambda rows, others: rows):
    """Each area's figures, with limits from the errors of the other areas alone."""
    parts = []
    for area, own in found.groupby("area"):
        others = found[found.area != area]
        variance = (log_errors(refit(others, others)) ** 2).groupby("age").mean()
        rows, spread = refit(own, others), np.exp(1.96 * np.sqrt(own.age.map(variance)))
        parts.append(rows.assign(ex_lower=rows.ex / spread, ex_upper=rows.ex * spread))
    return pd.concat(parts)


def states_left_out(trials):
    return each_left_out(trials.states(), lambda rows, others: reweighted(rows, fitted_weight(others)))


def summary(found, age):
    rows = found[found.age == age]
    error, holds = (rows.ex - rows.truth).abs(), rows.truth.between(rows.ex_lower, rows.ex_upper)
    return pd.Series(
        {
            "tables": len(rows),
            "mean_error": error.mean(),
            "largest_error": error.max(),
            "held": holds.sum(),
            "width": (rows.ex_upper - rows.ex_lower).median(),
        }
    )


def main():
    outside = Path(os.environ["LIFETAB_OUTSIDE"])
    with tempfile.TemporaryDirectory() as folder:
        trials = Trials(build_database(Path(folder), trial_tables(outside)), outside)
        trials.variances().to_csv(SEED, index=False, float_format="%.4g", lineterminator="\n")
        results = {
            "census_anchored": states_left_out(trials),
            **{residence: each_left_out(trials.parts(residence)) for residence in ("rural", "urban")},
            **{method: each_left_out(trials.alone(method, name)) for method, name in MAIN_VARIANTS.items()},
        }
        print(f"b = {fitted_weight(trials.states()):.3f}")
    rows = {(name, f"e{age}"): summary(found, age) for name, found in results.items() for age in (0, 5)}
    print(pd.DataFrame(rows).T.round(2).to_string())


if __name__ == "__main__":
    main()
