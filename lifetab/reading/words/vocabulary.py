"""The words that people head columns with. Phrases are in lower case, with spaces for punctuation."""

import re

from lifetab.catalogue import KEYS
from lifetab.reading.words.times import DAYS, SUMMED_HEADING

# Stand-ins for a column, until the rest of the file settles which it is.
STATE, COUNTRY, DEATH_RATE, FIGURE, UNUSED = "state", "country", "death rate", "figure", "unused"
TOWN, STATE_CODE, INDICATOR, CASES = "town", "state code", "indicator", "cases"
LOWER_AGE = "lower age"
# Figures that are no input column, and the column that each is worked into.
WORKED_INTO = {
    CASES: "prevalence",
    **{
        f"{rate}_{limit}": f"{rate}_se_per_1000"
        for rate in ("infant_mortality", "under_five_mortality")
        for limit in ("lower", "upper")
    },
}

LABELS = (*KEYS, "age")
# Besides the keys, these tell one table by age from another.
SERIES = ("kind", "source", "cause", "condition")
# With sexes or years across the columns, these describe the whole row.
SHARED = (*SERIES, "age_width", "years", "census_date", "new_sample", "area_code", "unit_code")

SYNONYMS = {
    "area": "district, districts, district name, name of district, name of the district, area name, "
    "location, place, name, geography",
    TOWN: "county, municipality, local authority, geo, pop name, location name",
    LOWER_AGE: "age from, from age, lower age, age lower, age min, min age",
    "area_code": "district code, distt code, dist code, location code, county code, municipality code, "
    "town code, village code, lgd code, geo code, geography code",
    STATE_CODE: "state code, country code",
    INDICATOR: "indicator, indicator name, measure, variable, statistic, function, series name",
    STATE: "state, states, state name, name of state, state ut, states uts, state uts, "
    "state union territory, india state, india states, india state ut, india states uts, "
    "india and bigger states, india bigger states, bigger states, province",
    COUNTRY: "country, country name, country or area, country area, nation, region",
    "parent_area": "parent",
    "residence": "rural urban, urban rural, total rural urban, tru, sector, place of residence, area type",
    "period": "year, yr, census year, reference year, reference period, time, time period, calendar year",
    "sex": "gender",
    "age": "ages, age group, age groups, agegroup, agegrp, age grp, age interval, age band, age class, "
    "age range, age start, start age, exact age, present age, x, age x, age interval x to x n, age at death",
    "mother_age": "age of mother, age of mothers, mother s age, mothers age, age of women, age of woman, "
    "age group of mother, age group of mothers, age group of women, mother age group",
    "age_width": "width, interval width",
    "population": "pop, pops, popn, people, exposure, exposures, person years lived, mid year population, "
    "midyear population, mid period population, population count, npx, nkx, census population, "
    "person years, person years of exposure, exposure to risk, population size, population at risk",
    "deaths": "death, registered deaths, recorded deaths, death count, death counts",
    "mx": "nmx, m x, n m x, n mx, central death rate",
    DEATH_RATE: "death rate, death rates, asdr, asmr, mortality rate, mortality rates, rate, rates, "
    "age specific death rate, age specific death rates, age specific mortality rate",
    "qx": "nqx, q x, n q x, n qx, probability of dying, probability of death, death probability, "
    "mortality probability, proportion dying, death prob, prob death, prob of death, prob dying",
    "lx": "l x, survivors, number surviving, number alive, number of lives",
    "ax": "nax, a x, n a x, n ax",
    "ex": "e x, e0x, eox, life expectancy, expectation of life",
    "e0": "e 0, life expectancy at birth, expectation of life at birth, leb",
    "infant_mortality_per_1000": "imr, infant mortality rate imr, infant mortality, infant mortality rate, "
    "mortality rate infant",
    "under_five_mortality_per_1000": "u5mr, u5m, under five mortality, under five mortality rate, "
    "under 5 mortality, under 5 mortality rate, under5 mortality, mortality rate under 5, "
    "under five mortality rate u5mr",
    "birth_rate_per_1000": "cbr, birth rate, crude birth rate, birth rate crude",
    "crude_death_rate_per_1000": "cdr, crude death rate, crude death rate cdr, death rate crude",
    "adult_mortality_per_1000": "45q15, adult mortality, adult mortality rate",
    "cause": "causes, cause of death, causes of death, cause name, cause group, underlying cause",
    "condition": "health condition, health state",
    "prevalence": "prevalence rate, disability prevalence, prevalence of disability, disability rate, "
    "proportion disabled",
    "sample_size": "respondents, unweighted n",
    CASES: "cases, disabled, disabled persons, disabled population, persons with disability",
    "net_migrants": "net migration, migrants",
    "children_ever_born": "ceb, ever born, children born",
    "children_surviving": "cs, surviving children, children alive, children living",
    "children_dead": "cd, dead children, children died",
    FIGURE: "count, number, figure",
    # Expected beside the input, and of no use to any method.
    UNUSED: "unused, nmr, neonatal mortality, neonatal mortality rate, number dying, "
    "total number of person years lived, dx, ndx, nlx, tx, px, n, id, index, code, "
    "s no, sl no, sr no, serial no, table name, note, notes, remark, remarks, comment, comments, "
    "sx, age int, x int, row number, file, age to, to age, upper age, age upper, age max, max age, age end",
}
COLUMN_OF = {phrase: column for column, phrases in SYNONYMS.items() for phrase in phrases.split(", ")}
STATES_COLUMN = re.compile(
    r"(?=.*\bstates?\b)((india|states?|uts?|union|territory|territories|bigger|and|or|name|of|the)\b ?)+"
)
CODE_COLUMN = re.compile(r".* (codes?|id)|unnamed \d+|index level \d+")

