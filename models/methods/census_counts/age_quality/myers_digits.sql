-- Myers' blended percentage at each last digit, over a range of whole decades (Shukla 1984, chapter II). In the first
-- decade the weights rise from 1 to 10; the `original` blend also lets them fall from 9 to 0 in the last.
with

single_years as (select * from {{ ref('reported_single_years') }}),

settings as ({{ settings_for('single_years', ['myers_blend'], ['myers_from_age', 'myers_to_age']) }}),

weighted as (
    select
        single_years.population_id,
        age % 10 as digit,
        myers_to_age - myers_from_age + 1 as years_wanted,
        count(*) over (partition by single_years.population_id) as years_found,
        population * case
            when age < myers_from_age + 10 then age - myers_from_age + 1
            when age > myers_to_age - 10 and myers_blend = 'original' then myers_to_age - age
            else 10
        end as blended
    from single_years
    inner join settings on single_years.population_id = settings.population_id
    where age between myers_from_age and myers_to_age
)

select
    population_id,
    cast(weighted.digit as int) as digit,
    100e0 * sum(blended) / nullif(sum(sum(blended)) over (partition by population_id), 0) as blended_percent
from weighted
where years_found = years_wanted and years_wanted >= 20 and years_wanted % 10 = 0
group by population_id, weighted.digit
qualify blended_percent is not null
