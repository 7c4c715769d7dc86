-- The method needs what census_survival does and the children of the later census, and runs only on request.
with

asking as (
    {{ populations_asking("(setting = 'census_single_year' and value = 'yes')
        or (setting = 'recommend' and value = 'census_single_year')") }}
)

select
    spans.population_id,
    'census_single_year' as method,
    cast(null as string) as variant,
    asking.population_id is not null as is_requested,
    case
        when survival.obstacle = 'censuses_not_ten_years_apart' then survival.obstacle
        when survival.obstacle is not null or spans.second_from > 0 then 'needs_five_year_groups'
        when not is_requested then 'not_requested'
    end as obstacle
from {{ ref('census_spans') }} as spans
inner join {{ ref('census_survival__eligible') }} as survival on spans.population_id = survival.population_id
left join asking on spans.population_id = asking.population_id
