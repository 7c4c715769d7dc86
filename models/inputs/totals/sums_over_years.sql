-- Adds every run of pool_years consecutive years that lies within an area's years: 2011-13, 2012-14, and so on.
-- A year may be written 2011 or 2011-12. Counts of people are pooled only beside deaths.
with

earlier as (select * from {{ ref('sums_over_areas') }}),

years as (
    select
        *,
        period_start as own_year,
        period_end - period_start as overhang,
        min(period_start) over series as first_year,
        max(period_start) over series as last_year
    from earlier
    where
        pool_years > 1
        and period_end - period_start <= 1
        and (
            input_table in ('deaths', 'life_table')
            or (input_table = 'population' and base_id in (
                select dead.base_id from earlier as dead
                where dead.input_table = 'deaths'
            ))
        )
    window series as (partition by input_table, dataset, parent_area, area, residence, sex, period_end - period_start)
),

-- The first run is tried even if the years are too few, so that the missing ones are named.
runs as (
    select
        years.*,
        years.own_year - steps.step as run_start,
        years.own_year - steps.step + years.pool_years - 1 + years.overhang as run_end
    from years
    inner join {{ whole_numbers('step', 0, 29) }} as steps on years.pool_years > steps.step
    where
        years.own_year - steps.step between years.first_year
        and greatest(years.first_year, years.last_year - years.pool_years + 1)
),

pieces as (
    {{ as_pieces('runs', 'own_year', {
        'period': period_label('run_start', 'run_end'), 'period_start': 'run_start', 'period_end': 'run_end'
    }, 'true') }}
),

wanted as (
    select
        pooled.input_table,
        pooled.base_id,
        cast(pooled.period_start + steps.step as string) as piece
    from (
        select distinct
            input_table,
            base_id,
            period_start,
            pool_years
        from pieces
    ) as pooled
    inner join {{ whole_numbers('step', 0, 29) }} as steps on pooled.pool_years > steps.step
)

{{ with_totals(ref('sums_over_areas'), 'pieces', 'wanted') }}
