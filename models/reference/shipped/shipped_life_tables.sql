-- What the shipped anchors expect of their own area and period: the log-quadratic table at the anchor's level, with
-- the whole of its departures. Both sexes mix the two tables as they are born.
{% set keys = 'area_id, area, residence, period_start, period_end' %}
with

anchors as (
    select * from {{ ref('shipped_anchors') }}
    where sex != 'both' or not is_mean_of_sexes
),

entries as (
    select
        anchor_id,
        {{ keys }},
        sex,
        open_age,
        'log_quadratic' as model,
        'standard' as family,
        'q5' as measure,
        exp(max(case when anchors.measure = 'level' then departure end)) as entry,
        exp(coalesce(max(case when anchors.measure = 'child_ratio' then departure end), 0e0)) as child_factor
    from anchors
    group by anchor_id, {{ keys }}, sex, open_age
),

positions as ({{ with_model_level('entries') }}),

model_tables as (
    select
        *,
        child_factor * max(case when age = 1 then ln(1 - model_qx) / ln(model_lx) end) over (partition by anchor_id)
            as child_ratio,
        1 - power(1 - entry, 1 / (1 + child_ratio)) as q0,
        1e0 as weight
    from ({{ model_tables_at('positions') }}) as tables
),

schedules as ({{ departed_schedules('model_tables', 'anchors', [keys, 'sex']) }}),

each_sex as ({{ life_table_columns('schedules', keys ~ ', sex') }}),

mixed as (
    select
        {{ keys }},
        'both' as sex,
        age,
        age_width,
        sum({{ share_of_births('each_sex.sex') }} * lx) as lx,
        sum({{ share_of_births('each_sex.sex') }} * dx) as dx,
        sum({{ share_of_births('each_sex.sex') }} * person_years) as person_years,
        sum({{ share_of_births('each_sex.sex') }} * person_years_above) as person_years_above
    from each_sex
    group by {{ keys }}, age, age_width
    having count(*) = 2 and min(each_sex.sex) != 'both'
),

all_sexes as (
    select
        {{ keys }},
        sex,
        age,
        age_width,
        lx,
        dx,
        person_years,
        person_years_above
    from each_sex
    union all
    select * from mixed
)

select
    {{ keys }},
    {{ period_midpoint('all_sexes') }} as midpoint,
    sex,
    age,
    age_width,
    dx / person_years as mx,
    dx / lx as qx,
    (person_years - coalesce(age_width, 0) * (lx - dx)) / dx as ax,
    lx,
    person_years_above / lx as ex,
    max(person_years_above) over (partition by {{ keys }}, sex) / 1e5 as e0
from all_sexes
