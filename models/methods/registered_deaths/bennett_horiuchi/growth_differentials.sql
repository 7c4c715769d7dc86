-- Bhat (2000), equations 5 and 6: the slope of ln(percent) on time in each ten-year group.
-- Centring within the old and the new sample does the work of the dummy in equation 6.
with

observations as (
    select
        sources.*,
        shares.age,
        shares.growth_differential as given_differential,
        ln(shares.ten_year_percent) as log_share,
        case when distributions.source != 'survey' and distributions.is_count then ln(distributions.total) end
            as log_total
    from {{ ref('growth_sources') }} as sources
    inner join {{ ref('five_year_shares') }} as shares on sources.distribution_id = shares.distribution_id
    inner join {{ ref('age_distributions') }} as distributions on sources.distribution_id = distributions.population_id
),

centred as (
    select
        *,
        reference_date
        - avg(reference_date) over (partition by population_id, variant, age, new_sample) as years_from_mean
    from observations
),

slopes as (
    select
        population_id,
        variant,
        age,
        case
            when variant = 'given' then max(given_differential)
            else sum(years_from_mean * log_share) / nullif(sum(power(years_from_mean, 2)), 0)
        end as growth_differential,
        regr_slope(log_total, reference_date) as total_growth
    from centred
    group by population_id, variant, age
),

filled as (
    select
        population_id,
        variant,
        age,
        case
            when age = 70 then coalesce(slopes.growth_differential, lag(slopes.growth_differential) over by_age)
            else slopes.growth_differential
        end as growth_differential,
        case when {{ is_finite('slopes.total_growth') }} then slopes.total_growth end as total_growth
    from slopes
    window by_age as (partition by population_id, variant order by age)
)

select * from filled
qualify count(growth_differential) over (partition by population_id, variant) = 15
