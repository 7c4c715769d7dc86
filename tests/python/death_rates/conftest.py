"""One build that holds every synthetic case of this folder, each as an area."""

import numpy as np
import pandas as pd
import pytest

from support.synthetic import ABRIDGED, StablePopulation, by_age, one_row

TRUTH = StablePopulation(growth=0)
RATES = TRUTH.rates(ABRIDGED)
PEOPLE = TRUTH.people(ABRIDGED)
DEATHS = TRUTH.deaths(ABRIDGED)
GRIDS = {
    "open at 60": [0, 1, *range(5, 65, 5)],
    "open at 70": [0, 1, *range(5, 75, 5)],
    "open at 110": [0, 1, *range(5, 115, 5)],
    "single years": list(range(101)),
    "first group 0-4": list(range(0, 90, 5)),
    "ten-year groups": [0, 1, *range(5, 95, 10)],
    "uneven": [0, 5, 15, 25, 45, 60],
}


def changed(values, changes):
    return np.array([changes.get(age, value) for age, value in zip(ABRIDGED, values, strict=True)])


def rates(area, changes=(), **columns):
    return by_age(ABRIDGED, area, mx=changed(RATES, dict(changes)), **columns)


def deaths(area, dying=(), living=(), **columns):
    counts = {"deaths": changed(DEATHS, dict(dying)), "population": changed(PEOPLE, dict(living))}
    return by_age(ABRIDGED, area, **counts, **columns)


def random_schedules():
    random = np.random.default_rng(2000)
    for number in range(200):
        widths = random.choice([1, 2, 4, 5, 10], size=random.integers(2, 25))
        ages = random.choice([0, 0, 15]) + np.concatenate([[0], np.cumsum(widths)])
        ages = ages[ages <= 110]
        mx = np.exp(random.uniform(-9, -0.1, len(ages))) * (random.random(len(ages)) > 0.1)
        mx[-1] = random.uniform(0.1, 0.9)
        sex = random.choice(["male", "female", "both"])
        confirmed = [*np.diff(ages), None]
        yield by_age(ages, f"random {number}", sex=sex, mx=mx, age_width=confirmed, dataset="random")


def rate_cases():
    yield rates("plain")
    yield rates("plain", sex="male")
    yield rates("plain", sex="both")
    yield rates("no child deaths", {5: 0, 10: 0})
    yield rates("no old deaths", {85: 0})
    yield rates("very high", {80: 0.55, 85: 0.6})
    yield rates("falling", {65: 0.09, 70: 0.08, 75: 0.07, 80: 0.06, 85: 0.05})
    yield rates("negative rate", {30: -0.001})
    yield rates("empty rate", {30: np.nan})
    yield rates("infinite rate", {30: np.inf})
    yield rates("text").astype({"mx": object}).replace({"mx": {RATES[6]: "n/a"}})
    yield by_age(ABRIDGED, "per 1000 as mx", mx=1000 * RATES)
    yield by_age(ABRIDGED, "proportion as per 1000", death_rate_per_1000=RATES)
    yield by_age(ABRIDGED, "per 1000", death_rate_per_1000=1000 * RATES)
    yield from (by_age(ages, area, mx=TRUTH.rates(ages)) for area, ages in GRIDS.items())
    yield rates("from 20").query("age >= 20")
    yield from (rates(f"without {age}").query(f"age != {age}") for age in (5, 25, 80))
    yield pd.concat([rates("repeated"), rates("repeated").query("age == 30")])
    yield from (rates(area) for area in ("completeness 90", "adjusted", "misspelt", "bad value", "Orissa"))
    yield rates("bad sex", sex="woman")
    yield rates("bad period", period="last year")
    yield rates("Aurangabad", parent_area="Bihar")
    yield rates("Aurangabad", {0: 0.03}, parent_area="Maharashtra")
    yield rates("scenarios")
    yield rates("scenarios", {0: 0.02}, scenario="low infant").head(1)
    yield by_age(GRIDS["open at 70"], "scenarios", mx=TRUTH.rates(GRIDS["open at 70"]), scenario="own grid")
    yield rates('O\'Brien "{{ x }}" बिहार')
    yield from random_schedules()


def death_cases():
    yield deaths("counts")
    yield deaths("three years", years=3).assign(deaths=3 * DEATHS)
    yield deaths("nobody exposed", {15: 1}, {15: 0})
    yield deaths("negative deaths", {15: -1})
    yield deaths("nobody").assign(deaths=0, population=0)
    yield deaths("empty top", {85: 0}, {85: 0})
    yield by_age(ABRIDGED, "no population", deaths=DEATHS)
    yield by_age(ABRIDGED, "separate tables", deaths=DEATHS)
    yield by_age(ABRIDGED, "between censuses", period="2001-2011", deaths=DEATHS)
    yield by_age([0, 30, 60, None], "unstated", deaths=[10, 30, 60, 25], population=[5000, 5000, 1000, None])


SETTINGS = [
    {"area": "no child deaths", "scenario": "greville", "setting": "ax_rule", "value": "greville"},
    {"dataset": "random", "sex": "male", "setting": "ax_rule", "value": "greville"},
    {"area": "Aurangabad", "setting": "a0_rule", "value": "coale_demeny"},
    {"area": "Aurangabad", "parent_area": "Bihar", "setting": "a0_rule", "value": "andreev_kingkade"},
    {"area": "misspelt", "setting": "ax_rul", "value": "greville"},
    {"area": "bad value", "setting": "ax_rule", "value": "grevile"},
    {"area": "Atlantis", "setting": "ax_rule", "value": "greville"},
]


@pytest.fixture(scope="package")
def cases(build):
    return build(
        death_rates=list(rate_cases()),
        deaths=list(death_cases()),
        population=[
            by_age(range(101), "separate tables", population=TRUTH.people(range(101))),
            by_age(ABRIDGED, "between censuses", period="2001", population=PEOPLE / 1.1),
            by_age(ABRIDGED, "between censuses", period="2011", population=PEOPLE * 1.1),
        ],
        indicators=[
            one_row("completeness 90", completeness=90),
            one_row("adjusted", completeness=0.8),
            one_row("Odisha", completeness=0.9),
        ],
        settings=pd.DataFrame(SETTINGS),
    )


@pytest.fixture(scope="package")
def table(cases):
    """The table from the recorded rates of a case, by age."""

    def find(area, **keys):
        defaults = {"method": "death_rates", "variant": "recorded", "scenario": "base", "sex": "female"}
        found = cases.rows("life_tables", area=area, **{**defaults, **keys})
        assert len(found), cases.rows("problems", area=area).message.tolist()
        return found.set_index("age")

    return find
