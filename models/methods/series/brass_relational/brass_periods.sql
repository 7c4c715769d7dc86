-- The populations that get a Brass table, with their level and shape: the periods of a series, those that it skips or
-- is projected to, and any other with parameters or infant mortality. One whose e0 is known is left to methods that
-- keep it.
with

trends as (select * from {{ ref('brass_trends') }}),

given as (
    {{ parameter_columns('brass_relational', [
        'a', 'b', 'wanted', 'drop_point', 'infant_mortality_per_1000', 'infant_decline_per_1000'
    ]) }}
),

candidates as (
    select
        populations.population_id,
        trends.series_id
    from trends
    inner join {{ ref('populations') }} as populations on {{ same('trends', 'populations', ['place_id', 'scenario']) }}
    where populations.period_start is not null
    union all
    select
        population_id,
        cast(null as bigint) as series_id
    from given
    where a is not null and b is not null
),

members as (
    select
        population_id,
        max(series_id) as series_id
    from candidates
    group by population_id
),

settings as (
    {{ settings_for('members', texts=['brass_projection', 'brass_as_published'],
        numbers=['brass_until', 'brass_ratio_shift', 'brass_sex_ratio_year', 'brass_boys_per_100_girls']) }}
),

added as (select distinct base_id from {{ ref('missing_periods') }}),

dated as (
    select
        settings.*,
        members.series_id,
        populations.place_id,
        populations.sexes_id,
        populations.sex,
        {{ mid_year('populations') }} as mid_year,
        ({{ mid_year('populations') }} - trends.first_year) / 10 as decades,
        coalesce(trends.standard, 'general') as standard,
        trends.first_year,
        trends.previous_year,
        trends.last_year,
        given.a as given_a,
        given.b as given_b,
        fits.a as fitted_a,
        fits.b as fitted_b,
        trends.a0 + decades * (trends.a1 + decades * trends.a2) as trend_a,
        trends.b0 + decades * trends.b1 as trend_b
    from members
    inner join settings on members.population_id = settings.population_id
    inner join {{ ref('populations') }} as populations on members.population_id = populations.population_id
    left join trends on members.series_id = trends.series_id
    left join given on members.population_id = given.population_id
    left join {{ ref('brass_fits') }} as fits
        on members.population_id = fits.population_id and trends.standard = fits.standard
    left join {{ ref('input_indicators') }} as indicators on members.population_id = indicators.population_id
    left join added on populations.base_id = added.base_id
    where
        fits.a is not null
        or coalesce(given.a, given.b, nullif(given.wanted, 0), given.drop_point) is not null
        or coalesce(given.infant_mortality_per_1000, given.infant_decline_per_1000) is not null
        or (indicators.e0 is null and (
            indicators.infant_mortality_per_1000 is not null
            or (added.base_id is not null and {{ mid_year('populations') }} <= trends.last_year)
            or (added.base_id is not null and populations.period_end <= settings.brass_until)
        ))
)

select
    *,
    case
        when given_a is not null and given_b is not null then 'given'
        when mid_year not between first_year and last_year then 'projected'
        when fitted_a is not null then 'smoothed'
        else 'filled'
    end as variant,
    coalesce(given_a, trend_a) as a,
    coalesce(given_b, trend_b) as b,
    coalesce(
        brass_projection = 'proportional' and mid_year > last_year and coalesce(given_a, given_b) is null, false
    ) as is_proportional
from dated
