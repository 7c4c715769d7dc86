-- Every population of the input, with the totals that it is to be part of. It is empty unless totals or units are asked
-- for, and so the rest of this folder does not run.
with

settings as (
    select * from {{ ref('given_settings') }}
    where is_valid and setting in ('add_totals', 'pool_years')
),

requests as (
    select 1 as asked from settings
    where value not in ('none', '1')
    union all
    select 1 as asked from {{ ref('given_boundaries') }}
),

written as (
    select
        input_table,
        dataset,
        parent_area,
        area,
        residence,
        min(period) as period,
        period_start,
        period_end,
        sex,
        base_id,
        max(area_code) as area_code,
        max(is_census) as is_census,
        min(is_count) as is_summable
    from {{ ref('written_keys') }}
    where
        exists (select 1 from requests)
        and area is not null
        and period_start is not null
        and input_table not in ('parameters', 'reading_problems')
    group by input_table, dataset, parent_area, area, residence, period_start, period_end, sex, base_id
),

chosen as (
    select
        written.base_id,
        max_by(settings.value, settings.specificity) filter (where settings.setting = 'add_totals') as add_totals,
        max_by(settings.amount, settings.specificity) filter (where settings.setting = 'pool_years') as pool_years
    from settings
    inner join written on {{ setting_covers('settings', 'written') }}
    group by written.base_id
)

select
    written.*,
    coalesce(chosen.add_totals, 'none') as add_totals,
    cast(coalesce(chosen.pool_years, 1) as int) as pool_years
from written
left join chosen on written.base_id = chosen.base_id
