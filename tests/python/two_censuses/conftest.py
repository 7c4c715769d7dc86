"""One build of synthetic pairs of censuses, and one of real files, shared by the tests of this folder."""

import pandas as pd
import pytest

from support.census_cases import case_tables

CHOICES = {"family": ["north", "east", "south"], "census_smoothing": ["united_nations", "strong"]}


@pytest.fixture(scope="session")
def pairs(build):
    return build(**case_tables())


@pytest.fixture(scope="session")
def real_pairs(build, outside):
    def india(tier):
        frame = pd.read_csv(outside / f"india/census_five_year_{tier}.csv", dtype={"age": "Int64"})
        frame = frame.drop(columns=["state_code", "district_code"], errors="ignore")
        return frame.rename(columns={"state": "parent_area"}).assign(dataset=tier)

    wholes = india("states").query("residence == 'total'").assign(dataset="districts")
    peers = pd.read_csv(outside / "peers/two_censuses.csv")
    peer_censuses = [
        peers[["area", "sex", "age"]].assign(
            dataset="peers", period=peers[f"date_{census}"], population=peers[f"population_{census}"]
        )
        for census in (1, 2)
    ]
    settings = [
        {"dataset": "states", "residence": "total", "scenario": value, "setting": setting, "value": value}
        for setting, values in CHOICES.items()
        for value in values
    ]
    return build(
        population=[india("states"), india("districts"), wholes, *peer_censuses],
        settings=pd.DataFrame(
            [
                *settings,
                {"setting": "smoothings", "value": "chosen"},
                {"setting": "gap_comparisons", "value": "none"},
            ]
        ),
    )
