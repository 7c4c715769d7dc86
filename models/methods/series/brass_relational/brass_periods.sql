-- The level a and the shape b of each Brass table: those given for it, else its series' trends at its date.
with

members as (
    select * from {{ ref('brass_relational__eligible') }}
    where obstacle is null
),

given as ({{ parameter_columns('brass_relational', ['a', 'b']) }}),

settings as (
    {{ settings_for('members', texts=['brass_projection', 'brass_as_published'],
        numbers=['brass_ratio_shift', 'brass_sex_ratio_year', 'brass_boys_per_100_girls']) }}
),

dated as (
    select
        settings.*,
        members.series_id,
        populations.place_id,
        populations.sexes_id,
        populations.sex,
        {{ mean_of_end_years('populations') }} as mean_year,
        ({{ mean_of_end_years('populations') }} - trends.first_year) / 10 as decades,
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
    left join {{ ref('brass_trends') }} as trends on members.series_id = trends.series_id
    left join given on members.population_id = given.population_id
    left join {{ ref('brass_fits') }} as fits
        on members.population_id = fits.population_id and trends.standard = fits.standard
)

select
    *,
    case
        when given_a is not null and given_b is not null then 'given'
        when mean_year not between first_year and last_year then 'projected'
        when fitted_a is not null then 'smoothed'
        else 'filled'
    end as variant,
    coalesce(given_a, trend_a) as a,
    coalesce(given_b, trend_b) as b,
    coalesce(
        brass_projection = 'proportional' and mean_year > last_year and coalesce(given_a, given_b) is null, false
    ) as is_proportional
from dated
