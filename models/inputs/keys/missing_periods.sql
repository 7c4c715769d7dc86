-- The periods that a series skips, and those after it up to brass_until. `populations` adds them, so this reads keys
-- only. New periods are as long as the one before them, and never overlap a period of the series.
{% set place = 'dataset, parent_area, area, residence, sex, scenario' %}
with

input_keys as (
    select * from {{ ref('input_keys') }}
    where period_start is not null
),

settings as (
    select * from {{ ref('given_settings') }}
    where is_valid
),

given_levels as (
    select distinct {{ given_keys() | join(', ') }}
    from ({{ raw_input('parameters') }}) as parameters
    where lower(method) = 'brass_relational' and lower(parameter) = 'a'
),

series_keys as (
    select * from input_keys
    where input_table = 'life_tables'
    union all
    select input_keys.* from input_keys
    inner join settings on {{ setting_covers('settings', 'input_keys') }}
    where input_table in ('deaths', 'death_rates') and settings.setting = 'series_source' and settings.value = 'all'
    union all
    select input_keys.* from input_keys
    inner join given_levels
        on
            input_keys.input_table = 'parameters'
            {% for key in given_keys() %}
                and input_keys.written_{{ key }} = given_levels.{{ key }}
            {% endfor %}
),

periods as (
    select
        {{ place }},
        period_start,
        period_end,
        period_end - period_start as years_spanned,
        lead(period_start) over (partition by {{ place }} order by period_start, period_end) as next_start
    from series_keys
    group by {{ place }}, period_start, period_end
),

-- Single years keep their spacing.
strides as (
    select
        *,
        case
            when years_spanned = 0 then min(nullif(next_start - period_start, 0)) over (partition by {{ place }})
            else {{ period_stride('years_spanned') }}
        end as stride
    from periods
    qualify count(*) over (partition by {{ place }}) >= {{ shortest_series() }}
),

gaps as (
    select
        {{ place }},
        period_start,
        years_spanned,
        stride,
        next_start - stride as latest_start
    from strides
    where next_start - period_start >= 2 * stride
    union all
    select
        {% for column in place.split(', ') + ['period_start', 'years_spanned', 'stride'] %}
            strides.{{ column }},
        {% endfor %}
        cast(settings.amount as int) - strides.years_spanned as latest_start
    from strides
    inner join settings on {{ setting_covers('settings', 'strides') }}
    where strides.next_start is null and settings.setting = 'brass_until'
),

missing as (
    select distinct
        {{ place }},
        gaps.period_start + steps.step * stride as period_start,
        gaps.period_start + steps.step * stride + years_spanned as period_end
    from gaps
    inner join {{ whole_numbers('step', 1, 400) }} as steps
        on gaps.period_start + steps.step * gaps.stride <= gaps.latest_start
),

labelled as (
    select
        *,
        {{ period_label('period_start', 'period_end') }} as period
    from missing
)

select
    *,
    {{ base_id() }} as base_id
from labelled
