-- People at risk with the very ages of a shipped census that lies two years or more from their period: their share
-- under 5, or that of all the areas under their parent, agrees to two parts in a million. Their number may be newer.
{% set occasion = ['dataset', 'scenario', 'midpoint', 'residence', 'sex'] %}
with

censuses as (
    select
        shares.*,
        {{ area_id('known.area_above', 'known.area') }} as area_id
    from {{ ref('census_child_shares') }} as shares
    inner join {{ ref('known_areas') }} as known on shares.area = known.area
),

counts as (
    {% for place in ['area_id', 'above_id'] %}
        select
            totals.population_id,
            populations.dataset,
            populations.scenario,
            {{ period_midpoint('populations') }} as midpoint,
            populations.residence,
            populations.sex,
            areas.{{ place }} as counted_area_id,
            {{ loop.index0 }} as steps_up,
            totals.people_under_five,
            totals.people
        from {{ ref('counted_totals') }} as totals
        inner join {{ ref('populations') }} as populations on totals.population_id = populations.population_id
        inner join {{ ref('area_hierarchy') }} as areas on {{ same_area('populations', 'areas') }}
        where areas.{{ place }} in (select censuses.area_id from censuses)
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

pooled as (
    select
        *,
        sum(people_under_five) over pool / nullif(sum(people) over pool, 0) as share_under_five
    from counts
    window pool as (partition by {{ occasion | join(', ') }}, counted_area_id, steps_up)
)

select
    pooled.population_id,
    max(censuses.census_date) as census_date,
    min(pooled.midpoint - censuses.census_date) as years_out
from pooled
inner join censuses
    on pooled.counted_area_id = censuses.area_id and {{ same('pooled', 'censuses', ['residence', 'sex']) }}
where
    abs(pooled.share_under_five - censuses.share_under_five) < 2e-6
    and abs(pooled.midpoint - censuses.census_date) >= 2
group by pooled.population_id
