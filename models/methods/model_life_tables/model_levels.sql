-- The levels of all three systems on a radix of 1, each beside the next, of lower mortality.
-- years_of_dying is ax * dx, which unlike ax is linear in a mixture of tables.
{% set columns = ['lx', 'dx', 'years_of_dying', 'years_above'] %}
with

schedules as (
    select
        'un_1982' as model,
        *
    from {{ ref('un_1982_levels') }}
    union all
    select
        'log_quadratic' as model,
        *
    from {{ ref('log_quadratic_levels') }}
),

full_tables as ({{ life_table_columns('schedules', 'model, family, sex, level') }}),

each_sex as (
    select
        model,
        family,
        sex,
        level,
        age,
        case when age < 85 then full_tables.age_width end as age_width,
        lx,
        case when age < 85 then full_tables.dx else lx end as dx,
        case when age < 85 then ax * full_tables.dx else person_years_above end as years_of_dying,
        person_years_above as years_above
    from full_tables
    where age <= 85
),

all_tables as (
    select * from each_sex
    union all
    -- Both sexes: the two tables of a level, with 105 boys born for every 100 girls.
    select
        model,
        family,
        'both' as sex,
        level,
        age,
        age_width,
        {% for column in columns %}
            sum(case when each_sex.sex = 'male' then 105 else 100 end * {{ column }}) / 205
                as {{ column }}{{ ',' if not loop.last }}
        {% endfor %}
    from each_sex
    group by model, family, level, age, age_width
    union all
    select
        'coale_demeny' as model,
        family,
        sex,
        level,
        age,
        age_width,
        lx,
        dx,
        ax * dx as years_of_dying,
        person_years_above as years_above
    from {{ ref('coale_demeny_levels') }}
)

select
    model,
    family,
    sex,
    level,
    age,
    age_width,
    {% for column in columns %}
        all_tables.{{ column }} / 1e5 as {{ column }},
        lead(all_tables.{{ column }}) over by_level / 1e5 as next_{{ column }}{{ ',' if not loop.last }}
    {% endfor %}
from all_tables
window by_level as (partition by model, family, sex, age order by level)
