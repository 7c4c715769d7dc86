-- The value read from a state's curve at each age, and the factor k that makes the table meet its e0.
select
    {{ key_columns() }},
    ages.variant,
    entries.curve_source,
    entries.curve_area,
    entries.curve_residence,
    entries.curve_sex,
    entries.e0,
    entries.e0_source,
    ages.age,
    case when ages.age_width is null then 'ex' else 'qx' end as measure,
    ages.form,
    ages.is_fallback,
    ages.curve_value,
    case when ages.age_width is null then schedules.ax else schedules.qx end as table_value,
    case when ages.is_held or ages.age_width is null then 1e0 else closures.k end as k
from {{ ref('state_curve_probabilities') }} as ages
inner join {{ ref('state_curve_entries') }} as entries on ages.population_id = entries.population_id
inner join {{ ref('populations') }} as populations on ages.population_id = populations.population_id
left join {{ ref('state_curve_closures') }} as closures on {{ same('ages', 'closures', ['population_id', 'variant']) }}
left join {{ ref('state_curves__schedules') }} as schedules
    on {{ same('ages', 'schedules', ['population_id', 'variant', 'age']) }}
