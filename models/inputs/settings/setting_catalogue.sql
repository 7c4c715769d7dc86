-- Every setting, with its default and the values that it takes. `method` stands for those that give life tables.
with

ranked_methods as (
    select
        method,
        min(evidence_rank) as evidence_rank
    from {{ ref('methods') }}
    where evidence_rank is not null
    group by method
)

select
    setting,
    default_value,
    case
        when settings.allowed_values = 'method'
            then concat('best|', (select {{ ordered_text('method', '|', 'evidence_rank') }} from ranked_methods))
        else settings.allowed_values
    end as allowed_values,
    minimum,
    maximum,
    description
from {{ ref('settings') }} as settings
