"""One build of synthetic censuses, and one of real files, shared by the tests of this folder."""

import pandas as pd
import pytest

from support.age_quality_cases import synthetic_populations, synthetic_settings

MYERS_RANGES = [(10, 89), (10, 69), (23, 82), (10, 99)]


@pytest.fixture(scope="session")
def censuses(build):
    return build(population=synthetic_populations(), settings=synthetic_settings())


@pytest.fixture(scope="session")
def real_censuses(build, outside):
    def read(name, dataset, **keys):
        frame = pd.read_csv(outside / name, dtype={"age": "Int64"}).rename(columns={"state": "parent_area"})
        return frame.drop(columns=["state_code", "district_code"], errors="ignore").assign(
            dataset=dataset, **keys
        )

    settings = [
        {
            "dataset": dataset,
            "area": area,
            "scenario": f"{blend} {start}-{end}",
            "setting": setting,
            "value": value,
        }
        for dataset, area in (("peers_single", None), ("states", "India"))
        for blend in ("pasex", "original")
        for start, end in MYERS_RANGES
        for setting, value in (("myers_blend", blend), ("myers_from_age", start), ("myers_to_age", end))
    ]
    districts = read("india/census_five_year_districts.csv", "districts")
    return build(
        population=[
            read("peers/single_year_population.csv", "peers_single", period=1991),
            read("peers/five_year_population.csv", "peers_five", period=1991),
            read("india/census_2011_single_year_states.csv", "states"),
            districts[districts.parent_area.isin(["Arunachal Pradesh", "Puducherry", "Kerala"])],
        ],
        settings=pd.DataFrame(settings),
    )
