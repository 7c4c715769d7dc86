import pandas as pd
import pytest

from support.single_year_cases import synthetic_tables


@pytest.fixture(scope="session")
def synthetic(build):
    return build(**synthetic_tables())


@pytest.fixture(scope="session")
def real(build, outside):
    """The 2001 and 2011 censuses of the states, raw and smoothed, and the SRS life tables of 2016-20."""
    censuses = pd.read_csv(outside / "india" / "census_five_year_states.csv").drop(columns="state_code")
    censuses = censuses[censuses.residence == "total"]
    srs = pd.read_csv(outside / "india" / "srs_life_tables.csv").query("period == '2016-20'")
    settings = pd.DataFrame(
        [
            ("raw", "census_single_year", "yes"),
            ("smoothed", "census_single_year", "yes"),
            ("smoothed", "census_smoothing", "strong"),
            ("smoothed", "single_year_form", "original"),
            ("original", "census_single_year", "yes"),
            ("original", "single_year_form", "original"),
            (None, "smoothings", "chosen"),
            (None, "single_year_tables", "yes"),
        ],
        columns=["dataset", "setting", "value"],
    )
    return build(
        population=[censuses.assign(dataset=name) for name in ("raw", "original", "smoothed")],
        life_tables=srs.drop(columns=["suspect", "qx"]).assign(dataset="srs"),
        settings=settings,
    )
