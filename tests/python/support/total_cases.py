"""Synthetic parts for totals and units. Each case is a dataset, with the settings that it needs."""

import numpy as np
import pandas as pd

from support.synthetic import ABRIDGED, StablePopulation, by_age, one_row

FIVES = list(range(0, 90, 5))
SEXES = {"male": StablePopulation(level=1.3), "female": StablePopulation(level=0.9, growth=0.01)}
GRID = [
    (area, residence, sex, year)
    for area in ("East", "West")
    for residence in ("rural", "urban")
    for sex in SEXES
    for year in ("2011", "2012", "2013")
]


def counts(area, period="2011", sex="female", level=1.0, ages=ABRIDGED, **columns):
    truth = StablePopulation(level=level, births=10_000 * level)
    return by_age(
        ages, area, period, sex, deaths=truth.deaths(ages), population=truth.people(ages), **columns
    )


def census(area, period, scale, dataset="units", **columns):
    people = scale * SEXES["female"].people(FIVES, years_on=int(period) - 2001)
    return by_age(FIVES, area, period, population=people, parent_area="Land", dataset=dataset, **columns)


PARTS = pd.concat(
    counts(area, year, sex, 0.7 + number / 30, residence=residence, parent_area="Land", dataset="all")
    for number, (area, residence, sex, year) in enumerate(GRID)
)


def _deaths():
    yield PARTS
    by_hand = PARTS.groupby("age", as_index=False).agg(
        deaths=("deaths", "sum"), population=("population", "sum")
    )
    yield by_hand.assign(
        area="Land", period="2011-13", years=3, population=by_hand.population / 3, dataset="by hand"
    )
    yield counts("given", sex="both", level=2, dataset="sexes")
    yield counts("one sex", sex="male", dataset="sexes")
    for area in ("given", "grids", "faulty", "adjusted", "scenario"):
        yield counts(area, sex="male", level=1.2, dataset="sexes")
        female = counts(area, ages=range(101) if area == "grids" else ABRIDGED, dataset="sexes")
        yield female[female.age != 30] if area == "faulty" else female
    yield by_age([0], "scenario", deaths=0, population=10_000, scenario="no infant deaths", dataset="sexes")
    for area, years in {"North": ["2011", "2012", "2013"], "South": ["2011", "2013"]}.items():
        yield from (counts(area, year, parent_area="Land", dataset="gaps") for year in years)


def _rates():
    for sex, truth in SEXES.items():
        for area in ("uncounted", "counted"):
            yield by_age(ABRIDGED, area, sex=sex, mx=truth.rates(ABRIDGED), dataset="rates")
    for residence in ("rural", "urban"):
        yield by_age(
            ABRIDGED, "parts", mx=SEXES["male"].rates(ABRIDGED), residence=residence, dataset="rates"
        )


def _people():
    for sex, truth in SEXES.items():
        yield by_age(ABRIDGED, "counted", sex=sex, population=truth.people(ABRIDGED), dataset="rates")
    yield census("Old", "2001", 1.0, area_code="01")
    yield census("Old", "2011", 0.7, area_code="001")
    yield census("New", "2011", 0.3, area_code="002")
    yield census("Renamed", "2001", 1.0)
    yield census("Same", "2011", 1.0, area_code="003")
    for area in ("Divided", "Half"):
        yield from (census(area, year, 1.0) for year in ("2001", "2011"))


def _boundaries():
    rows = [
        ("2011", "New", "Old"),
        ("2001", "Renamed", "Same"),
        ("2011", "Divided", "Here"),
        ("2011", "Divided", "There"),
        ("2011", "Other half", "Half"),
    ]
    return pd.DataFrame(rows, columns=["period", "area", "unit"]).assign(parent_area="Land", dataset="units")


def _children():
    for sex, dying in {"male": 0.10, "female": 0.08}.items():
        born = 1000 * np.array([0.1, 0.6, 1.1, 1.5, 1.8, 2.0, 2.1])
        figures = {"women": 1000, "children_ever_born": born, "children_dead": dying * born}
        yield by_age(range(15, 50, 5), "mothers", sex=sex, dataset="sexes", **figures).rename(
            columns={"age": "mother_age"}
        )


def total_tables():
    asked = [
        ("all", "add_totals", "all"),
        ("all", "pool_years", "3"),
        ("sexes", "add_totals", "sex"),
        ("gaps", "add_totals", "areas"),
        ("gaps", "pool_years", "2"),
        ("rates", "add_totals", "all"),
    ]
    modelled = {"parent_area": "Odisha", "dataset": "sexes"}
    return {
        "deaths": list(_deaths()),
        "death_rates": list(_rates()),
        "population": list(_people()),
        "children": list(_children()),
        "boundaries": [_boundaries()],
        "indicators": [
            one_row("adjusted", sex="male", completeness=0.6, dataset="sexes"),
            one_row("modelled", sex="male", under_five_mortality_per_1000=70, **modelled),
            one_row("modelled", sex="female", under_five_mortality_per_1000=80, **modelled),
        ],
        "settings": [pd.DataFrame(asked, columns=["dataset", "setting", "value"])],
    }
