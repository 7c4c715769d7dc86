"""The synthetic censuses of examples/two_censuses. Run as a module, it writes them again."""

import numpy as np
import pandas as pd

from support.age_quality_cases import AGES, heaped
from support.database import ROOT
from support.synthetic import StablePopulation, by_age, one_row

FOLDER = ROOT / "examples" / "two_censuses"
AREA = "Example State"
TRUTHS = {"female": StablePopulation(level=1.7), "male": StablePopulation(level=1.9, births=105_000)}
MIGRANT_AGES = [0, *range(3, 73, 5)]
# Three per cent of the later census arrived in the decade, most of them young adults.
MIGRANT_SHARE = 0.03
MIGRANT_PATTERN = 0.15 * np.exp(-AGES / 15) + np.exp(-(((AGES - 27) / 10) ** 2))


def example_tables():
    population, migration, indicators = [], [], []
    for sex, truth in TRUTHS.items():
        natives = truth.people(AGES, years_on=10)
        migrants = (
            MIGRANT_SHARE / (1 - MIGRANT_SHARE) * natives.sum() * MIGRANT_PATTERN / MIGRANT_PATTERN.sum()
        )
        for year, people in (
            (1961, heaped(truth.people(AGES), 0.4)),
            (1971, heaped(natives + migrants, 0.3)),
        ):
            population.append(by_age(AGES, AREA, year, sex, population=people.round().astype(int)))
        arrivals = np.add.reduceat(migrants, MIGRANT_AGES).round().astype(int)
        migration.append(by_age(MIGRANT_AGES, AREA, "1961-71", sex, net_migrants=arrivals))
        for scenario, factor in (("base", 1), ("high_infant_mortality", 1.2)):
            infant = round(1000 * factor * (1 - truth.lx(1)))
            indicators.append(
                one_row(AREA, "1961-71", sex, scenario=scenario, infant_mortality_per_1000=infant)
            )
    return {
        "population": pd.concat(population, ignore_index=True),
        "migration": pd.concat(migration, ignore_index=True),
        "indicators": pd.concat(indicators, ignore_index=True),
        "settings": pd.DataFrame([{"area": AREA, "setting": "census_smoothing", "value": "census_1971"}]),
    }


if __name__ == "__main__":
    for name, table in example_tables().items():
        table.to_csv(FOLDER / f"{name}.csv", index=False)
