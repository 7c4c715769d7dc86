-- One row for each accepted population table that holds anybody.
select
    totals.population_id,
    totals.source,
    totals.is_count,
    totals.stated,
    totals.unstated,
    totals.stated + totals.unstated as total,
    totals.new_sample,
    totals.has_growth_differentials,
    cast(totals.first_age as int) as first_age,
    cast(totals.open_age as int) as open_age,
    totals.group_count = totals.open_age - totals.first_age + 1 as is_single_year,
    {{ decimal_year('totals.written_date') }} as census_date
from ({{ accepted_rows('population_totals') }}) as totals
where totals.stated > 0
