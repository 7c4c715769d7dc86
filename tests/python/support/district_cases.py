"""Inputs for the tests of model life tables. Each case is an area; all are synthetic unless cited."""

import numpy as np
import pandas as pd

AGES = np.array([0, 1, *range(5, 90, 5)])
MOTHERS = list(range(15, 50, 5))
INFANT, UNDER_FIVE = "infant_mortality_per_1000", "under_five_mortality_per_1000"
# The QFIVE sample of the UN's MORTPAK: Latin American family, mean age 26, January 1974.
QFIVE = pd.DataFrame(
    {
        "mother_age": MOTHERS,
        "children_ever_born": [0.154, 1.129, 2.562, 4.008, 5.237, 5.956, 6.243],
        "children_surviving": [0.138, 0.999, 2.240, 3.477, 4.432, 4.946, 5.013],
        "reference_date": [1973.0, 1971.9, 1970.3, 1968.2, 1965.8, 1962.9, 1959.4],
        "q0": [0.10583, 0.09758, 0.09177, 0.08730, 0.09239, 0.09318, 0.10097],
    }
)


def figures(area, parent_area=None, infant=None, under_five=None, **columns):
    row = {"area": area, "parent_area": parent_area, "period": "2018", "sex": "male"}
    return pd.DataFrame([row | {INFANT: infant, UNDER_FIVE: under_five} | columns])


def parent_table(area, adults=1.0, ages=AGES, **keys):
    """Infant mortality is 40 and under-five mortality 50; `adults` scales a Makeham hazard from age 5."""
    hazard = adults * (0.0006 * (ages - 5) + 6e-5 / 0.09 * (np.exp(0.09 * ages) - np.exp(0.45)))
    lx = 1e5 * np.select([ages == 0, ages == 1], [1, 0.96], 0.95 * np.exp(-hazard))
    ex = np.where(ages == ages[-1], 5 + (85 - ages[-1]) / 2, np.nan)
    return pd.DataFrame(
        {"area": area, "period": "2018", "sex": "male", "age": ages, "lx": lx, "ex": ex} | keys
    )


def children(area, **changes):
    born = np.array([1000, 11000, 23000, 31000, 35000, 37000, 39000.0])
    dead = born * [0.07, 0.065, 0.075, 0.085, 0.095, 0.105, 0.12]
    row = {"area": area, "period": "2011", "mother_age": MOTHERS, "women": 10000, "children_ever_born": born}
    return pd.DataFrame(row | {"children_dead": dead} | changes)


def setting(area, name, value):
    return pd.DataFrame([{"area": area, "setting": name, "value": value}])


def random_districts():
    random = np.random.default_rng(5)
    under_five = np.exp(random.uniform(np.log(10), np.log(300), 60))
    return [
        figures(f"Random {index}", "Assam", rate * random.uniform(0.6, 1), rate, sex=sex)
        for index, (rate, sex) in enumerate(zip(under_five, ["male", "female", "both"] * 20, strict=True))
    ]


