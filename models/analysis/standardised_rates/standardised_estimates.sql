{{ config(materialized='ephemeral') }}
-- Each rate with its 95% limits: those of Dobson and others (1991) for the direct rate, and of a count for the SMR.
-- A corrected figure has the relative limits of the deaths really counted. Fewer than ten of those give no direct rate,
-- as in England's official statistics.
with

figures as (
    select
        direct.*,
        tables.standard,
        tables.has_barred_parent,
        tables.parent_note,
        tables.method = 'small_area' as is_table_smoothed,
        totals.deaths,
        totals.counted_deaths,
        totals.person_years,
        totals.has_empty_group,
        case when direct.first_age = 0 then totals.years_lost end as years_lost,
        case when direct.first_age = 0 then totals.years_lost_before_75 end as years_lost_before_75,
        expected.expected_deaths,
        case
            when direct.first_age = 0 and direct.open_age >= 40 and coalesce(totals.counted_deaths, 10) >= 10
                then 1e5 * direct.rate
        end as standardised_rate,
        sqrt(greatest(direct.counted_variance, 0e0) / nullif(totals.counted_deaths, 0)) / nullif(direct.counted_rate, 0)
            as change_per_death,
        -- A cause that was never certified is scaled as the others are.
        coalesce(
            totals.deaths / nullif(totals.counted_deaths, 0),
            sum(totals.deaths) over causes / nullif(sum(totals.counted_deaths) over causes, 0),
            1e0
        ) as deaths_per_count
    from {{ ref('direct_rates') }} as direct
    inner join {{ ref('analysed_tables') }} as tables on direct.population_id = tables.population_id
    left join {{ ref('deaths_and_years_lost') }} as totals
        on direct.population_id = totals.population_id and direct.cause = totals.cause
    left join {{ ref('expected_deaths') }} as expected
        on direct.population_id = expected.population_id and direct.cause = expected.cause
    window causes as (partition by direct.population_id, direct.cause = 'all')
),

limited as (
    select
        *,
        {{ count_limit('counted_deaths', 'lower') }} - counted_deaths as count_below,
        {{ count_limit('counted_deaths', 'upper') }} - counted_deaths as count_above
    from figures
)

select
    population_id,
    cause,
    standard,
    deaths,
    case when first_age = 0 then 1e5 * deaths / person_years end as crude_rate_per_100000,
    standardised_rate as standardised_rate_per_100000,
    standardised_rate * case when change_per_death * count_below < -1 then 0 else 1 + change_per_death * count_below end
        as standardised_rate_lower,
    standardised_rate * (1 + change_per_death * count_above) as standardised_rate_upper,
    expected_deaths,
    deaths - expected_deaths as excess_deaths,
    deaths / nullif(expected_deaths, 0) as smr,
    deaths_per_count * (counted_deaths + count_below) / nullif(expected_deaths, 0) as smr_lower,
    (deaths + deaths_per_count * count_above) / nullif(expected_deaths, 0) as smr_upper,
    years_lost,
    years_lost_before_75,
    counted_deaths,
    person_years,
    open_age,
    nullif(concat_ws(
        ' ',
        case
            when first_age > 0 then 'The ages start above 0, so there are no rates.'
            when open_age < 40 then 'The age groups share no bound from 40 up with the standard, so there is no rate.'
            when counted_deaths < 10 then 'Fewer than 10 deaths were counted, too few for a standardised rate.'
            when open_age < 75 or widest_group > 10
                then 'The open group starts below 75, or a group spans over ten years: age is partly allowed for.'
        end,
        case when is_table_smoothed then 'The deaths are not smoothed here, as they are in the life table.' end,
        case when has_empty_group then 'An age group with nobody in it was merged with its neighbour.' end,
        case
            when deaths is not null and counted_deaths is null
                then 'The deaths are the life table rates times the people; they were not counted, and have no limits.'
        end,
        case
            when deaths is not null and has_barred_parent
                then 'There is no SMR, because the table of the area above may not be quoted.'
            when expected_deaths is not null then parent_note
        end
    ), '') as note
from limited
