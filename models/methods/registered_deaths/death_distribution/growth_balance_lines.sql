-- A line through the points of each age range. Its slope is true over recorded death rates,
-- and its intercept the yearly growth that a change in census coverage hides.
with

grids as (select * from {{ ref('death_distribution_grids') }}),

wanted_ranges as (
    -- All ages but the ends; ages clear of missed children and overstated old age; ages clear of most migration.
    {% for age_from, age_to in [(5, 65), (15, 55), (30, 65)] %}
        select
            population_id,
            {{ age_from }} as wanted_from,
            {{ age_to }} as wanted_to,
            false as is_asked_for
        from grids
        union all
    {% endfor %}
    select
        population_id,
        coalesce(completeness_age_from, 5) as wanted_from,
        coalesce(completeness_age_to, 65) as wanted_to,
        true as is_asked_for
    from grids
    where coalesce(completeness_age_from, completeness_age_to) is not null
),

moments as (
    select
        ranges.population_id,
        ranges.is_asked_for,
        min(points.age) as age_from,
        max(points.age) as age_to,
        avg(points.death_rate) as mean_x,
        avg(points.entry_less_growth) as mean_y,
        nullif(var_pop(points.death_rate), 0) as variance_x,
        var_pop(points.entry_less_growth) as variance_y,
        covar_pop(points.death_rate, points.entry_less_growth) as covariance
    from wanted_ranges as ranges
    inner join {{ ref('growth_balance_points') }} as points
        on ranges.population_id = points.population_id and points.age between ranges.wanted_from and ranges.wanted_to
    where points.entry_less_growth is not null
    group by ranges.population_id, ranges.wanted_from, ranges.wanted_to, ranges.is_asked_for
    having count(*) >= 4
),

-- Points that do not rise give no line. Ranges that the data cut to the same ages are one.
slopes as (
    select
        moments.*,
        grids.years_apart,
        grids.share_of_interval,
        case when grids.is_counted then grids.coverage_standard else 'as_counted' end as standard,
        case
            when moments.covariance <= 0 then null
            when grids.line_fit = 'sd_ratio' then sqrt(variance_y / variance_x)
            when grids.line_fit = 'least_squares' then covariance / variance_x
            else
                (variance_y - variance_x + sqrt(power(variance_y - variance_x, 2) + 4 * power(covariance, 2)))
                / (2 * covariance)
        end as slope
    from moments
    inner join grids on moments.population_id = grids.population_id
    qualify row_number() over (
        partition by moments.population_id, moments.age_from, moments.age_to order by moments.is_asked_for desc
    ) = 1
)

select
    population_id,
    age_from,
    age_to,
    is_asked_for,
    slope,
    mean_y - slope * mean_x as intercept,
    exp(intercept * years_apart) as census_coverage_ratio,
    -- The people at risk are interpolated between the censuses, and so is their coverage.
    power(census_coverage_ratio, 1 - share_of_interval) as exposure_over_second,
    case standard
        when 'better_census' then exposure_over_second / greatest(census_coverage_ratio, 1)
        when 'second_census' then exposure_over_second
        else 1e0
    end as exposure_coverage
from slopes
