"""Synthetic input for the confidence limits and the gaps between life tables."""

import numpy as np
import pandas as pd

from support.synthetic import ABRIDGED, StablePopulation, by_age, one_row

TRUTH = StablePopulation()
DISTRICTS = 2000
GRIDS = {"abridged": ABRIDGED, "single years": range(86), "from 20": range(20, 90, 5), "0-4": range(0, 90, 5)}


def counts(area, size=50_000, ages=ABRIDGED, years=1, factor=1):
    """The expected deaths among `size` people of all ages."""
    scale = size / TRUTH.people([0])[0]
    deaths, people = factor * years * scale * TRUTH.deaths(ages), scale * TRUTH.people(ages)
    return by_age(ages, area, deaths=deaths, population=people, years=years)


def simulated_districts():
    one = counts("")
    districts = pd.concat([one] * DISTRICTS, ignore_index=True)
    return districts.assign(
        dataset="simulated",
        area=[f"district {number}" for number in districts.index // len(one)],
        deaths=np.random.default_rng(1984).poisson(districts.deaths),
    )


def limit_tables():
    ages = np.array(ABRIDGED)
    for frame in (
        simulated_districts(),
        *(counts(f"grid {name}", ages=grid) for name, grid in GRIDS.items()),
        counts("grid split", ages=GRIDS["0-4"]),
        counts("four years", years=4),
        counts("half recorded", factor=np.where(ages >= 5, 0.5, 1)),
        counts("no deaths at 5-14", factor=~np.isin(ages, [5, 10])),
        counts("no deaths at 85", factor=ages < 85),
        counts("village", size=4000),
        counts("pooled village", size=4000, years=3),
        counts("few deaths", size=6000, factor=np.where(ages < 85, 0.1, 0.4)),
    ):
        yield "deaths", frame
    yield "indicators", one_row("half recorded", completeness=0.5)
    yield "indicators", one_row("grid split", infant_mortality_per_1000=1000 * (1 - TRUTH.lx(1)))


def rates(area, level=1.0, ages=ABRIDGED, **keys):
    return by_age(ages, area, mx=StablePopulation(level=level).rates(ages), **keys)


def gap_tables():
    raised_at_40 = rates("one age", sex="male")
    raised_at_40.loc[raised_at_40.age == 40, "mx"] *= 3
    for frame in (
        rates("Kerala"),
        rates("Kerala", 1.3, sex="male"),
        rates("Kerala", 1.2, residence="rural"),
        rates("Kerala", 0.7, residence="urban"),
        rates("Kerala", 1.5, period="2001"),
        rates("Kerala", 2.0, period="1991"),
        rates("India", 1.4),
        rates("Twin", 0.9, parent_area="Kerala"),
        rates("Twin", 1.1, parent_area="Bihar"),
        raised_at_40,
        rates("one age"),
        rates("unlike grids", 1.3, range(101), sex="male"),
        rates("unlike grids", ages=range(0, 80, 5)),
        rates("adults", 1.3, sex="male"),
        rates("adults", ages=range(20, 90, 5)),
        rates("no gaps", 1.3, sex="male"),
        rates("no gaps"),
        rates("over the limit", 1.3, sex="male"),
        rates("over the limit"),
    ):
        yield "death_rates", frame.assign(dataset="gaps")
    settings = [("no gaps", "gap_comparisons", "none"), ("over the limit", "gap_population_limit", "100")]
    yield "settings", pd.DataFrame(settings, columns=["area", "setting", "value"])
