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

closed as (
    select
        model,
        family,
        sex,
        level,
        age,
        lx,
        case when age < 85 then full_tables.dx else lx end as dx,
        case when age < 85 then ax * full_tables.dx else person_years_above end as years_of_dying,
        person_years_above as years_above,
        case when age < 85 then full_tables.age_width end as age_width
    from full_tables
    where age <= 85
),

expectancies as (
    select
        family,
        sex,
        level,
        years_above as e0,
        lead(years_above) over (partition by family, sex order by level) as next_e0
    from closed
    where model = 'un_1982' and age = 0
),

-- The UN pairs the sexes at equal e0, so a female level is the mixture that has the e0 of that male level.
female_shares as (
    select
        males.family,
        males.level,
        females.level + neighbours.step as source_level,
        abs(1 - neighbours.step - (males.e0 - females.e0) / (females.next_e0 - females.e0)) as share
    from expectancies as males
    inner join expectancies as females
        on males.family = females.family and males.e0 >= females.e0 and males.e0 < females.next_e0
    cross join {{ whole_numbers('step', 0, 1) }} as neighbours
    where males.sex = 'male' and females.sex = 'female'
),

each_sex as (
    select * from closed
    where model != 'un_1982' or sex = 'male'
    union all
    select
        closed.model,
        closed.family,
        closed.sex,
        shares.level,
        closed.age,
        {% for column in columns %}
            sum(shares.share * closed.{{ column }}) as {{ column }},
        {% endfor %}
        closed.age_width
    from closed
    inner join female_shares as shares on closed.family = shares.family and closed.level = shares.source_level
    where closed.model = 'un_1982' and closed.sex = 'female'
    group by closed.model, closed.family, closed.sex, shares.level, closed.age, closed.age_width
),

all_tables as (
    select * from each_sex
    union all
    -- Both sexes: the two tables of a level, mixed as they are born.
    select
        model,
        family,
        'both' as sex,
        level,
        age,
        {% for column in columns %}
            sum({{ share_of_births('each_sex.sex') }} * {{ column }}) as {{ column }},
        {% endfor %}
        age_width
    from each_sex
    group by model, family, level, age, age_width
    having count(*) = 2
    union all
    select
        'coale_demeny' as model,
        family,
        sex,
        level,
        age,
        lx,
        dx,
        ax * dx as years_of_dying,
        person_years_above as years_above,
        age_width
    from {{ ref('coale_demeny_levels') }}
)

select
    model,
    family,
    sex,
    level,
    age,
    {% for column in columns %}
        all_tables.{{ column }} / 1e5 as {{ column }},
        lead(all_tables.{{ column }}) over by_level / 1e5 as next_{{ column }},
    {% endfor %}
    age_width
from all_tables
window by_level as (partition by model, family, sex, age order by level)
order by model, family, sex, level, age
