-- q at ages 0, 1, 5 ... 90 of each Brass table, before any parameter qx (model_qx) and after it (qx).
with

periods as (select * from {{ ref('brass_periods') }}),

infants as (select * from {{ ref('brass_infant_mortality') }}),

given as ({{ parameter_columns('brass_relational', ['qx'], by_age=true) }}),

standards as (select * from {{ ref('brass_standards') }}),

modelled as (
    select
        periods.*,
        standards.age,
        {{ brass_qx('periods.a', 'periods.b', 'standards.standard_logit') }} as trend_qx
    from periods
    inner join standards
        on
            periods.standard = standards.standard
            and case when periods.standard = 'mean' then periods.series_id else 0 end = coalesce(standards.series_id, 0)
),

latest_changes as (
    select
        series_id,
        age,
        avg(case when mean_year = last_year then trend_qx end) as last_qx,
        power(
            last_qx / avg(case when mean_year = previous_year then trend_qx end), 10 / min(last_year - previous_year)
        ) as ten_year_ratio
    from modelled
    where mean_year in (previous_year, last_year)
    group by series_id, age
),

from_five as (
    select
        modelled.population_id,
        infants.is_as_published,
        modelled.age,
        case
            when not is_proportional then trend_qx
            else {{ proportional_qx('last_qx',
                'case when infants.is_as_published then round(ten_year_ratio, 2) else ten_year_ratio end',
                'brass_ratio_shift', '(mean_year - last_year) / 10') }}
        end as model_qx
    from modelled
    inner join infants on modelled.population_id = infants.population_id
    left join latest_changes on {{ same('modelled', 'latest_changes', ['series_id', 'age']) }}
),

west as (
    select
        sex,
        level,
        max(case when age = 0 then qx end) as q0,
        max(case when age = 1 then qx end) as q1
    from {{ ref('coale_demeny_levels') }}
    where family = 'west' and age <= 1
    group by sex, level
),

west_steps as (
    select
        *,
        lead(q0) over by_level as next_q0,
        lead(q1) over by_level as next_q1
    from west
    window by_level as (partition by sex order by level)
),

entered as (
    select
        infants.*,
        periods.sex,
        coalesce(given.qx, infants.rate / 1000) as q0,
        indicators.under_five_mortality_per_1000 / 1000 as under_five_q
    from infants
    inner join periods on infants.population_id = periods.population_id
    left join given on infants.population_id = given.population_id and given.age = 0
    left join {{ ref('input_indicators') }} as indicators on infants.population_id = indicators.population_id
),

-- Table E: q(1-4) is linear in q(0) between the two West levels around it.
all_ages as (
    select * from from_five
    union all
    select
        population_id,
        is_as_published,
        0 as age,
        rate / 1000 as model_qx
    from infants
    union all
    select
        entered.population_id,
        entered.is_as_published,
        1 as age,
        coalesce(
            (under_five_q - entered.q0) / nullif(1 - entered.q0, 0),
            west_steps.q1 + (next_q1 - west_steps.q1) * (entered.q0 - west_steps.q0) / (next_q0 - west_steps.q0)
        ) as model_qx
    from entered
    left join west_steps
        on entered.sex = west_steps.sex and entered.q0 <= west_steps.q0 and entered.q0 > west_steps.next_q0
),

replaced as (
    select
        all_ages.*,
        'brass_relational' as method,
        case when all_ages.is_as_published then 'as_published' else periods.variant end as variant,
        periods.sex,
        coalesce(given.qx, all_ages.model_qx) as qx,
        coalesce(given.qx, all_ages.model_qx) >= 0 and coalesce(given.qx, all_ages.model_qx) < 1 as is_probability,
        periods.b > 0 or periods.is_proportional as rises_with_standard
    from all_ages
    inner join periods on all_ages.population_id = periods.population_id
    left join given on {{ same('all_ages', 'given', ['population_id', 'age']) }}
)

select
    *,
    max(case when age = 0 then qx end) over by_table as q0,
    count(case when age < 5 then qx end) over by_table = 2 as starts_at_birth,
    coalesce(not is_probability, age >= 5) as is_impossible,
    rises_with_standard and not max(coalesce(not is_probability, age >= 5)) over by_table as is_sound
from replaced
window by_table as (partition by population_id, variant)
