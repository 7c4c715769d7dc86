-- The Coale-Demeny level that each method settles on: the median of its estimates, or that of a given e0.
with

given as (
    select
        parameters.population_id,
        populations.sex,
        parameters.value as e0
    from {{ ref('input_parameters') }} as parameters
    inner join {{ ref('populations') }} as populations on parameters.population_id = populations.population_id
    where parameters.method = 'census_projection' and parameters.parameter = 'e0' and parameters.age is null
),

settings as ({{ settings_for('given', texts=['family']) }}),

given_levels as (
    select
        given.population_id,
        model.family,
        model.sex,
        {{ matching_level('model.level', 'model.ex', 'given.e0') }} as level
    from given
    inner join settings on given.population_id = settings.population_id
    inner join {{ ref('coale_demeny_levels') }} as model
        on {{ coale_demeny_family('settings.family') }} = model.family and given.sex = model.sex and model.age = 0
    where model.level <= {{ last_published_level() }}
    group by given.population_id, model.family, model.sex
    having not {{ beyond_levels('model.ex', 'given.e0') }}
),

estimates as (
    select
        population_id,
        'census_projection' as method,
        family,
        sex,
        level,
        is_held
    from {{ ref('projection_levels') }}
    where population_id not in (select given_levels.population_id from given_levels)
    union all
    select
        population_id,
        'preston_bennett' as method,
        family,
        sex,
        level,
        is_held
    from {{ ref('preston_bennett_ages') }}
    where age between 10 and 30 and level is not null
)

select
    population_id,
    method,
    family,
    sex,
    median(estimates.level) as level,
    false as is_given,
    -- Half or more of the estimates lie beyond one end of the model, so the median is no root.
    2 * greatest(
        count(case when is_held and estimates.level = 1 then 1 end),
        count(case when is_held and estimates.level > 1 then 1 end)
    ) >= count(*) as is_bound
from estimates
group by population_id, method, family, sex
union all
select
    population_id,
    'census_projection' as method,
    family,
    sex,
    level,
    true as is_given,
    false as is_bound
from given_levels
