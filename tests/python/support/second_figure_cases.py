"""Districts with more than child mortality, and districts to benchmark. All are synthetic unless cited."""

import numpy as np
import pandas as pd

from support.district_cases import AGES, INFANT, UNDER_FIVE, figures, parent_table, setting

CRUDE, ADULT = "crude_death_rate_per_1000", "adult_mortality_per_1000"
# The parent, Made-up, has adults at 2.
TRUE_ADULTS = {"Struck": 2.8, "Spared": 1.65}
SIBLINGS = {"North": (20, 25, 1e6, 0.01), "South": (60, 80, 3e6, 0.03), "West": (45, 60, 5e5, 0.02)}


class Truth:
    """A known life table and its stable population."""

    def __init__(self, adults, growth=0.02):
        table = parent_table("", adults)
        lx = table.lx.to_numpy() / 1e5
        deaths = -np.diff(lx, append=0)
        widths = np.diff(AGES, append=AGES[-1])
        years_of_dying = np.array([0.15, 1.5, *[2.5] * 16, table.ex.iloc[-1]])
        years = widths * (lx - deaths) + years_of_dying * deaths
        people = years * np.exp(-growth * (AGES + widths / 2))
        self.e0 = years.sum()
        self.shares = people / people.sum()
        self.crude = 1000 * (self.shares * deaths / years).sum()
        self.adult = 1000 * (1 - lx[AGES == 60][0] / lx[AGES == 15][0])


def people(area, parent_area, counts, **keys):
    row = {"area": area, "parent_area": parent_area, "period": "2018", "sex": "male", "source": "estimate"}
    return pd.DataFrame(row | {"age": AGES, "population": counts} | keys)


def sibling_people(name):
    *_, size, growth = SIBLINGS[name]
    return size * Truth(2, growth).shares


def district(area, **columns):
    return figures(area, "Made-up", 40, 50, **columns)


def inputs():
    usual = Truth(2)
    indicators, population = [], []
    for name, adults in TRUE_ADULTS.items():
        truth = Truth(adults)
        indicators += [
            district(f"{name} crude", **{CRUDE: truth.crude}),
            district(f"{name} adult", **{ADULT: truth.adult}),
        ]
        population.append(people(f"{name} crude", "Made-up", 1e6 * truth.shares))
    for name, share in {"Half recorded": 0.5, "Three years": 3}.items():
        indicators.append(district(name, **{CRUDE: share * usual.crude}))
        population.append(people(name, "Made-up", 1e6 * usual.shares))
    indicators += [
        district("Misspelt", **{CRUDE: 12}),
        district("Immortal adults", **{ADULT: 20}),
        figures("Two sexes", "Assam", 40, 50, sex="both", **{CRUDE: 8}),
        figures("Their sum", "Assam", 40, 50, sex="both", **{CRUDE: 8}),
        figures("Sibsagar", "Assam", 40, 50, sex="both", **{CRUDE: 8}),
        figures("Sampled", "Made-up", None, 50, under_five_mortality_se_per_1000=10),
        *(figures(f"Exactly {rate}", "Made-up", None, rate) for rate in (49, 50, 51)),
        figures("Block", "In Bihar", 40, 50),
        figures("In Hamlet", "Hamlet", 40, 50),
        *(figures(name, "Whole", *rates) for name, (*rates, _, _) in SIBLINGS.items()),
        figures("Uncounted", "Whole", 45, 60),
        *(figures(name, "Partial", 45, 60) for name in ("One", "Two")),
    ]
    men, women = 1e6 * Truth(2, 0.03).shares, 1e6 * Truth(1, 0.01).shares
    population += [
        people("Two sexes", "Assam", men),
        people("Two sexes", "Assam", women, sex="female"),
        people("Their sum", "Assam", men + women, sex="both"),
        people("Sivasagar", "Assam", men + women, sex="both"),
        *(people(name, "Whole", sibling_people(name)) for name in SIBLINGS),
        *(people(name, "Partial", men) for name in ("One", "Two", "Three")),
        people("Hamlet", None, np.full(len(AGES), 10)),
    ]
    return {
        "indicators": indicators,
        "population": population,
        "deaths": [
            pd.DataFrame({"area": "Hamlet", "period": "2018", "sex": "male", "age": AGES, "deaths": 1})
        ],
        "life_tables": [parent_table(name, 2) for name in ("Whole", "Partial")],
        "settings": [setting(name, "benchmark", "yes") for name in (*SIBLINGS, "Uncounted", "One", "Two")],
    }


def real_inputs(outside):
    """The SRS's states in the epidemic year 2020: their rates, and apart from those their single figures."""
    rates, shares, crude = (
        pd.read_csv(outside / "india" / f"srs_2020_{name}.csv")
        for name in ("death_rates", "age_distribution", "crude_death_rates")
    )
    mx = rates.pivot(index="area", columns="age", values="death_rate_per_1000") / 1000
    infant = mx[0] / (1 + 0.87 * mx[0])
    under_five = 1 - (1 - infant) * np.exp(-4 * mx[1])
    given = crude.join(pd.DataFrame({INFANT: 1000 * infant, UNDER_FIVE: 1000 * under_five}), on="area")
    return {
        "death_rates": [rates.assign(dataset="2020 rates")],
        "population": [shares.assign(dataset="2020 crude")],
        "indicators": [given.assign(dataset="2020 crude"), given.drop(columns=CRUDE).assign(dataset="2020")],
    }
