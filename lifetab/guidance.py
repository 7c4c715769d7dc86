"""Which methods the tables at hand allow. Whether their figures are sound is for the build to say."""

from dataclasses import dataclass

from lifetab.reading.workspace import Workspace


@dataclass(frozen=True)
class Method:
    name: str
    needs: str
    populations: str  # SQL on the views of lifetab.evidence, for those that it can run on


FAR_ENOUGH = "(has_deaths or reaches(census_fives, fives))"
BENNETT_HORIUCHI = (
    f"in_fives(fives, 5, 70) and (in_fives(census_fives, 0, 70) and {FAR_ENOUGH} or has_growth)"
)
DEATH_DISTRIBUTION = f"in_fives(fives & census_fives, 10, 55) and {FAR_ENOUGH}"
TO_FIFTY = "in_fives(first_fives & second_fives, 10, 50)"
TWELVE_COHORTS = "decades where in_fives(first_fives, 0, 60) and in_fives(second_fives, {}, 70)"
HAS_OWN = """exists (
    from {} as own where own.place = levels.place or own.area_name = levels.parent_name
)"""

METHODS = (
    Method("death_rates", "death rates by age, or deaths with population", "rates"),
    Method(
        "death_rates, adjusted",
        "death rates, with completeness in indicators or data that estimate it",
        f"""rates left join (select place, first_year, last_year, has_completeness from held)
            using (place, first_year, last_year)
            where has_completeness or ({BENNETT_HORIUCHI}) or {DEATH_DISTRIBUTION}""",
    ),
    Method(
        "bennett_horiuchi",
        "death rates to 70+, with two censuses around them or yearly age distributions",
        f"rates where {BENNETT_HORIUCHI}",
    ),
    Method(
        "ggb, seg, ggb_seg",
        "two censuses and the deaths between them, in the same five-year groups to 55+",
        f"rates where {DEATH_DISTRIBUTION}",
    ),
    Method(
        "census_projection",
        "two censuses ten years apart, in five-year groups to 50+",
        f"decades where {TO_FIFTY}",
    ),
    Method(
        "census_survival",
        "two censuses ten years apart, in five-year groups from 0-4 to 70+",
        TWELVE_COHORTS.format(10),
    ),
    Method(
        "census_single_year (on request)",
        "what census_survival needs, and the setting census_single_year=yes",
        TWELVE_COHORTS.format(0),
    ),
    Method(
        "preston_bennett",
        "two censuses any distance apart, in five-year groups to 50+",
        f"census_pairs where {TO_FIFTY}",
    ),
    Method(
        "coale_demeny, un_1982, log_quadratic", "e0, under-five or infant mortality, or children", "levels"
    ),
    Method(
        "state_curves",
        "e0 or child mortality, with three life tables of the area or its parent; curves ship for India",
        f"levels where has_state or {HAS_OWN.format('(from series union all from held where has_curves)')}",
    ),
    Method(
        "state_anchored",
        "e0 or child mortality, with a life table of the area or its parent; recent ones ship for India",
        """(from anchored union all from levels where exists (
            from observed as own
            where own.area_name = levels.parent_name or (own.place = levels.place
                and (own.first_year, own.last_year) <> (levels.first_year, levels.last_year))
        ))""",
    ),
    Method(
        "brass_relational",
        "life tables for three periods or more, or the parameters a and b",
        """(
            from series union all from held where brass_parameters = 2
            union all from held where has_infant and not has_e0 and place in (select place from series)
        )""",
    ),
    Method("supplied", "a life table with qx or lx, and ex", "supplied"),
    Method(
        "age_heaping, digit_preference",
        "a census by single years of age",
        "distributions where is_single_year",
    ),
    Method(
        "age_ratios, smoothed_population",
        "a census by single years or five-year groups",
        "distributions where fives & (fives >> 1) & (fives >> 2) & (fives >> 3) > 0",
    ),
    Method(
        "child_mortality",
        "children ever born and surviving, by age of mother",
        "held where input_table = 'children'",
    ),
)


def populations_by_method(workspace: Workspace) -> dict[Method, int]:
    count = "select count(distinct (place, first_year, last_year)) from {}"
    return {method: workspace.value(count.format(method.populations)) for method in METHODS}


def pairs_by_period(workspace: Workspace) -> dict[str, int]:
    return dict(
        workspace.rows(
            "select first_year || '-' || last_year, count(*) from census_pairs group by 1 order by 1"
        )
    )
