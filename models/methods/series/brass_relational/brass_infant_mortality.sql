-- Infant mortality per 1000 of each Brass table (Tables C and D): its own, or its share of both sexes'; else the
-- last known less the declines given; else a line between its neighbours; else the series' log-linear trend.
{% set series = 'series_key, is_as_published' %}
with

periods as (select * from {{ ref('brass_periods') }}),

given as (
    {{ parameter_columns('brass_relational', ['infant_mortality_per_1000', 'infant_decline_per_1000', 'drop_point']) }}
),

given_at_birth as (
    select * from ({{ parameter_columns('brass_relational', ['drop_point'], by_age=true) }}) as by_age
    where age = 0
),

wanted as (select distinct sexes_id from periods),

forms as (
    select false as is_as_published
    union all
    select true as is_as_published
),

reported as (
    select
        populations.population_id,
        populations.sexes_id,
        populations.sex,
        coalesce(given.infant_mortality_per_1000, indicators.infant_mortality_per_1000, 1000 * tables.qx) as rate
    from {{ ref('populations') }} as populations
    inner join wanted on populations.sexes_id = wanted.sexes_id
    left join given on populations.population_id = given.population_id
    left join {{ ref('input_indicators') }} as indicators on populations.population_id = indicators.population_id
    left join {{ ref('series_life_tables') }} as tables
        on populations.population_id = tables.population_id and tables.age = 0
),

sexes as (
    select
        sexes_id,
        max(case when sex = 'male' then rate end) as male_rate,
        max(case when sex = 'female' then rate end) as female_rate,
        max(case when sex = 'both' then rate end) as both_rate
    from reported
    group by sexes_id
),

combined as (
    select
        periods.population_id,
        coalesce(periods.series_id, periods.population_id) as series_key,
        periods.sex,
        periods.mean_year,
        periods.brass_sex_ratio_year,
        forms.is_as_published,
        reported.rate as own_rate,
        coalesce(
            both_rate, (brass_boys_per_100_girls * male_rate + 100 * female_rate) / (brass_boys_per_100_girls + 100)
        ) as both_sexes_rate,
        coalesce(given_at_birth.drop_point, given.drop_point, 0) != 0 as is_dropped,
        given.infant_decline_per_1000 as decline
    from periods
    inner join forms on not forms.is_as_published or periods.brass_as_published = 'yes'
    inner join reported on periods.population_id = reported.population_id
    inner join sexes on periods.sexes_id = sexes.sexes_id
    left join given on periods.population_id = given.population_id
    left join given_at_birth on periods.population_id = given_at_birth.population_id
),

-- The paper rounds all three rates to one decimal before it apportions, a sex's halves downwards.
apportioned as (
    select
        combined.population_id,
        combined.is_as_published,
        case
            when combined.is_as_published
                then
                    round(combined.both_sexes_rate, 1) * floor(10 * model.own_rate + 0.4999e0) / 10
                    / round(model.both_sexes_rate, 1)
            else combined.both_sexes_rate * model.own_rate / model.both_sexes_rate
        end as rate,
        model.population_id = combined.population_id as is_model
    from combined
    inner join combined as model on {{ same('combined', 'model', ['series_key', 'is_as_published']) }}
    where
        combined.sex != 'both'
        and (combined.own_rate is null or combined.brass_sex_ratio_year is not null)
        and model.own_rate > 0 and model.both_sexes_rate >= 0.05e0 and not model.is_dropped
    qualify row_number() over (
        partition by combined.population_id, combined.is_as_published
        order by
            abs(model.mean_year - coalesce(combined.brass_sex_ratio_year, combined.mean_year)) asc,
            model.mean_year desc,
            model.population_id asc
    ) = 1
),

known as (
    select
        combined.*,
        case when not is_dropped then apportioned.rate end as share,
        case when not is_dropped then coalesce(share, own_rate, case when sex = 'both' then both_sexes_rate end) end
            as known_rate
    from combined
    left join apportioned
        on {{ same('combined', 'apportioned', ['population_id', 'is_as_published']) }} and not apportioned.is_model
),

-- A run is a known rate and the periods after it that have none.
runs as (
    select
        *,
        count(known_rate) over (partition by {{ series }} order by mean_year, population_id) as run
    from known
),

declined as (
    select
        *,
        coalesce(known_rate, case
            when decline is not null
                then
                    max(known_rate) over (partition by {{ series }}, run)
                    - sum(case when known_rate is null then decline end) over (
                        partition by {{ series }}, run order by mean_year, population_id
                    )
        end) as set_rate
    from runs
),

counted as (
    select
        *,
        count(set_rate) over (partition by {{ series }} order by mean_year, population_id) as before_run,
        count(set_rate) over (partition by {{ series }} order by mean_year desc, population_id desc) as after_run,
        regr_slope(ln(case when set_rate > 0 then set_rate end), mean_year) over (partition by {{ series }})
            as log_slope
    from declined
),

neighboured as (
    select
        {% for side in ['before', 'after'] %}
            max(set_rate) over (partition by {{ series }}, {{ side }}_run) as {{ side }}_rate,
            max(case when set_rate is not null then mean_year end) over (partition by {{ series }}, {{ side }}_run)
                as {{ side }}_year,
        {% endfor %}
        counted.*
    from counted
)

select
    population_id,
    is_as_published,
    both_sexes_rate,
    coalesce(
        set_rate,
        before_rate + (after_rate - before_rate) * (mean_year - before_year) / nullif(after_year - before_year, 0),
        case
            when {{ is_finite('log_slope') }}
                then
                    coalesce(before_rate, after_rate)
                    * exp(log_slope * (mean_year - coalesce(before_year, after_year)))
        end
    ) as rate,
    case
        when rate is null then null
        when share is not null then 'apportioned'
        when known_rate is not null then 'reported'
        when set_rate is not null then 'decline'
        when before_rate is not null and after_rate is not null then 'interpolated'
        else 'extrapolated'
    end as rate_source
from neighboured
