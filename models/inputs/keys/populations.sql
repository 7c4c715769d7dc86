-- Every population: those in the input, the periods between censuses or missing from a series, and their scenarios.
with

input_keys as (select * from {{ ref('input_keys') }}),

successions as (select * from {{ ref('census_succession') }}),

series_periods as (
    {% for periods in ['missing_periods', 'forecast_periods'] %}
        select {{ key_columns(periods) }}, base_id from {{ ref(periods) }} as {{ periods }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

labels as (
    {% set keys = 'base_id, dataset, parent_area, area, residence, period, period_start, period_end, sex' %}
    select
        {{ keys }},
        true as is_given
    from input_keys
    union all
    select
        {{ keys }},
        false as is_given
    from successions
    union all
    select
        {{ keys }},
        false as is_given
    from series_periods
),

bases as (
    select
        base_id,
        dataset,
        parent_area,
        area,
        residence,
        coalesce(min(case when is_given then labels.period end), min(labels.period)) as period,
        period_start,
        period_end,
        sex
    from labels
    group by base_id, dataset, parent_area, area, residence, period_start, period_end, sex
),

-- A scenario that only the settings name is the same data under other settings.
setting_scenarios as (
    select * from {{ ref('given_settings') }}
    where scenario != 'base' and scenario not in (select input_keys.scenario from input_keys)
),

scenarios as (
    select
        base_id,
        scenario
    from input_keys
    union distinct
    select
        base_id,
        scenario
    from series_periods
    union distinct
    {% for census in ['first_base_id', 'second_base_id'] %}
        select
            successions.base_id,
            input_keys.scenario
        from successions
        inner join input_keys on successions.{{ census }} = input_keys.base_id
        where input_keys.is_census
        union distinct
    {% endfor %}
    select
        bases.base_id,
        setting_scenarios.scenario
    from setting_scenarios
    inner join bases on {{ setting_covers('setting_scenarios', 'bases') }}
),

named as (
    select
        bases.*,
        scenarios.scenario
    from bases
    inner join scenarios on bases.base_id = scenarios.base_id
)

select
    {{ id_of(['base_id', 'scenario']) }} as population_id,
    {{ key_columns('named') }},
    base_id,
    {{ id_of(['dataset', 'parent_area', 'area', 'residence', 'sex']) }} as place_id,
    {{ id_of(['dataset', 'parent_area', 'area', 'residence', 'period_start', 'period_end', 'scenario']) }} as sexes_id
from named
