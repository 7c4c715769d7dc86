-- The few figures by which each observed table is judged; null where its ages do not give them.
-- zigzag is how far ln mortality at 50-54 and 60-64 stands above its neighbours, and that at 55-59 and 65-69 below.
{% set old_ages = [45, 50, 55, 60, 65, 70] %}
with

survivors as (
    select
        table_id,
        {% for age in [0, 5, 60, 70] %}
            max(case when age = {{ age }} then ex end) as e{{ age }},
        {% endfor %}
        {% for age in [0, 1, 5, 15] + old_ages %}
            max(case when age = {{ age }} then lx end) as l{{ age }},
        {% endfor %}
        max(case when age = 75 then lx end) as l75
    from {{ ref('observed_table_ages') }}
    where age = 1 or (age % 5 = 0 and age not between 20 and 40 and age <= 75)
    group by table_id
),

hazards as (
    select
        {% for age in old_ages %}
            ln(nullif(greatest(ln(l{{ age }} / l{{ age + 5 }}), 0), 0)) as h{{ age }},
        {% endfor %}
        survivors.*
    from survivors
)

select
    tables.table_id,
    tables.population_id,
    tables.method,
    tables.variant,
    tables.open_age,
    hazards.e0,
    hazards.e5,
    hazards.e60,
    hazards.e70,
    1 - hazards.l1 / hazards.l0 as infant_q,
    1 - hazards.l5 / hazards.l0 as under_five_q,
    ln(hazards.l15 / hazards.l60) as adult_hazard,
    (-hazards.h45 + 3 * hazards.h50 - 4 * hazards.h55 + 4 * hazards.h60 - 3 * hazards.h65 + hazards.h70) / 8 as zigzag
from {{ ref('observed_tables') }} as tables
inner join hazards on tables.table_id = hazards.table_id
