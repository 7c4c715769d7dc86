-- Tables over 1.5 years of e0 from the measured table of the same population and nearly the same years, which is their
-- anchor. The two sources then disagree, mostly on child mortality.
select
    choices.population_id,
    choices.anchor_start,
    choices.anchor_end,
    ages.ex as e0,
    coalesce(given.ex, shipped.e0) as own_e0
from {{ ref('anchor_choices') }} as choices
inner join {{ ref('populations') }} as populations on choices.population_id = populations.population_id
inner join {{ ref('estimated_tables') }} as tables
    on choices.population_id = tables.population_id and tables.method = 'state_anchored'
inner join {{ ref('estimated_table_ages') }} as ages on tables.table_id = ages.table_id and ages.age = 0
left join {{ ref('observed_table_ages') }} as given on choices.anchor_table_id = given.table_id and given.age = 0
left join {{ ref('shipped_levels') }} as shipped
    on
        choices.anchor_source = 'shipped' and choices.anchor_area_id = shipped.area_id
        and choices.anchor_end = shipped.period_end and {{ same('populations', 'shipped', ['residence', 'sex']) }}
where
    choices.steps_up = 0 and choices.years_apart <= 2.5e0
    and choices.anchor_residence = populations.residence and choices.anchor_sex = populations.sex
    and abs(ages.ex - coalesce(given.ex, shipped.e0)) > 1.5e0
