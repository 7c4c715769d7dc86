{{ config(materialized='view') }}
-- Net migrants of all kinds over the period, in the age groups of the later census. Only pairs with migration have rows.
select
    population_id,
    age,
    age_width,
    displaced + steps.net_migrants as net_migrants
from {{ ref('census_correction_steps') }} as steps
where has_migration and is_usable
