-- Sullivan (1971): healthy life expectancy is the person-years lived without a condition, from an age up, per survivor.
-- Its limits add the survey's variance to that of the counted deaths, where each exists.
{% set series = 'population_id, condition' %}
with

bands as (
    select
        *,
        min(age) over (partition by {{ series }}) as first_band
    from {{ ref('input_prevalence') }}
    where age is not null
),

-- The years that a table's group lives in each band: by overlap, and in the open group by its survival.
pieces as (
    select
        bands.population_id,
        bands.condition,
        bands.age as band,
        bands.prevalence,
        bands.sample_size,
        ages.age,
        ages.person_years * case
            when ages.age_width is not null then 1e0 * {{ years_in_common('bands', 'ages') }} / ages.age_width
            else
                exp(-greatest(bands.age - ages.age, 0) / ages.ex)
                - coalesce(exp(-(bands.next_age - ages.age) / ages.ex), 0)
        end as years
    from bands
    inner join {{ ref('analysed_table_ages') }} as ages
        on bands.population_id = ages.population_id and {{ band_meets_group('bands', 'ages') }}
    where ages.age >= bands.first_band
),

-- One estimate serves a whole band, so its years are summed before they are squared.
within_bands as (
    select
        *,
        {{ sum_above('years', series ~ ', band') }} as band_years_above
    from pieces
),

by_group as (
    select
        population_id,
        condition,
        age,
        sum(years * (1 - prevalence)) as healthy_years,
        sum(years * (2 * band_years_above - years) * prevalence * (1 - prevalence) / sample_size) as added_variance,
        count(*) - count(sample_size) as unsampled_bands
    from within_bands
    group by population_id, condition, age
),

cumulated as (
    select
        *,
        {{ sum_above('healthy_years', series) }} as healthy_years_above,
        case
            when {{ sum_above('unsampled_bands', series) }} = 0 then {{ sum_above('added_variance', series) }}
        end as variance_above
    from by_group
),

-- Laid out as a life table in which a death costs only healthy years, so that Chiang's variance applies as it stands.
healthy_tables as (
    select
        cumulated.population_id,
        cumulated.condition,
        ages.age,
        ages.age_width,
        ages.age_width - (ages.age_width - ages.ax) * cumulated.healthy_years / ages.person_years as ax,
        ages.qx,
        ages.lx,
        ages.dx,
        least(cumulated.healthy_years_above / ages.lx, ages.ex) as ex,
        ages.ex as whole_ex,
        cumulated.variance_above / ages.lx / ages.lx as survey_variance,
        case when tables.method = 'death_rates' then counts.counted_deaths end as deaths
    from cumulated
    inner join {{ ref('analysed_tables') }} as tables on cumulated.population_id = tables.population_id
    inner join {{ ref('analysed_table_ages') }} as ages
        on cumulated.population_id = ages.population_id and cumulated.age = ages.age
    left join {{ ref('deaths_by_age') }} as counts
        on cumulated.population_id = counts.population_id and cumulated.age = counts.age
),

death_limits as ({{ chiang_limits('healthy_tables', series) }}),

variances as (
    select
        healthy_tables.*,
        1.959963984540054e0 * sqrt(healthy_tables.survey_variance) as survey_margin,
        death_limits.ex_upper - healthy_tables.ex as death_margin,
        case
            when coalesce(survey_margin, death_margin) is not null
                then sqrt(power(coalesce(survey_margin, 0), 2) + power(coalesce(death_margin, 0), 2))
        end as margin
    from healthy_tables
    inner join death_limits on {{ same('healthy_tables', 'death_limits', ['population_id', 'condition', 'age']) }}
)

select
    population_id,
    condition,
    age,
    age_width,
    whole_ex as ex,
    variances.ex as healthy_ex,
    case when margin > variances.ex then 0e0 else variances.ex - margin end as healthy_ex_lower,
    variances.ex + margin as healthy_ex_upper,
    case
        when margin is null then 'no limits: there is neither a sample size nor a count of deaths'
        when death_margin is null then 'chance in the survey only, not the error of the life table'
        when survey_margin is null then 'chance in the counts of deaths only, not the error of the prevalence'
        else 'chance in the survey and in the counts of deaths'
    end as limits_cover
from variances
