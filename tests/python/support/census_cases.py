"""Synthetic pairs of censuses for the two-census methods. Each case is an area."""

import numpy as np
import pandas as pd

from support.census_example import FOLDER, TRUTHS
from support.database import ROOT
from support.synthetic import ABRIDGED, StablePopulation, by_age, one_row

TRUTH = StablePopulation(level=1.5)
FIVES = np.arange(0, 85, 5)
FIRST, SECOND = TRUTH.people(FIVES), TRUTH.people(FIVES, years_on=10)
MIGRANTS = 0.1 * SECOND * ((FIVES >= 20) & (FIVES < 40))
# No stable population has this shape.
UNEVEN = FIRST * (1 + 0.2 * np.sin(FIVES / 7))
VILLAGE_COUNT = 60
HEALTHIER = StablePopulation(level=1.2)


def pair(area, first=FIRST, second=SECOND, ages=(FIVES, FIVES), dates=(2001.2, 2011.2), **keys):
    return pd.concat(
        by_age(groups, area, int(date), population=people, census_date=date, **keys)
        for people, groups, date in zip((first, second), ages, dates, strict=True)
    )


def stable_pair(area, first_ages=FIVES, second_ages=FIVES, years=10):
    people = TRUTH.people(first_ages), TRUTH.people(second_ages, years_on=years)
    return pair(area, *people, (first_ages, second_ages), (2001.2, 2001.2 + years))


def survived(people, ratios):
    """The census ten years on, when the cohorts 0-4 to 65-69 and 70+ survive in these ratios."""
    return np.r_[SECOND[:2], np.r_[people[:14], people[14:].sum()] * ratios]


def printed_west_ratios(area, sex):
    """Ten-year survival in one of the West tables that Shukla prints."""
    tables = pd.read_csv(ROOT / "seeds/published/shukla_1984/shukla_1984_appendix_b.csv")
    above = tables.query("area == @area and sex == @sex and age != 1").person_years_above.to_numpy()
    years = -np.diff(above)
    return np.r_[years[2:] / years[:-2], above[16] / above[14]]


def district(state, name, growth=1.0):
    return pair(name, second=growth * SECOND, parent_area=state)


def life_table(area, period="2001-11", truth=TRUTH, ages=ABRIDGED):
    return by_age(ages, area, period, lx=[1e5 * truth.lx(age) for age in ages], ex=list(map(truth.ex, ages)))


def anchored_pairs():
    """Countries with life tables, and areas under them."""
    same = {"Interpolated": "Between", "Dated": "Later", "Outdated": "Too late", "Unquotable": "Barred"}
    return [
        pair("Country"),
        pair("Country", residence="rural", second=0.99 * SECOND),
        pair("Same", parent_area="Country"),
        pair("Province", *(HEALTHIER.people(FIVES, years) for years in (0, 10)), parent_area="Country"),
        pair("Small", *(HEALTHIER.people(FIVES, years) / 10 for years in (0, 10)), parent_area="Country"),
        pair("Two below", parent_area="Same"),
        district("Country", "Emptied", growth=0.8),
        *(pair(country) for country in same),
        *(district(country, name) for country, name in same.items()),
        pair("Enlarged", second=1.3 * SECOND),
        pair("Inside", second=1.2 * SECOND, parent_area="Enlarged"),
        pair("Alone", FIRST / 10, SECOND / 10),
        pair("Alone, closed", FIRST / 10, SECOND / 10),
    ]


def populations():
    random = np.random.default_rng(3)
    sizes = 10 ** random.uniform(2, 4.5, VILLAGE_COUNT) / FIRST.sum()
    return [
        *(pair(area) for area in ("stable", "north", "imr 30", "imr 30 and under five", "misspelt")),
        pair("imr 135", sex="male"),
        pair("both sexes", sex="both"),
        pair("west female", UNEVEN, survived(UNEVEN, printed_west_ratios("Uttar Pradesh", "female"))),
        pair("west male", UNEVEN, survived(UNEVEN, printed_west_ratios("Odisha", "male")), sex="male"),
        pair("constant", UNEVEN, survived(UNEVEN, 0.9)),
        pair("one above 1", UNEVEN, survived(UNEVEN, np.r_[0.9, 0.9, 0.9, 1.14, [0.9] * 11])),
        pair("falling", UNEVEN, survived(UNEVEN, np.r_[[0.9] * 7, 0.8, 0.82, 0.84, 0.86, 0.88, [0.5] * 3])),
        pair("steep", UNEVEN, survived(UNEVEN, np.r_[[0.99] * 8, 0.95, 0.8, 0.4, [0.3] * 4])),
        *(
            pair("clean example", truth.people(FIVES), truth.people(FIVES, years_on=10), sex=sex)
            for sex, truth in TRUTHS.items()
        ),
        pair("migrants given", second=SECOND + MIGRANTS),
        pair("migrants untold", second=SECOND + MIGRANTS),
        pair("better counted", second=1.01 * SECOND),
        pair("annexed", second=1.6 * SECOND),
        pair("empty group", first=FIRST * (FIVES != 30)),
        stable_pair("8.5 years", years=8.5),
        stable_pair("20 years", years=20),
        stable_pair("ten years and two months", years=10 + 1 / 6),
        stable_pair("unlike open ages", first_ages=FIVES[:15]),
        stable_pair("open at 60", FIVES[:13], FIVES[:13]),
        stable_pair("single years", range(101), range(101)),
        stable_pair("wide groups", [0, 5, 15, 25, 45, 60], [0, 5, 15, 25, 45, 60]),
        *(district("East", f"Whole {number}") for number in range(4)),
        district("East", "Split", growth=0.85),
        pair("Whole state"),
        district("Whole state", "Few left", growth=0.98),
        district("Whole state", "Many left", growth=0.88),
        *anchored_pairs(),
        district("East", "Namesake").query("period == 2001"),
        district("West", "Namesake").query("period == 2011"),
        *(
            pair(f"village {number}", random.poisson(size * FIRST), random.poisson(size * SECOND))
            for number, size in enumerate(sizes)
        ),
    ]


def case_tables():
    period = "2001-11"
    tables = {
        "population": populations(),
        "migration": [
            by_age(FIVES, "migrants given", period, net_migrants=MIGRANTS),
            *(by_age([0], area, period, net_migrants=0) for area in ("west female", "Alone, closed")),
        ],
        "life_tables": [
            life_table("Country"),
            life_table("Enlarged"),
            life_table("Interpolated", "2004", ages=range(101)),
            life_table("Interpolated", "2012", HEALTHIER, ABRIDGED[:16]),
            life_table("Dated", "2014"),
            life_table("Outdated", "2020"),
            life_table("Unquotable", truth=StablePopulation(level=12)),
        ],
        "indicators": [
            one_row("imr 135", period, "male", infant_mortality_per_1000=135),
            one_row("imr 30", period, infant_mortality_per_1000=30),
            one_row(
                "imr 30 and under five",
                period,
                infant_mortality_per_1000=30,
                under_five_mortality_per_1000=40,
            ),
        ],
        "parameters": [one_row("misspelt", period, method="census_projection", parameter="e_0", value=50)],
        "settings": [
            pd.DataFrame(
                [("north", "family", "north"), ("Province", "single_year_tables", "yes")],
                columns=["area", "setting", "value"],
            )
        ],
    }
    for path in FOLDER.glob("*.csv"):
        tables[path.stem].append(pd.read_csv(path))
    return tables
