"""Synthetic censuses and life tables for the corrections, census_single_year and the expansion."""

from collections import defaultdict
from functools import cached_property

import numpy as np
import pandas as pd

from support.synthetic import ABRIDGED, FINE_AGES, STEP, StablePopulation, by_age, one_row

PERIOD = "2001-11"
GROUPS = list(range(0, 85, 5))
MIGRANT_GROUPS = [0, *range(3, 90, 5)]
TRUTH = StablePopulation(level=2)


class HeavyChildMortality(StablePopulation):
    """Many deaths at ages 1 to 9, and a hump at 24."""

    @cached_property
    def force(self):
        childhood = 0.2 * np.exp(-3 * FINE_AGES) + 0.04 * np.exp(-0.45 * FINE_AGES)
        hump = 0.002 * np.exp(-(((FINE_AGES - 24) / 8) ** 2))
        return self.level * (childhood + 0.001 + hump + 0.00015 * np.exp(0.08 * FINE_AGES))


class FallingInOldAge(StablePopulation):
    @cached_property
    def force(self):
        return TRUTH.force * np.exp(-0.15 * np.maximum(FINE_AGES - 55, 0))


class SlowingInOldAge(StablePopulation):
    @cached_property
    def force(self):
        return TRUTH.force * np.exp(-0.0016 * np.clip(FINE_AGES - 45, 0, 30) ** 2)


MIGRATING = {
    "Light": StablePopulation(growth=0.005, level=0.6),
    "Medium": StablePopulation(),
    "Heavy": StablePopulation(growth=0.01, level=3),
    "Heavy childhood": HeavyChildMortality(level=1.5),
    "Heavier childhood": HeavyChildMortality(growth=0.01, level=3),
}


def surviving_migrants(truth, ages):
    """Net arrivals alive at the later census: up to 6% of a cohort, most of them near age 28."""
    share = 0.01 + 0.05 * np.exp(-(((FINE_AGES - 28) / 12) ** 2))
    people = truth.births * np.exp(truth.growth * (10 - FINE_AGES)) * truth.survival
    return STEP * np.add.reduceat(share * people, [round(age / STEP) for age in ages])


class Cases:
    """Input tables, to which each case adds an area."""

    def __init__(self):
        self.tables = defaultdict(list)

    def censuses(self, area, truth=TRUTH, ages=GROUPS, sex="female", factor=1, added=0, year=2011, **first):
        self.tables["population"] += [
            by_age(ages, area, "2001", sex, population=truth.people(ages) * factor, **first),
            by_age(ages, area, str(year), sex, population=truth.people(ages, year - 2001) + added),
        ]

    def settings(self, area, **values):
        rows = {"area": area, "setting": list(values), "value": [str(value) for value in values.values()]}
        self.tables["settings"].append(pd.DataFrame(rows))

    def parameters(self, area, sex="female", **values):
        self.tables["parameters"] += [
            one_row(area, PERIOD, sex, method="census_corrections", parameter=name, value=value)
            for name, value in values.items()
        ]

    def migration(self, area, ages, **columns):
        self.tables["migration"].append(by_age(ages, area, PERIOD, **columns))

    def single_year(self, area, truth=TRUTH, q0=None, settings=None, **censuses):
        self.censuses(area, truth, **censuses)
        self.settings(area, census_single_year="yes", **settings or {})
        if q0 != "unknown":
            rate = 1000 * (q0 or 1 - truth.lx(1))
            self.tables["indicators"].append(one_row(area, PERIOD, infant_mortality_per_1000=rate))

    def supplied(self, area, truth=TRUTH, ages=ABRIDGED, period="2011"):
        lx, ex = [1e5 * truth.lx(age) for age in ages], [truth.ex(age) for age in ages]
        self.tables["life_tables"].append(by_age(ages, area, period, lx=lx, ex=ex))

    def expanded_rates(self, area, ages=ABRIDGED, changes=None, **settings):
        rates = dict(zip(ages, StablePopulation(growth=0).rates(ages), strict=True)) | (changes or {})
        self.tables["death_rates"].append(by_age(ages, area, mx=list(rates.values())))
        self.settings(area, single_year_tables="yes", **settings)


