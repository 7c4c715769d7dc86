"""The life tables and censuses that the damage trials take as true."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from lifetab.fitting.scratch_build import scratch_folder, stage
from lifetab.plan.running import STAGED, started
from lifetab.progress import Progress

PLACE = ["parent_area", "area", "residence", "sex"]
TABLE = [*PLACE, "period"]

# One table for each place and period: whole, with a group from age 5, and supplied if there is a choice.
AGES = """
    with tables as (
        select coalesce(parent_area, '') as parent_area, area, residence, sex, period, period_start,
            period_end, table_id
        from engine.observed_tables inner join inputs.populations using (population_id)
        where variant in ('completed', 'recorded') and first_age = 0 and open_age >= 60
            and period_start is not null and scenario = 'base'
            and table_id in (select table_id from engine.observed_table_ages where age = 5)
        qualify row_number() over (
            partition by parent_area, area, residence, sex, period_start, period_end
            order by method desc, dataset
        ) = 1
    )
    select tables.* exclude (table_id), age, mx, lx, ex, person_years, ax
    from tables inner join engine.observed_table_ages using (table_id)
    order by all
"""
CENSUSES = """
    select coalesce(pair.parent_area, '') as parent_area, pair.area, pair.residence, pair.sex,
        pair.period as interval, pair.period_start + pair.period_end as twice_middle,
        census.period, age, population, areas.area_above
    from inputs.census_pairs as pairs
    inner join inputs.populations as pair using (population_id)
    inner join inputs.area_hierarchy as areas on areas.dataset = pair.dataset and areas.area = pair.area
        and areas.parent_area is not distinct from pair.parent_area
    inner join inputs.populations as census on census.population_id in (first_census_id, second_census_id)
    inner join inputs.input_population as counts on counts.population_id = census.population_id
    where pair.scenario = 'base'
    qualify rank() over (
        partition by pair.parent_area, pair.area, pair.residence, pair.sex
        order by pair.period_end desc, pair.dataset
    ) = 1
    order by all
"""


@dataclass(frozen=True)
class TrueTables:
    ages: pd.DataFrame  # a row for each age group of each table
    censuses: pd.DataFrame  # a row for each age group of each place's latest pair of censuses

    def latest(self) -> pd.DataFrame:
        return self._least(self.ages, -self.ages.period_end)

    def earlier_than(self, tables: pd.DataFrame) -> pd.DataFrame:
        """Each place's last table that ends before the one in `tables` starts; failing that, its first."""
        starts = tables.groupby(PLACE, as_index=False).agg(start=("period_start", "first"))
        older = self.ages.merge(starts).query("period_start < start")
        gap = older.start - older.period_end
        return self._least(older, gap.where(gap > 0, 1000 - gap)).drop(columns="start")

    def between_censuses(self) -> pd.DataFrame:
        """Each place's table at the middle of its censuses, give or take a year."""
        tables = self.ages.merge(self.censuses[[*PLACE, "interval", "twice_middle"]].drop_duplicates())
        distance = (tables.period_start + tables.period_end - tables.twice_middle).abs()
        return self._least(tables[distance <= 2], distance[distance <= 2])

    @staticmethod
    def _least(tables: pd.DataFrame, measure: pd.Series) -> pd.DataFrame:
        ordered = tables.assign(measure=measure).sort_values(["measure", "period"])
        chosen = ordered.drop_duplicates(PLACE)[TABLE]
        return tables.merge(chosen).sort_values([*TABLE, "age"], ignore_index=True)


def read_true_tables(paths: Sequence[Path], progress: Progress) -> TrueTables:
    with scratch_folder() as scratch:
        stage(paths, scratch / STAGED, progress)
        with started(scratch, progress) as run:
            run.build(
                run.plan.leading_to(
                    ["observed_table_ages", "census_pairs", "input_population", "area_hierarchy"]
                )
            )
            ages = pd.DataFrame(
                run.execute(AGES),
                columns=[*TABLE, "period_start", "period_end", "age", "mx", "lx", "ex", "person_years", "ax"],
            )
            censuses = pd.DataFrame(
                run.execute(CENSUSES),
                columns=[*PLACE, "interval", "twice_middle", "period", "age", "population", "area_above"],
            )
    return TrueTables(ages, censuses)
