-- The migration table as series by age: one for each kind of net migrants, and one for the immigrants' age shares.
with

cells as (
    {% for column, kind in [('net_migrants', "coalesce(lower(keyed.kind), 'net')"), ('immigrant_share', "''")] %}
        select
            keyed.population_id,
            {{ 'true' if column == 'immigrant_share' else 'false' }} as is_share,
            {{ kind }} as kind,
            keyed.age,
            keyed.given_age_width,
            keyed.{{ column }} as amount,
            keyed.file,
            keyed.row_number
        from {{ ref('keyed_migration') }} as keyed
        where keyed.{{ column }} is not null and keyed.unreadable is null
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    *,
    {{ id_of(['population_id', 'kind']) }} as series_id,
    lead(age) over (partition by population_id, kind order by age nulls last, row_number) - age as age_width
from cells
