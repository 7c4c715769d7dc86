"""Two synthetic censuses and the deaths recorded between them. Each case is an area."""

from dataclasses import dataclass, field
from itertools import product

import numpy as np
import pandas as pd

from support.projected_population import ProjectedPopulation
from support.synthetic import ABRIDGED, by_age, one_row

TRUTH = ProjectedPopulation()
FIVES = list(range(0, 90, 5))


@dataclass
class Case:
    """`share` of the deaths from age 5 is recorded, and the two censuses count `coverage` of the people."""

    truth: ProjectedPopulation = TRUTH
    share: float = 0.8
    coverage: tuple = (1, 1)
    ages: list = field(default_factory=lambda: ABRIDGED)
    census_ages: list | None = None
    as_rates: bool = False
    migration_as: str | None = None
    death_period: str | None = None
    settings: dict = field(default_factory=dict)
    indicators: dict = field(default_factory=dict)

    def tables(self, area):
        truth, census_ages = self.truth, self.census_ages or self.ages
        last_year = int(2001 + truth.years)
        period = self.death_period or f"2001-{last_year}"
        for year, date, people, coverage in zip(
            (2001, last_year),
            (2001, 2001 + truth.years),
            truth.censuses(census_ages),
            self.coverage,
            strict=True,
        ):
            yield (
                "population",
                by_age(census_ages, area, year, population=coverage * people, census_date=date),
            )
        recorded = np.where(np.array(self.ages) >= 5, self.share, 1)
        if self.as_rates:
            yield "death_rates", by_age(self.ages, area, period, mx=recorded * truth.rates(self.ages))
        else:
            deaths = recorded * truth.deaths(self.ages)
            yield "deaths", by_age(self.ages, area, period, deaths=deaths, years=truth.years)
        if self.migration_as == "table":
            yield "migration", by_age(FIVES, area, period, net_migrants=truth.migrants(FIVES))
        if self.indicators:
            yield "indicators", one_row(area, period, **self.indicators)
        if self.settings:
            yield (
                "settings",
                pd.DataFrame(self.settings.items(), columns=["setting", "value"]).assign(area=area),
            )


INFLOW, OUTFLOW = ProjectedPopulation(migration=0.005), ProjectedPopulation(migration=-0.005)

KNOWN_TRUTH = {
    **{
        f"growth {growth} share {share} coverage {first} {second}": Case(
            ProjectedPopulation(growth=growth), share, (first, second)
        )
        for growth, share, (first, second) in product(
            (0.01, 0.025), (0.5, 0.8, 0.95), ((1, 1), (0.96, 1), (1, 0.96))
        )
    },
    **{f"{years} years": Case(ProjectedPopulation(years), coverage=(0.96, 1)) for years in (5, 8.5, 15)},
    "single years": Case(ages=list(range(101)), coverage=(0.96, 1)),
    "open at 70": Case(ages=FIVES[:15], coverage=(0.96, 1)),
    "censuses to 80": Case(census_ages=FIVES[:17]),
    "rates": Case(as_rates=True, coverage=(0.96, 1)),
    "rates to 85, censuses to 80": Case(as_rates=True, census_ages=FIVES[:17]),
    "20 years": Case(ProjectedPopulation(20)),
    "inflow": Case(INFLOW, migration_as="table"),
    "outflow": Case(OUTFLOW, migration_as="table", coverage=(0.96, 1)),
    "inflow as a rate": Case(INFLOW, indicators={"net_migration_percent": 0.5}),
    "inflow given twice": Case(INFLOW, migration_as="table", indicators={"net_migration_percent": 0.5}),
}

AWKWARD = {
    "rates to 85, censuses to 70": Case(as_rates=True, census_ages=FIVES[:15]),
    "own range unfit": Case(
        ProjectedPopulation(migration=-0.02),
        1,
        settings={"completeness_age_from": 15, "completeness_age_to": 35},
    ),
    "counted twice": Case(share=2),
    "inflow not given": Case(INFLOW),
    "strong inflow not given": Case(ProjectedPopulation(migration=0.02)),
    "boundary changed": Case(coverage=(1, 0.85)),
    "boundary changed, half recorded": Case(share=0.5, coverage=(1, 0.85)),
    "coarse": Case(ages=[0, 5, 15, 25, 45, 60]),
    "empty group": Case(coverage=(np.array(ABRIDGED) != 40, 1)),
    "no adult deaths": Case(share=0),
    "all recorded": Case(share=1, coverage=(0.96, 1)),
    "last year only": Case(death_period="2010"),
    "own range": Case(settings={"completeness_age_from": 20, "completeness_age_to": 64}),
    "narrow range": Case(settings={"completeness_age_from": 40, "completeness_age_to": 50}),
    "seg asked for": Case(settings={"completeness_method": "seg"}),
    "not adjusted": Case(settings={"completeness_method": "none"}),
    "given": Case(indicators={"completeness": 0.7}),
}


def registration_tables():
    for area, case in (KNOWN_TRUTH | AWKWARD).items():
        yield from case.tables(area)
