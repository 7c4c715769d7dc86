-- The bands of each condition that passed its checks. The highest has no next_age, and age not stated no age.
select
    population_id,
    condition,
    cast(accepted.age as int) as age,
    cast(lead(accepted.age) over (partition by population_id, condition order by accepted.age nulls last) as int)
        as next_age,
    accepted.age + given_age_width as given_end,
    prevalence,
    sample_size,
    file,
    row_number
from ({{ accepted_rows('keyed_prevalence') }}) as accepted
where not exists (
    select 1 from {{ ref('prevalence_input_problems') }} as errors
    where
        errors.population_id = accepted.population_id
        and (errors.rejects_every_condition or coalesce(errors.condition, '') = coalesce(accepted.condition, ''))
)
