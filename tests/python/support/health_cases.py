"""Synthetic input for the health measures: cases worked by hand, edge cases and bad rows."""

import numpy as np
import pandas as pd

from support.synthetic import ABRIDGED, StablePopulation, by_age, one_row

TRUTH = StablePopulation(level=1.5)
PEOPLE = TRUTH.people(ABRIDGED).round()
DEATHS = TRUTH.deaths(ABRIDGED).round()
# Ages 0, 40 and 80+, with survivors 1, 0.8 and 0.4, who die 20, 20 and 5 years into their group.
HAND_AGES = [0, 40, 80]
BAD_CAUSES = {
    "negative": ([0, 40], ["a", "a"], [5, -1]),
    "repeated": ([0, 0], ["a", "a"], [5, 5]),
    "unreadable": ([0, 40], ["a", "a"], [5, "many"]),
    "no deaths cell": ([0, 40], ["a", "a"], [5, None]),
    "no cause": ([0, 40], ["a", None], [5, 5]),
    "over the total": ([0, 0], ["a", "Total"], [50, 40]),
    "all zero": ([0, 40], ["a", "a"], [0, 0]),
}
BAD_PREVALENCE = {
    "per cents": ([0, 40], [5, 25], None),
    "no sample": ([0, 40], [0.1, 0.2], [100, 0]),
    "repeated": ([0, 0], [0.1, 0.2], None),
    "empty": ([0, 40], [0.1, None], None),
}


def hand_table(area, **keys):
    return "life_tables", by_age(HAND_AGES, area, lx=[1e5, 8e4, 4e4], ex=[62, 32.5, 5], **keys)


def counts(area, deaths=DEATHS, people=PEOPLE, ages=ABRIDGED, **keys):
    return "deaths", by_age(ages, area, deaths=deaths, population=people, **keys)


def causes(area, ages, sex="female", **deaths):
    rows = [by_age(ages, area, sex=sex, cause=cause, deaths=values) for cause, values in deaths.items()]
    return "causes", pd.concat(rows)


def prevalence(area, condition, ages, shares, sample_size=None):
    return "prevalence", by_age(ages, area, condition=condition, prevalence=shares, sample_size=sample_size)


def setting(area, name, value):
    return "settings", pd.DataFrame([{"area": area, "setting": name, "value": value}])


def rate_cases():
    yield counts("whole")
    yield counts("level", parent_area="whole")
    yield counts("a fifth higher", 1.2 * DEATHS, parent_area="whole")
    yield counts("corrected", np.where(np.array(ABRIDGED) >= 5, 0.8, 1) * DEATHS, parent_area="whole")
    yield "indicators", one_row("corrected", parent_area="whole", completeness=0.8)
    yield counts("uncorrected", np.where(np.array(ABRIDGED) >= 5, 0.8, 1) * DEATHS)
    yield counts("one at 60", DEATHS + (np.array(ABRIDGED) == 60))
    yield counts("nine deaths", [1, *[0] * 13, 1, 1, 1, 2, 3], (PEOPLE / 2000).round(), parent_area="whole")
    yield counts("nobody old", [*DEATHS[:-1], 0], [*PEOPLE[:-1], 0], parent_area="whole")
    yield counts("adults", DEATHS[4:], PEOPLE[4:], ABRIDGED[4:])
    for area in ("rates", "rates and people"):
        yield "death_rates", by_age(ABRIDGED, area, mx=DEATHS / PEOPLE, parent_area="whole")
    yield "population", by_age(ABRIDGED, "rates and people", population=PEOPLE, parent_area="whole")
    yield "indicators", one_row("modelled", parent_area="whole", under_five_mortality_per_1000=110)
    yield counts("no deaths", 0, PEOPLE / 20000, parent_area="whole")
    gap = np.array(ABRIDGED) != 50
    yield counts("nobody at 50", DEATHS * gap, PEOPLE * gap, parent_area="whole")
    # A life expectancy under 20 may not be quoted.
    yield "death_rates", by_age(ABRIDGED, "barred", sex="male", mx=0.06 + DEATHS / PEOPLE)
    yield counts("barred")
    yield causes("barred", [0], "male", a=[1], b=[1])
    yield causes("barred", [0], a=[1], b=[1])
    yield counts("below barred", parent_area="barred", sex="male")
    yield counts("spliced", np.where(np.array(ABRIDGED) < 5, 0.25, 1) * DEATHS)
    infant, under_five = (1000 * (1 - TRUTH.lx(age)) for age in (1, 5))
    yield (
        "indicators",
        one_row("spliced", infant_mortality_per_1000=infant, under_five_mortality_per_1000=under_five),
    )
    yield counts("over the limit")
    yield setting("over the limit", "health_population_limit", "1")


def cause_cases():
    for area in ("hand", "total", "unstated", "empty band", "only cause", "vague", "spread", *BAD_CAUSES):
        yield hand_table(area)
    yield causes("hand", HAND_AGES, a=[10, 10, 10], b=[10, 30, 10])
    yield causes("total", HAND_AGES, a=[10, 10, 10], Total=[20, 40, 20])
    yield causes("unstated", [*HAND_AGES, None], perinatal=[5, 0, 0, 5], b=[10, 30, 10, 0])
    yield causes("empty band", HAND_AGES, a=[10, 0, 10], b=[30, 0, 10])
    yield causes("only cause", HAND_AGES, a=[10, 10, 10], b=[0, 30, 0])
    for area in ("vague", "spread"):
        yield causes(area, HAND_AGES, a=[10, 10, 10], b=[10, 30, 10], **{"Ill-defined": [20, 40, 20]})
    yield setting("spread", "ill_defined_causes", "spread")
    yield causes("no table", HAND_AGES, a=[1, 1, 1])
    for area, (ages, names, deaths) in BAD_CAUSES.items():
        yield "causes", by_age(ages, area, cause=names, deaths=deaths)
    yield causes("whole", ABRIDGED, a=DEATHS / 4, b=3 * DEATHS / 4)
    yield causes("uncorrected", [0], a=[25], b=[75])
    # The sexes have one level of mortality from age 5, and differ in its causes.
    for sex in ("male", "female"):
        yield counts("same level", sex=sex)
    yield causes("same level", [0], "male", a=[60], b=[40])
    yield causes("same level", [0], a=[20], b=[40], c=[40])
    yield hand_table("misread")
    yield causes("misread", HAND_AGES, a=[10, 10, 10])
    misread = one_row("misread", severity="error", code="bad_age", message="Age x.", input_table="causes")
    yield "reading_problems", misread


def prevalence_cases():
    yield prevalence("hand", "limited", [0, 40], [0.05, 0.25], 100)
    yield prevalence("hand", "from 40", [40, 80], [0.25, 0.5])
    yield prevalence("hand", "inside groups", [0, 10, 85], [0.4, 0, 1])
    yield prevalence("hand", "too late", [90], [0.5])
    for condition, (ages, shares, sizes) in BAD_PREVALENCE.items():
        yield prevalence("hand", condition, ages, shares, sizes)
    yield prevalence("whole", "nobody", [0, 60], 0)
    yield prevalence("whole", "everybody", [0, 60], 1)
    yield prevalence("no table", "limited", [0, 60], 0.1)
    yield "prevalence", by_age([0, 60], "barred", sex="male", condition="limited", prevalence=0.1)


def health_tables():
    """Pairs of an input table's name and its rows."""
    return [*rate_cases(), *cause_cases(), *prevalence_cases()]