# Each unit as a multiple of one person, or of a proportion.
UNITS = {
    re.compile(rf"\b(?:{pattern})\b"): size
    for pattern, size in {
        r"per (1 ?000 ?000|million)( population| persons| people)?": 1e-6,
        r"per (10 ?000|ten thousand)( population| persons| people)?": 1e-4,
        r"per (100 ?000|1 00 000|lakh)( population| persons| people)?": 1e-5,
        r"(per ?(1 ?000|thousand|mille))( population| persons| people| live births| births)?": 1e-3,
        r"(in )?(percent|per cent|percentage|pct)( of)?": 1e-2,
        r"(in )?(thousands?|(?<!\d )000( ?s)?|1 ?000 ?s)|(in |(?<![qm] )x ?)1 ?000$": 1e3,
        r"1000(?= n?[qm] ?x)": 1e-3,
        r"(in )?lakhs?": 1e5,
        r"(in )?(millions?|mn|mln)": 1e6,
        r"(in )?crores?": 1e7,
    }.items()
}
UNIT_NAMES = {1e-2: "percent", 1e3: "thousands", 1e5: "lakhs", 1e6: "millions", 1e7: "crores"}
FILLER = re.compile(
    rf"^(number|no|num) of |(?<=\w) labels$|(?<=deaths) {SUMMED_HEADING}|{'|'.join(DAYS.values())}"
    r"|(?<=\w)(?<!person) (in )?(completed )?(years|yrs)$"
    r"|(?<=\w) (between|from|at|to|above) (exact )?ages? x( (and|to) x [n1])?$"
)
SPREAD_WORDS = {
    "lower": "lower|low|lcl|ll",
    "upper": "upper|high|ucl|ul",
    "se_per_1000": "se|standard error|std error",
}
INTERVAL_WORDS = re.compile(r"\b(95( percent)?|ci|confidence|interval|limit|bound)\b")
ALL_CAUSES = re.compile(r"all|(grand )?total|all[ -]causes?( of deaths?)?( \(.*\))?")

COUNTS = {
    *("population", "deaths", "net_migrants", "women", CASES),
    *("children_ever_born", "children_dead", "children_surviving"),
}
ADDITIVE = {*COUNTS, "population_percent"}
PROPORTIONS = {"mx", "qx", "completeness", "open_age_growth_rate", "growth_differential"}
PROPORTIONS |= {"completeness_se", "prevalence", "true_share", "immigrant_share"}
PROBABILITY = r"\bn?qx\b|probabilit(y|ies) of (dying|death)|death probabilit"

# What a title or a file's name says that the figures are, the first match winning.
SUBJECTS_BY_AGE = {
    r"\bn?mx\b": "mx",
    PROBABILITY: "qx",
    r"prevalence": "prevalence",
    r"^(life expectancy|expectation of life)( by| at age|$)|^ex$": "ex",
    r"population and deaths|deaths and population": None,
    r"life tables?|expect|birth|fertility|sex ratio|litera|workers|marri|marital": None,
    r"(death|mortality) rates?|\basdr\b|deaths per|^(srs )?rates\b": DEATH_RATE,
    r"\bdeaths\b|^causes$": "deaths",
    r"migra": "net_migrants",
    r"population|census|exposure|age distribution": "population",
}
SUBJECTS_WITHOUT_AGE = {
    r"\bimr\b|infant mortality": "infant_mortality_per_1000",
    r"\bu5mr\b|under (five|5) mortality": "under_five_mortality_per_1000",
    r"\be0\b|(life expectancy|expectation of life)(?!.* at (ages? )?([1-9]|exact|selected))": "e0",
    r"\bcbr\b|birth rate": "birth_rate_per_1000",
    r"\bcdr\b|crude death rate": "crude_death_rate_per_1000",
}
# Titles under which the headings name causes or conditions, and the figure that each column then holds.
KINDS_ACROSS = {
    r"\b(by|and) causes?\b|^causes\b": ("cause", "deaths"),
    "prevalence": ("condition", "prevalence"),
}


def unit_name(size: float) -> str:
    return UNIT_NAMES.get(size) or (f"per {1 / size:,.0f}" if size < 1 else f"{size:,.0f}s")


def unit_in(phrase: str) -> tuple[str, float | None]:
    """The phrase without its unit, and the size of that unit."""
    for pattern, size in UNITS.items():
        if pattern.search(phrase):
            return " ".join(pattern.sub(" ", phrase).split()), size
    return phrase, None


def in_unit(column: str, unit: float | None) -> tuple[str, float] | None:
    """The input column and the factor for figures in this unit, or None if the unit makes no sense there."""
    if unit is None or column == UNUSED:
        return column, 1.0
    if unit > 1:
        return (column, unit) if column in COUNTS else None
    if column in ("population", FIGURE) and unit == 1e-2:
        return "population_percent", 1.0
    if column in ("mx", DEATH_RATE, "deaths") and unit != 1e-2:
        return "death_rate_per_1000", unit * 1000
    if column == CASES and unit == 1e-2:
        return "prevalence", unit
    if column in PROPORTIONS:
        return column, unit
    if column.endswith("_per_1000"):
        return column, unit * 1000
    return (column, 1.0) if column.endswith("_percent") and unit == 1e-2 else None
