-- Deaths set against people who were counted two years or more from the middle of their period, as is known when
-- the people add up to exactly a census of that place. years_out is positive if the count came first.
with

counts as (
    select
        totals.population_id,
        totals.people,
        populations.place_id,
        {{ period_midpoint('populations') }} as midpoint
    from {{ ref('counted_totals') }} as totals
    inner join {{ ref('populations') }} as populations on totals.population_id = populations.population_id
),

censuses as (
    select
        populations.place_id,
        distributions.stated,
        distributions.total,
        coalesce(distributions.census_date, {{ period_midpoint('populations') }}) as counted_in
    from {{ ref('age_distributions') }} as distributions
    inner join {{ ref('populations') }} as populations on distributions.population_id = populations.population_id
    where distributions.is_count
)

select
    counts.population_id,
    min_by(counts.midpoint - censuses.counted_in, abs(counts.midpoint - censuses.counted_in)) as years_out
from counts
inner join censuses on counts.place_id = censuses.place_id
where least(abs(counts.people / censuses.stated - 1), abs(counts.people / censuses.total - 1)) < 1e-5
group by counts.population_id
having min(abs(counts.midpoint - censuses.counted_in)) >= 2
