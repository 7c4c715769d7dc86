-- Censuses that found no partner, and pairs whose ages or growth stand in the way of the two-census methods.
with

populations as (select * from {{ ref('populations') }}),

periods as (select * from {{ ref('intercensal_periods') }}),

censuses as (
    select
        populations.*,
        owners.file,
        owners.row_number,
        min(populations.period_start) over same_tier as earliest,
        max(populations.period_start) over same_tier as latest,
        min(populations.period_start) over same_place < max(populations.period_start) over same_place as has_namesake
    from populations
    inner join {{ ref('input_owners') }} as owners on populations.population_id = owners.population_id
    where owners.is_census and not owners.inherited and populations.period_start = populations.period_end
    window
        same_tier as (partition by populations.dataset, populations.parent_area is null),
        same_place as (partition by populations.place_id)
),

paired as (
    {% for name in ['first', 'second'] %}
        select populations.base_id
        from {{ ref('census_pairs') }} as pairs
        inner join populations on pairs.{{ name }}_census_id = populations.population_id
        {{ 'union all' if loop.first }}
    {% endfor %}
),

unpaired as (
    select * from censuses
    where
        earliest < latest
        and base_id not in (select paired.base_id from paired)
        and population_id in (select counted.population_id from {{ ref('age_distributions') }} as counted)
),

growth as (
    select
        periods.*,
        populations.parent_area
    from periods
    inner join populations on periods.population_id = populations.population_id
    where not periods.is_growth_plausible
),

ungrouped as (
    select * from {{ ref('census_spans') }}
    where not has_five_year_groups
),

without_migrants as (
    select * from periods
    where not has_migration and population_id not in (select ungrouped.population_id from ungrouped)
)

{{ finding('warning', 'census_not_paired',
    "The census of {period} has no partner, so it gives no two-census life table. {case when has_namesake
        then 'The other census of this area is empty, rejected, in percentages, or dated out of order.'
        else 'No other year has this area, residence and sex. If it was renamed, use one name; if it was split or merged,
        add the parts up to the same boundary in both years.' end}",
    'unpaired', located=true, once=true) }}
union all
{{ finding('warning', 'implausible_growth',
    "The population changes by {100 * growth_rate:2}% a year between the censuses, net of any migrants given{case
        when usual_growth_rate is null then ''
        else concat(', against ', round(100 * usual_growth_rate, 2), '% in the median area of ', parent_area) end}.
    A change of boundary or coverage, or heavy migration, would be read as mortality. Use the same boundary in both
    years, or give migration.",
    'growth') }}
union all
{{ finding('warning', 'no_migration_given',
    'There are no migration rows for this period, so the two-census methods count those who left as dead and those who
    came as survivors; the people of a village that became a town are migrants too. Net migration of 1% moves e0 by
    about 2 years. Give migration, with 0 for a closed population.',
    'without_migrants') }}
union all
{{ finding('warning', 'migration_unknown',
    'In a district, a small state or a rural or urban part, migration outweighs mortality, so no table from these
    censuses alone may be quoted. Give migration, or use census_anchored.',
    'without_migrants', 'not has_known_error', method='two_censuses') }}
union all
{{ finding('warning', 'needs_five_year_groups',
    'census_projection, census_survival and preston_bennett need both censuses in five-year groups or single years,
    from age 10 or less to age 49 or more. These are not, so those methods give no table. Give finer age groups.',
    'ungrouped') }}
