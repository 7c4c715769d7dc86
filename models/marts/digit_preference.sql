-- Myers's blended percentage of each last digit of age: 10 where no digit is preferred.
select
    {{ key_columns() }},
    digits.digit,
    digits.blended_percent
from {{ ref('myers_digits') }} as digits
inner join {{ ref('populations') }} as populations on digits.population_id = populations.population_id
order by {{ key_columns() }}, digits.digit
