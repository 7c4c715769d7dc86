-- The date of a table from children ever born, and what the limits of a modelled table cover beyond the default.
with

limited as (
    select table_id from {{ ref('model_life_tables__limits') }}
    where age = 0
    union all
    select table_id from {{ ref('state_anchored__limits') }}
    where age = 0
    union all
    select table_id from {{ ref('state_curves__limits') }}
    where age = 0
)

select
    tables.table_id,
    cast(null as string) as evidence,
    case when entries.from_children then entries.entry_year end as reference_year,
    case
        when limited.table_id is null then 'no limits: the error of such a table has not been measured'
        when entries.child_error is not null
            then concat(
                {{ text_literal("the model's error, measured on Indian states, and chance in child mortality") }},
                case when entries.from_children then '; not errors in what mothers report' else '' end
            )
        when departures.furthest_q is not null
            then concat(
                {{ text_literal("the model's error, measured on Indian states, ") }},
                {{ text_literal("and the distance from the anchor's child mortality") }}
            )
    end as limits_cover
from {{ ref('model_entries') }} as entries
inner join {{ ref('estimated_tables') }} as tables on entries.population_id = tables.population_id
left join {{ ref('child_mortality_departures') }} as departures on entries.population_id = departures.population_id
left join limited on tables.table_id = limited.table_id
where
    tables.method in {{ child_mortality_methods() }}
    and entries.e0 is null
    and (
        entries.from_children
        or coalesce(entries.child_error, departures.furthest_q) is not null
        or limited.table_id is null
    )
