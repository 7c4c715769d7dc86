-- The source migration, with a population_id in place of its keys, before any check.
select
    *,
    {{ years_to_next_age() }} as age_width
from {{ keyed_rows('migration') }}
