-- The smoothed death rates, with the standard error of life expectancy at each age.
-- noqa: disable=RF01
with

positions as (
    select
        population_id,
        variant,
        ages,
        fit.mx as rates,
        fit.ex_error as errors,
        {{ list_items('positions') }} as place
    from {{ ref('small_area_fits') }}
)

select
    population_id,
    variant,
    cast({{ list_item('ages', 'cast(place as int)') }} as int) as age,
    cast({{ list_item('ages', 'cast(place as int) + 1') }} as int) - age as age_width,
    {{ list_item('rates', 'cast(place as int)') }} as mx,
    {{ list_item('errors', 'cast(place as int)') }} as ex_error
from positions
