"""Malaker and Guha Roy's whole path, as published, on the SRS's tables: they print none of theirs."""

import numpy as np
import pandas as pd

from support.database import ROOT

PERIODS = ["1976-80", "1981-85", "1986-90", "1991-95"]
AGES = np.arange(5, 70, 5)


def logit(q):
    return np.log(q / (1 - q)) / 2


def test_indias_tables_are_fitted_and_projected_by_the_papers_rules(build, outside):
    srs = pd.read_csv(outside / "india/srs_life_tables.csv")
    srs = srs.query("area == 'India' and residence == 'total' and sex == 'female'")
    settings = {
        "brass_as_published": "yes",
        "brass_standard": "general",
        "brass_level_trend": "quadratic",
        "brass_until": 2000,
    }
    database = build(
        life_tables=srs[srs.period.isin(PERIODS)].drop(columns=["suspect", "qx"]),
        settings=pd.DataFrame(settings.items(), columns=["setting", "value"]),
    )

    standard = pd.read_csv(ROOT / "seeds/constants/brass_general_standard.csv").set_index("age").iloc[:, 0]
    survivors = 1 / (1 + np.exp(2 * standard))
    y = logit(1 - survivors[AGES + 5].to_numpy() / survivors[AGES].to_numpy())
    lx = srs.pivot(index="period", columns="age", values="lx").loc[PERIODS]
    b, a = np.polyfit(y, logit(1 - lx[AGES + 5].to_numpy() / lx[AGES].to_numpy()).T, 1)
    level, shape = (
        np.polyval(np.polyfit(range(4), values, degree), 4) for values, degree in ((a, 2), (b, 1))
    )

    projected = database.rows("life_tables", period_start=1996, variant="as_published").set_index("age")
    np.testing.assert_allclose(logit(projected.qx[AGES]), level + shape * y, atol=1e-6)
    assert abs(projected.ex[0] - srs.query("period == '1996-00' and age == 0").ex.item()) < 2
