-- United Nations Manual IV (1967). The first census is projected ten years at each model level. Each of the nine
-- totals 10+, 15+ ... 50+ of the later census then picks the level that projects it. Totals damp errors of age.
with

periods as (
    select
        *,
        least(first_to, 70) as open_age
    from ({{ eligible_periods(ref('census_projection__eligible')) }}) as eligible
),

counts as (select * from {{ ref('corrected_censuses') }}),

first_census as (
    select
        periods.population_id,
        periods.family,
        periods.sex,
        periods.open_age,
        least(counts.age, periods.open_age) as age,
        sum(counts.population) as population
    from periods
    inner join counts on periods.population_id = counts.population_id and periods.first_from <= counts.age
    where counts.census = 1
    group by periods.population_id, periods.family, periods.sex, periods.open_age, least(counts.age, periods.open_age)
),

-- From T alone, since L(x) = T(x) - T(x+5) also serves for the group 0-4.
model_survival as (
    select
        family,
        sex,
        level,
        age,
        lead(person_years_above, 2) over by_age / person_years_above as open_ratio,
        (lead(person_years_above, 2) over by_age - lead(person_years_above, 3) over by_age)
        / (person_years_above - lead(person_years_above) over by_age) as closed_ratio
    from {{ ref('coale_demeny_levels') }}
    where age != 1 and level <= {{ last_published_level() }}
    window by_age as (partition by family, sex, level order by age)
),

projected as (
    select
        first_census.population_id,
        model.family,
        model.sex,
        model.level,
        first_census.age + 10 as age,
        sum(
            first_census.population
            * case when first_census.age = first_census.open_age then model.open_ratio else model.closed_ratio end
        ) over (
            partition by first_census.population_id, model.level
            order by first_census.age desc rows between unbounded preceding and current row
        ) as projected_above
    from first_census
    inner join model_survival as model
        on first_census.family = model.family and first_census.sex = model.sex and first_census.age = model.age
),

counted as (
    select
        periods.population_id,
        counts.age,
        periods.date_factor * sum(counts.population) over (
            partition by periods.population_id order by counts.age desc rows between unbounded preceding and current row
        ) as counted_above
    from periods
    inner join counts on periods.population_id = counts.population_id
    where counts.census = 2
)

select
    projected.population_id,
    projected.family,
    projected.sex,
    projected.age,
    max(counted.counted_above) as counted_above,
    {{ matching_level('projected.level', 'projected.projected_above', 'counted.counted_above') }} as level,
    {{ beyond_levels('projected.projected_above', 'counted.counted_above') }} as is_held
from projected
inner join counted on projected.population_id = counted.population_id and projected.age = counted.age
where projected.age <= 50 and projected.projected_above > 0
group by projected.population_id, projected.family, projected.sex, projected.age
