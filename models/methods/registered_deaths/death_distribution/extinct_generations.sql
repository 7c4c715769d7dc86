-- Bennett and Horiuchi's (1981) synthetic extinct generations: the people that the deaths above an age imply, against
-- those counted. The hybrid (Hill, You and Choi 2009) first frees the growth rates of the change in census coverage.
{% set estimate = 'population_id, method, age_from, age_to' %}
with

lines as (select * from {{ ref('growth_balance_lines') }}),

runs as (
    select
        *,
        'seg' as method,
        0e0 as hidden_growth,
        1e0 as to_standard
    from lines
    union all
    select
        *,
        'ggb_seg' as method,
        intercept as hidden_growth,
        exposure_coverage as to_standard
    from lines
    where intercept is not null
),

growing as (
    select
        runs.population_id,
        runs.method,
        runs.age_from,
        runs.age_to,
        runs.to_standard,
        counts.age,
        counts.age_width,
        counts.people,
        counts.deaths,
        counts.growth_rate + runs.hidden_growth as growth,
        growth * grids.seg_open_ex as open_growth
    from runs
    inner join {{ ref('intercensal_deaths') }} as counts on runs.population_id = counts.population_id
    inner join {{ ref('death_distribution_grids') }} as grids on runs.population_id = grids.population_id
),

compounded as (
    select
        *,
        exp(coalesce(sum(5 * growth) over (
            partition by {{ estimate }} order by age rows between unbounded preceding and 1 preceding
        ), 0e0)) as growth_factor
    from growing
),

-- Without a life expectancy for the open group, its entries are its deaths plus its growth. The growth is counted in
-- full and the deaths are not, so it is kept apart, to be scaled by the completeness that is being sought.
reaching as (
    select
        *,
        sum(growth_factor * deaths * case
            when age_width is not null then exp(2.5e0 * growth)
            else coalesce(exp(open_growth) - power(open_growth, 2) / 6, 1e0)
        end) over age_and_over / growth_factor as from_deaths,
        sum(
            case when age_width is null and open_growth is null then growth_factor * growth * people else 0e0 end
        ) over age_and_over / growth_factor as from_open_growth
    from compounded
    window age_and_over as (partition by {{ estimate }} order by age rows between current row and unbounded following)
),

shares as (
    select
        *,
        age between age_from and age_to as in_range,
        2.5e0 * (from_deaths + lead(from_deaths) over by_age) / people as death_share,
        2.5e0 * (from_open_growth + lead(from_open_growth) over by_age) / people as growth_share
    from reaching
    window by_age as (partition by {{ estimate }} order by age)
),

-- Completeness c is the mean over the range of death_share + c * growth_share.
solved as (
    select
        *,
        avg(case when in_range then death_share end) over whole_table
        / nullif(greatest(1 - avg(case when in_range then growth_share end) over whole_table, 0), 0)
            as completeness_of_rates
    from shares
    window whole_table as (partition by {{ estimate }})
)

select
    {{ estimate }},
    age,
    growth as growth_rate,
    from_deaths + completeness_of_rates * from_open_growth as reaching_age,
    to_standard * (death_share + completeness_of_rates * growth_share) as completeness_in_group,
    completeness_of_rates,
    to_standard * completeness_of_rates as completeness
from solved
