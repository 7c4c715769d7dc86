-- The share of each standard population that is at or above each of its ages. WHO's weights add up to 100,035.
select
    standard,
    age,
    sum(weight) over (partition by standard order by age desc) / sum(weight) over (partition by standard) as share_above
from {{ ref('standard_populations') }}
