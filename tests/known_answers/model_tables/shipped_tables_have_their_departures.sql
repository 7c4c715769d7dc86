-- A made-up anchor at level 150 of the log-quadratic model, with 1.2 times its hazards, 1.5 times its ratio of
-- toddlers' to infants' hazard, and 0.9 times its open e(x).
{% call known_answer(['shipped_life_tables', 'shipped_levels']) %}

model as ({{ log_quadratic_tables(150) }}),

given_shipped_anchors as (
    select
        unnest([1, 2]) as anchor_id, unnest(['male', 'female']) as sex, 1 as area_id, 2011 as period_start,
        2015 as period_end, 85 as open_age,
        false as is_mean_of_sexes, age,
        case age when 0 then 'level' when 1 then 'child_ratio' when 85 then 'open_ex' else 'hazard' end as measure,
        case age when 0 then -3 when 1 then ln(1.5) when 85 then ln(0.9) else ln(1.2) end as departure
    from model
),

found_ages as (from computed_shipped_life_tables where age in (0, 60, 85)),

expected_ages as (
    select
        'female' as sex, age, 1 - (1 - qx) ^ 1.2 as qx, if(age = 85, 0.9 * ex, 2.5) as ax,
        1 / (if(age = 85, 0, 5) * (1 / (1 - (1 - model.qx) ^ 1.2) - 1) + if(age = 85, 0.9 * ex, 2.5)) as mx
    from model
    where age in (60, 85)
),

expected_ages_2 as (
    select 'female' as sex, 0 as age, 1 - (1 - exp(-3)) ^ (h[1] / (h[1] + 1.5 * h[2])) as qx
    from (select list(ln(1 - qx) order by age) as h from model where age < 5)
),

expected_ages_3 as (
    select 'both' as sex, 0 as age, 1e5 as lx, sum(if(sex = 'male', 105, 100) * ex) / 205 as e0
    from found_ages
    where age = 0 and sex != 'both'
),

expected_shipped_levels as (
    select 'female' as sex, exp(-3) as under_five_q, 1 - product(1 - qx) ^ 1.2 as adult_q
    from model
    where age between 15 and 55
)

{% endcall %}
