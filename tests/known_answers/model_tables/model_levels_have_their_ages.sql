-- The grid and the rule for ax at each end of it. Log-quadratic tables close at 110, with a constant rate in each group
-- from 85; the UN's close at 120, with Greville's ax from 15. Both are cut at 85 for use, and entered up to age 20.
{% call known_answer([]) %}

found_wilmoth as (from {{ ref('log_quadratic_levels') }} where sex = 'male' and level = 150),

found_un as (from {{ ref('un_1982_levels') }} where family = 'south_asian' and sex = 'male' and level = 30),

found_levels as (
    select model, age, age_width, dx = lx as all_die, years_of_dying = years_above as is_last
    from {{ ref('model_levels') }}
    where family in ('standard', 'south_asian') and sex = 'male' and level = 30 and age >= 80
),

found_steps as (
    select measure, round(entry_below - entry_from - abs(at_next_level - at_level), 12) as reach
    from {{ ref('model_level_steps') }}
    where family = 'west' and sex = 'male' and level = 25
),

found_curves as (
    select
        curve_source, min(form_rank) as first_rank, min(abs(centre)) = 0 as is_uncentred,
        max(abs(b2) + abs(b3)) > 0 as bends
    from {{ ref('shipped_state_curves') }}
    group by all
),

expected_wilmoth (age, age_width) as (values (0, 1), (1, 4), (105, 5), (110, null)),

expected_wilmoth_2 as (
    select age, case age when 80 then 2.5 when 110 then 1 / mx else 1 / mx - 5 / (exp(5 * mx) - 1) end as ax
    from (select age, exp(a - 3 * b + 9 * c) as mx from {{ ref('log_quadratic_coefficients') }}
        where sex = 'male' and age >= 80)
),

expected_un (age, ax) as (
    values (5, 2.5), (10, 2.5), (120, 2.5)
    union all
    select 0, least(0.0425 + 2.875 * qx, 0.33) from found_un where age = 0
    union all
    select 1, 1.653 - 3.013 * qx from found_un where age = 0
),

expected_un_2 (age, qx) as (values (120, 1)),

exactly_levels as (
    select model, unnest([80, 85]) as age, unnest([5, null]) as age_width, age = 85 as all_die, age = 85 as is_last
    from (values ('un_1982'), ('log_quadratic')) as models (model)
),

exactly_steps as (select unnest(['e0', 'q1', 'q2', 'q3', 'q5', 'q10', 'q15', 'q20']) as measure, 0 as reach),

exactly_curves (curve_source, first_rank, is_uncentred, bends) as (
    values ('shipped', 1, false, false), ('printed', 1, true, true)
)

{% endcall %}
