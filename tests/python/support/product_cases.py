"""Synthetic input for the tests of the stored macros, the report and the exports."""

import numpy as np
import pandas as pd

from support.synthetic import ABRIDGED, StablePopulation, by_age

TRUTH = StablePopulation(growth=0)
GROWING = StablePopulation()
SCRIPT = "</title></svg><script>window.ran = 1</script> $x^$ & बिहार"
FORMULA = '=HYPERLINK("x", "y")'
DISTRICTS = 640
FIVE_YEAR = list(range(0, 85, 5))


def rates(area, ages=ABRIDGED, changes=(), times=1, **keys):
    mx = [dict(changes).get(age, times * rate) for age, rate in zip(ages, TRUTH.rates(ages), strict=True)]
    return by_age(ages, area, mx=mx, **keys)


def near_the_limits():
    """Abridged rates on both sides of each bound of life_table's short cut."""
    random = np.random.default_rng(8)
    for number in range(400):
        ages = [0, 1, *range(5, random.choice([75, 80, 85, 90, 105, 110]), 5)]
        mx = TRUTH.rates(ages) * np.exp(random.choice([0, 0, -1.8, 1.5]) * random.random())
        if number % 2:
            mx[random.integers(len(ages))] *= random.choice([0, 0.3, 0.6, 3, 8, 40, -1])
        sex = random.choice(["male", "female", "both"])
        yield by_age(ages, f"random {number}", sex=sex, mx=mx, dataset="random").sample(
            frac=1, random_state=random
        )


def awkward_rates():
    yield rates("single years", list(range(101)))
    yield rates("first group 0-4", FIVE_YEAR)
    yield rates("from 20").query("age >= 20")
    yield rates("without 25").query("age != 25")
    yield rates("25 as 30").replace({"age": {25: 30}})
    yield rates("half an age").astype({"age": float}).replace({"age": {25: 25.5}})
    yield from (rates(f"rate {rate}", changes={30: rate}) for rate in (np.nan, np.inf, "unknown"))
    yield rates("per 1000 as mx", times=1000)
    yield by_age(ABRIDGED, "per 1000", death_rate_per_1000=1000 * TRUTH.rates(ABRIDGED))
    yield by_age(ABRIDGED, "proportion as per 1000", death_rate_per_1000=TRUTH.rates(ABRIDGED))
    yield rates("two units", death_rate_per_1000=5)
    yield rates("overlap", age_width=5)
    yield from (rates("spelt twice", sex=sex) for sex in ("female", "Female"))
    yield from (rates("Orissa"), rates("bad sex", sex="woman"), rates("bad period", period="last year"))
    yield from (rates("bad residence", residence="town"), rates(None))
    yield from (rates("scenarios"), rates("scenarios", times=0.9, scenario="lower"))
    yield from (rates("short cut", times=0.05, changes={85: 0.2}), rates("long lives", times=0.1))


def death_rates():
    awkward = pd.concat(awkward_rates()).assign(dataset="awkward")
    districts = [
        rates(f"District {number}", times=0.6 + number / 1000, sex=sex, parent_area=f"State {number % 32}")
        for number in range(DISTRICTS)
        for sex in ("male", "female")
    ]
    names = [
        rates(name, times=times, parent_area="State 0") for name, times in ((SCRIPT, 1.5), (FORMULA, 1.4))
    ]
    return pd.concat([*names, awkward, *near_the_limits(), *districts])


def counts(area, truth=TRUTH, ages=ABRIDGED, times=1, **keys):
    return by_age(ages, area, deaths=times * truth.deaths(ages), population=truth.people(ages), **keys)


def deaths():
    return pd.concat([
        counts("India", sex="male", times=1.2, period="2021"),
        counts("India", period="2021"),
        counts("three years", times=3, years=3, dataset="awkward"),
        counts("village", StablePopulation(growth=0, births=30), dataset="awkward"),
        counts("negative deaths", times=-1, dataset="awkward"),
        counts("nobody", dataset="awkward").assign(deaths=0, population=0),
        by_age([0, 30, 60, None], "unstated", deaths=[10, 30, 60, 25], population=5000, dataset="awkward"),
    ])  # fmt: skip


def registered_deaths():
    """Four fifths of the deaths between Bharat's censuses."""
    recorded = 0.8 * GROWING.deaths(FIVE_YEAR, years_on=5)
    return [by_age(FIVE_YEAR, "Bharat", "2001-11", sex, deaths=recorded) for sex in ("male", "female")]


def population():
    ages = np.arange(101)
    heaping = np.where(ages % 5 == 0, 1.4, 0.9)
    censuses = [
        by_age(ages, "Bharat", year, sex, population=GROWING.people(ages, year - 2001) * heaping**power)
        for year in (2001, 2011)
        for sex, power in (("male", 1), ("female", 0))
    ]
    level = by_age(ages, "level", population=1000 * heaping, dataset="awkward")
    return pd.concat([
        *censuses,
        level,
        level.assign(area="gap").query("age != 40"),
        level.assign(area="negative", population=-1),
        by_age(FIVE_YEAR, "grouped", population=GROWING.people(FIVE_YEAR), dataset="awkward"),
    ])  # fmt: skip


def children():
    born = np.array([100, 1100, 2300, 3200, 3800, 4200, 4400])
    dead = born * np.linspace(0.07, 0.14, 7)
    columns = {
        "mother_age": range(15, 50, 5),
        "women": 1000,
        "children_ever_born": born,
        "children_dead": dead,
    }
    return pd.DataFrame({"area": "Bharat", "period": 2011, **columns})


def counted_areas():
    """Areas whose true death rates are known multiples of one schedule."""
    large, small = StablePopulation(growth=0, births=100_000), StablePopulation(growth=0, births=150)
    areas = {
        "Healthy": (large, 0.9),
        "Sickly": (large, 1.45),
        "Tiny": (small, 0.88),
        "Doubtful": (large, 0.1),
    }
    areas |= {f"Average {number}": (large, 1) for number in (1, 2, 3)}
    return [
        counts(name, people, times=times, parent_area="Counted", dataset="counted")
        for name, (people, times) in areas.items()
    ]


def surveyed():
    rates = {"sex": ["male", "female"], "under_five_mortality_per_1000": [60, 66]}
    return pd.DataFrame(
        {"dataset": "survey", "parent_area": "Odisha", "area": "Surveyed", "period": 2015, **rates}
    )


def improving():
    years = range(2000, 2021, 5)
    return [rates("Improving", times=1 + (2020 - year) / 50, period=year) for year in years]


def settings():
    return pd.DataFrame({"area": ["Improving"], "setting": "forecast_until", "value": "2030"})