def add_corrections(cases):
    for area in [
        "Regrouped",
        "Stocks",
        "Survival",
        "Overdrawn",
        "Wrong sign",
        "Misspelt",
        "Half a stock",
        "Untouched",
    ]:
        cases.censuses(area)
    cases.migration("Regrouped", MIGRANT_GROUPS[:15], net_migrants=100.0 * np.arange(1, 16), kind="net")
    cases.migration("Regrouped", [0, 10, 20], net_migrants=[800, 400, 0], kind="displaced")
    cases.parameters(
        "Stocks",
        lifetime_immigrants_first=200_000,
        lifetime_immigrants_second=380_000,
        lifetime_emigrants_first=100_000,
        lifetime_emigrants_second=190_000,
    )
    cases.parameters("Survival", immigration_rate=0.02)
    cases.migration("Survival", GROUPS, immigrant_share=[0.5 * (age in (20, 50)) for age in GROUPS])
    cases.supplied("Survival", period=PERIOD)
    cases.migration("Overdrawn", [0, 5, 10], net_migrants=[0, 1e8, 0])
    cases.migration("Wrong sign", [0, 5, 10], net_migrants=[10, 10, 10], kind="emigrants")
    cases.parameters("Misspelt", overcuont=5)
    cases.parameters("Half a stock", lifetime_immigrants_first=1000)
    cases.migration("No censuses", [0, 5, 10], net_migrants=[10, 10, 10])

    counts = TRUTH.people(GROUPS)
    inflation = np.where(np.isin(GROUPS, [20, 25, 30]), 1.2, 1)
    cases.censuses("Inflated", factor=inflation, true_share=counts / counts.sum())
    cases.parameters("Inflated", overcount=(counts * (inflation - 1)).sum())
    cases.censuses("One sex")
    cases.parameters("One sex", sex="both", overcount=1000)


def add_single_year(cases):
    for area, truth in MIGRATING.items():
        cases.single_year(area, truth, factor=1.03, added=surviving_migrants(truth, GROUPS))
        cases.migration(area, MIGRANT_GROUPS, net_migrants=surviving_migrants(truth, MIGRANT_GROUPS))
        cases.parameters(area, overcount=0.03 * truth.people([0])[0])
        cases.single_year(f"{area}, original", truth, settings={"single_year_form": "original"})
    cases.single_year(
        "Uncorrected", added=surviving_migrants(TRUTH, GROUPS), settings={"single_year_form": "original"}
    )
    cases.single_year("Children missed", factor=np.where(np.array(GROUPS) == 0, 0.8, 1))
    cases.single_year("Single years", ages=list(range(101)))
    cases.single_year("Sprague", settings={"single_year_multipliers": "sprague", "tail_law": "gompertz"})
    cases.single_year("No infants", q0="unknown")
    cases.single_year("Too few infant deaths", q0=0.002)
    cases.single_year("Eight years", year=2009)
    cases.single_year("Open at 60", ages=GROUPS[:13])
    cases.single_year("Falling", FallingInOldAge())
    cases.single_year("Slowing", SlowingInOldAge())
    cases.single_year("Uneven", factor=np.where(np.array(GROUPS) == 5, 0.975, 1))
    cases.single_year("Late tail", settings={"tail_from_age": 90})
    cases.single_year("Nobody at 60", factor=np.where(np.array(GROUPS) == 60, 0, 1))


def add_expansions(cases):
    for law in ["kannisto", "gompertz", "makeham"]:
        cases.supplied(law)
        cases.settings(law, single_year_tables="yes", old_age_law=law, single_year_open_age=110)
    cases.expanded_rates("Midpoints", recommend="death_rates")
    cases.expanded_rates("Open at 70", ABRIDGED[:16])
    cases.expanded_rates("Open at 105", [0, 1, *range(5, 110, 5)])
    cases.expanded_rates("From 20", ABRIDGED[5:])
    cases.expanded_rates("Under five together", [0, *ABRIDGED[2:]])
    cases.expanded_rates("No deaths", changes={5: 0, 10: 0})
    cases.expanded_rates("Low open rate", changes={85: 0.09})
    cases.expanded_rates("Open at 45", ABRIDGED[:11])
    cases.expanded_rates("Half a blend", blend_from_age=20)
    cases.supplied("Not asked")
    cases.settings("Not asked", blend_from_age=20, blend_to_age=30)
    cases.supplied("Hump", HeavyChildMortality(), ages=list(range(101)))
    cases.settings("Hump", blend_from_age=12, blend_to_age=42)


def synthetic_tables():
    cases = Cases()
    for add in (add_corrections, add_single_year, add_expansions):
        add(cases)
    return cases.tables
