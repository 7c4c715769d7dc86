{{ config(materialized='ephemeral') }}
-- How long lives are, and how unequal. The open group's hazard is taken as constant.
-- Disparity is the life expectancy lost at death (Vaupel and Canudas-Romo 2003), and entropy its ratio to e0 (Keyfitz
-- 1977). The Gini adds the inequality within age groups to that between them. The mode is Kannisto's (2001).
with

age_groups as (
    select
        population_id,
        age,
        age_width,
        ax,
        qx,
        ex,
        lx / 1e5 as alive,
        dx / 1e5 as dying,
        (person_years_above - person_years) / nullif(lx - dx, 0) as next_ex
    from {{ ref('analysed_table_ages') }}
),

sums as (
    select
        population_id,
        {% for exact_age in [30, 70] %}
            max(case
                when age = {{ exact_age }} then alive
                when age < {{ exact_age }} and age + age_width > {{ exact_age }}
                    then alive * power(1 - qx, 1e0 * ({{ exact_age }} - age) / age_width)
            end) as alive_at_{{ exact_age }},
        {% endfor %}
        min(age) = 0 as from_birth,
        max(case when age = 0 then ex end) as e0,
        max(case when age_width is null then alive end) as share_reaching_open_age,
        min(case when alive > 0.5 and alive - dying <= 0.5 then age + age_width * (alive - 0.5e0) / dying end)
            as median_age,
        sum(dying * case when age_width is null then ex else ex + ax / age_width * (next_ex - ex) end) as disparity,
        sum(dying * (age + ax) * (1 - 2 * alive + dying)) as between_groups,
        sum(dying * dying * coalesce(age_width / 6e0, ex / 2)) as within_groups
    from age_groups
    group by population_id
),

-- Deaths in each five years from 15; for the last age, in the five years that follow it.
fives as (
    select
        population_id,
        age,
        (lead(age) over ages) - age as years_spanned,
        coalesce(alive - lead(alive) over ages, alive * (1 - exp(-5 / ex))) as dying,
        (lag(alive) over ages) - alive as dying_before,
        coalesce(
            (lead(alive) over ages) - lead(alive, 2) over ages,
            (lead(alive) over ages) * (1 - exp(-5 / lead(ex) over ages))
        ) as dying_after
    from age_groups
    where age >= 15 and age % 5 = 0
    window ages as (partition by population_id order by age)
),

peaks as (
    select
        population_id,
        {% for column in ['age', 'dying_before', 'dying_after'] %}
            max_by(coalesce(fives.{{ column }}, 0), fives.dying) as {{ column }},
        {% endfor %}
        max(fives.dying) as dying,
        min(fives.age) = 15 and max(years_spanned) = 5 as has_five_year_groups
    from fives
    where years_spanned is not null
    group by population_id
)

select
    sums.population_id,
    sums.e0,
    case when from_birth then median_age end as median_age_at_death,
    case
        when from_birth and has_five_year_groups and peaks.age > 15 and dying_after <= dying
            then peaks.age + 5 * (dying - dying_before) / nullif(2 * dying - dying_before - dying_after, 0)
    end as modal_age_at_death,
    case when from_birth then disparity end as life_disparity,
    (between_groups + within_groups) / e0 as gini,
    disparity / e0 as entropy,
    1 - alive_at_70 / alive_at_30 as probability_dying_30_to_70,
    case when from_birth then sums.share_reaching_open_age end as share_reaching_open_age,
    case
        when not from_birth then 'The table starts above age 0, so most measures are empty.'
        when sums.share_reaching_open_age > 1e0 / 3
            then 'Over a third reach the open group, which raises disparity, entropy and gini: compare at one open age.'
    end as note
from sums
left join peaks on sums.population_id = peaks.population_id
