-- The age distributions behind each variant of the growth differentials, with their dates in years.
with

in_period as (select * from {{ ref('distributions_in_period') }}),

enclosed as (
    select
        periods.population_id,
        pairs.first_census_id,
        pairs.second_census_id,
        pairs.years_apart
    from {{ ref('death_periods') }} as periods
    inner join {{ ref('census_pairs') }} as pairs on periods.pair_id = pairs.population_id
),

series as (
    select
        *,
        case when source = 'census' then 'census' else 'survey' end as variant,
        count(*) over by_source as years,
        count(case when new_sample then 1 end) over by_source as new_years
    from in_period
    where
        not is_own
        and not (source = 'census' and population_id in (select enclosed.population_id from enclosed))
    window by_source as (partition by population_id, source = 'census')
),

sources as (
    select
        population_id,
        'given' as variant,
        distribution_id,
        reference_date,
        false as new_sample
    from in_period
    where is_own and has_growth_differentials
    {% for census, date in [('first_census_id', '0e0'), ('second_census_id', 'years_apart')] %}
        union all
        select
            population_id,
            'census' as variant,
            {{ census }} as distribution_id,
            {{ date }} as reference_date,
            false as new_sample
        from enclosed
    {% endfor %}
    union all
    select
        population_id,
        variant,
        distribution_id,
        reference_date,
        false as new_sample
    from series
    where years >= 2
    union all
    select
        population_id,
        'survey_new_sample' as variant,
        distribution_id,
        reference_date,
        new_sample
    from series
    where variant = 'survey' and years >= 3 and new_years between 1 and years - 1
)

select * from sources
where population_id in (select rates.population_id from {{ ref('recorded_rates') }} as rates)
