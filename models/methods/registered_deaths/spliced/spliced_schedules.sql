-- Ages under 5 from the child mortality given, and the rest from the deaths, adjusted if they are. Where the deaths
-- have single years, the hazard of ages 1-4 is shared out in proportion to 1 / age.
with

splices as (select * from {{ ref('splices') }}),

from_deaths as (
    select schedules.* from {{ ref('death_rates__schedules') }} as schedules
    inner join splices on schedules.population_id = splices.population_id and schedules.variant = splices.adult_variant
),

child_ages as (
    select
        population_id,
        age
    from from_deaths
    where age < 5
    union distinct
    select
        splices.population_id,
        first_ages.age
    from splices
    cross join {{ whole_numbers('age', 0, 1) }} as first_ages
),

children as (
    select
        splices.*,
        child_ages.age,
        coalesce(lead(child_ages.age) over (partition by child_ages.population_id order by child_ages.age), 5)
        - child_ages.age as age_width
    from child_ages
    inner join splices on child_ages.population_id = splices.population_id
)

select
    population_id,
    'death_rates' as method,
    'spliced' as variant,
    cast(age as int) as age,
    cast(children.age_width as int) as age_width,
    case
        when age = 0 then infant_q
        else 1 - power((1 - under_five_q) / (1 - infant_q), ln(1e0 + children.age_width / age) / ln(5))
    end as qx,
    case
        when age = 0 then {{ coale_demeny_a0('sex', 'infant_q') }}
        when children.age_width = 4 then {{ coale_demeny_a1('sex', 'infant_q') }}
        else children.age_width / 2e0
    end as ax
from children
union all
select
    population_id,
    method,
    'spliced' as variant,
    age,
    age_width,
    qx,
    ax
from from_deaths
where age >= 5