def inputs():
    no_deaths = parent_table("Sparse")
    no_deaths.loc[no_deaths.age == 10, "lx"] = 95000
    indicators = [
        *random_districts(),
        figures("Wilmoth", under_five=50),
        figures("Level 9", e0=40, sex="female"),
        figures("Infants", "Assam", infant=45),
        figures("Under five", "Assam", under_five=55),
        *(figures("By e0", "Assam", e0=66, sex=sex) for sex in ("male", "female", "both")),
        *(figures("Each sex", "Assam", 45, 55, sex=sex) for sex in ("male", "female", "both")),
        figures("All three", "Assam", 45, 55, e0=64),
        figures("Contradiction", "Assam", 150, 250, e0=85),
        figures("Immortal", "Assam", e0=105),
        figures("Long-lived", e0=82, sex="female"),
        figures("Proportion", "Assam", infant=0.045),
        figures("Northern", e0=60),
        *(figures(f"In {area}", area, 40, 50) for area in ("Made-up", "Bihar", "Goa", "Nowhere", "Sparse")),
        *(figures(f"In {area}", area, 40, 50) for area in ("Coarse", "Adults", "Twin", "Persons")),
        figures("Later", "Made-up", 40, 50, period="2038"),
        figures("Too late", "Made-up", 40, 50, period="2050"),
        figures("Model", None, 40, 50),
        figures("Shipped", "Bihar", 40, 50),
        figures("Other dataset", "Bihar", 40, 50, dataset="other"),
        figures("Few deaths", "Assam", 3, 4),
        figures("Village", "Kerala", 8, 10, residence="rural"),
        figures("Kerala", None, 8, 10, period="2013"),
        *(figures("Aurangabad", state, 40, 50) for state in ("Bihar", "Maharashtra")),
        figures("Told", None, None, 33, period="2011", sex="both"),
    ]
    life_tables = [
        parent_table("Made-up", 2),
        parent_table("Bihar", 2),
        parent_table("Persons", 2, sex="both"),
        no_deaths,
        parent_table(
            "Coarse", ages=np.array([0, 5, 15, 25, 45, 60, 70]), age_width=[5, 10, 10, 20, 15, 10, None]
        ),
        parent_table("Adults", ages=AGES[5:]),
        *(parent_table("Twin", parent_area=state) for state in ("Bihar", "Assam")),
    ]
    mothers = [
        children("Census", parent_area="Rajasthan", census_date="2011-03-01"),
        children("Told"),
        children("Too many dead", children_dead=2000),
        children("Sums", children_surviving=900),
        children("Bad date", census_date="March"),
        children("No teenagers").iloc[1:],
        children("Gap").drop(index=4),
        children("No women", women=0, children_ever_born=0, children_dead=0),
        children("No deaths", children_dead=0),
        children("Odd groups", mother_age=[15, 18, 20, 25, 30, 35, 40]),
        QFIVE.iloc[:, :3].assign(area="QFIVE", period="1974", census_date="1974.04", women=1),
    ]
    settings = [
        setting("QFIVE", "family", "latin_american"),
        setting("QFIVE", "mean_age_at_childbearing", "26"),
        setting("Northern", "family", "north"),
        setting("Shipped", "anchor_source", "shipped"),
    ]
    return {"indicators": indicators, "life_tables": life_tables, "children": mothers, "settings": settings}


def real_inputs(outside):
    """The Annual Health Survey's districts, and an entry for each published model table that is compared."""
    survey = pd.read_csv(outside / "india" / "ahs_2012_13_district_mortality.csv")
    survey = survey.rename(columns={"state": "parent_area"}).drop(columns="crude_death_rate_per_1000")
    tables = extended_tables(outside).drop_duplicates(["area", "sex"])
    levels = (
        printed_levels(outside)
        .query("age == 5")
        .assign(**{UNDER_FIVE: lambda rows: 1000 * rows.q_from_birth})
    )
    entries = pd.concat(
        [tables[["area", "sex", "family", "e0"]], levels[["area", "sex", "family", UNDER_FIVE]]]
    )
    families = entries[["area", "family"]].drop_duplicates().rename(columns={"family": "value"})
    return {
        "indicators": [survey.assign(dataset="ahs"), entries.drop(columns="family").assign(period="2000")],
        "settings": [families.assign(setting="family")],
    }


def printed_levels(outside):
    levels = pd.read_csv(outside / "model_life_tables" / "coale_demeny_child_probabilities.csv")
    levels = levels[levels.level.isin([6, 14, 22]) & ~levels.age.isin([2, 3]) & ~levels.is_suspect]
    return levels.assign(area=levels.family + " " + levels.level.astype(str))


def extended_tables(outside):
    tables = pd.read_csv(outside / "model_life_tables" / "un_extended_model_life_tables.csv")
    tables = tables[(tables.system != "coale_demeny") & tables.e0.isin([30, 47.5, 65]) & (tables.age <= 80)]
    return tables.assign(area=tables.family + " " + tables.e0.astype(str))
