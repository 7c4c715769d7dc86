-- Preston and Bennett (1983). The growth rate of each age group turns the mean of two censuses, any distance apart,
-- into a life table's person-years up to a constant. Those give e(x), and each e(x) a model level.
with

periods as (
    select
        *,
        greatest(first_from, second_from) as first_age,
        least(first_to, second_to, 80) as open_age
    from ({{ eligible_periods(ref('preston_bennett__eligible')) }}) as eligible
),

model as (select * from {{ ref('coale_demeny_levels') }}),

grouped as (
    select
        periods.population_id,
        least(counts.age, periods.open_age) as age,
        sum(case when counts.census = 1 then counts.population end) as first_count,
        sum(case when counts.census = 2 then counts.population end) as second_count
    from periods
    inner join {{ ref('corrected_censuses') }} as counts
        on periods.population_id = counts.population_id and periods.first_age <= counts.age
    group by periods.population_id, least(counts.age, periods.open_age)
),

growing as (
    select
        periods.population_id,
        periods.family,
        periods.sex,
        grouped.age,
        grouped.age = periods.open_age as is_open,
        (grouped.first_count + grouped.second_count) / 2 as mean_population,
        ln(grouped.second_count / grouped.first_count) / periods.years_apart as growth_rate
    from grouped
    inner join periods on grouped.population_id = periods.population_id
    qualify min(least(grouped.first_count, grouped.second_count)) over (partition by grouped.population_id) > 0
),

-- Growth counts up to a group's mean age. In the open group that is taken from a middling model table, made younger
-- by the group's own growth.
open_groups as (
    select
        growing.population_id,
        sum(model.person_years) / sum(model.person_years * exp(
            -growing.growth_rate * (model.age + coalesce(model.age_width / 2e0, model.ex) - growing.age)
        )) as growth_factor
    from growing
    inner join model on growing.family = model.family and growing.sex = model.sex and growing.age <= model.age
    where growing.is_open and model.level = 15
    group by growing.population_id
),

stationary as (
    select
        growing.*,
        growing.mean_population
        * exp(5 * coalesce(sum(growing.growth_rate) over (
            partition by growing.population_id order by growing.age rows between unbounded preceding and 1 preceding
        ), 0e0))
        * case when growing.is_open then open_groups.growth_factor else exp(2.5e0 * growing.growth_rate) end
            as person_years
    from growing
    inner join open_groups on growing.population_id = open_groups.population_id
),

-- l(x) = (L(x-5) + L(x)) / 10, which holds neither at 5 nor at the open age.
expectancies as (
    select
        *,
        case
            when age >= 10 and not is_open then
                sum(person_years) over (
                    partition by population_id order by age rows between current row and unbounded following
                ) / ((lag(person_years) over (partition by population_id order by age) + person_years) / 10)
        end as ex
    from stationary
),

levels as (
    select
        expectancies.population_id,
        expectancies.age,
        {{ matching_level('model.level', 'model.ex', 'expectancies.ex') }} as level,
        {{ beyond_levels('model.ex', 'expectancies.ex') }} as is_held
    from expectancies
    inner join model
        on expectancies.family = model.family and expectancies.sex = model.sex and expectancies.age = model.age
    where expectancies.ex is not null
    group by expectancies.population_id, expectancies.age
)

select
    expectancies.*,
    levels.level,
    levels.is_held
from expectancies
left join levels on expectancies.population_id = levels.population_id and expectancies.age = levels.age
