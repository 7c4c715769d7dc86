"""Synthetic towns whose true mortality is known. Each case is a dataset."""

import numpy as np
import pandas as pd

from support.synthetic import ABRIDGED, StablePopulation, by_age, one_row

PARENT = StablePopulation(growth=0.005)
LEVELS = np.exp(np.random.default_rng(15).normal(0, 0.15, 200))
TOWNS = {f"Town {number}": StablePopulation(growth=0.005, level=level) for number, level in enumerate(LEVELS)}


def town(area, dataset, people, truth=PARENT, ages=ABRIDGED, random=None, **columns):
    """With the deaths that it should expect or, given `random`, with a draw of them."""
    scale = people / truth.people(ages).sum()
    deaths = scale * truth.deaths(ages)
    counts = {
        "deaths": random.poisson(deaths) if random else deaths,
        "population": scale * truth.people(ages),
    }
    return by_age(ages, area, dataset=dataset, **counts | columns)


def _deaths():
    random = np.random.default_rng(2012)
    for area, truth in TOWNS.items():
        yield town(area, "towns", random.choice([1000, 4000, 30_000]), truth, random=random)
    yield town("no deaths", "towns", 60, deaths=0)
    yield town("silent", "towns", 50_000, deaths=0)
    yield town("misses most", "towns", 50_000, StablePopulation(level=0.15), deaths=np.r_[[1] * 18, 90])
    hollow = town("nobody at some ages", "towns", 300, random=random)
    hollow.loc[hollow.age.isin([15, 85]), ["deaths", "population"]] = 0
    yield hollow
    under_parent = {"parent_area": "Land", "dataset": "parent", "people": 3000}
    yield town("same ages", **under_parent)
    yield town("single years", ages=range(101), **under_parent)
    yield town("broad groups", ages=[0, *range(5, 85, 10)], **under_parent)
    adjusted = town("adjusted", **under_parent)
    yield adjusted.assign(deaths=adjusted.deaths * np.where(adjusted.age < 5, 1, 0.5))
    yield town("lone", "lone", 3000, StablePopulation(level=1.4), parent_area="Land")
    yield town("no standard", "no standard", 3000)
    yield town("Indian town", "shipped", 3000, parent_area="Odisha", area_code="007")
    for residence in ("rural", "urban"):
        for sex, level in {"male": 1.2, "female": 0.9}.items():
            for area, people in {"Large": 1e6, "Tiny": 500}.items():
                truth = StablePopulation(level=level + 0.2 * (residence == "rural"))
                keys = {"sex": sex, "residence": residence.replace("urban", "total")}
                yield town(area, "summary", people, truth).assign(**keys)


def town_tables():
    rates = PARENT.rates(ABRIDGED)
    return {
        "deaths": list(_deaths()),
        "death_rates": [by_age(ABRIDGED, "Land", mx=rates, dataset=name) for name in ("parent", "lone")],
        "indicators": [
            one_row("adjusted", parent_area="Land", completeness=0.5, dataset="parent"),
            one_row("Large", sex="both", under_five_mortality_per_1000=90, dataset="another"),
        ],
        "settings": [pd.DataFrame([{"dataset": "summary", "setting": "small_area_tables", "value": "no"}])],
    }
