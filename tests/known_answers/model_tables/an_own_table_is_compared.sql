-- A table is set against its anchor if that is its own population's, within 2.5 years. Over 1.5 years is a gap.
{% call known_answer(['own_table_gaps']) %}

cases (population_id, e0, steps_up, years_apart, anchor_source) as (
    values
    (1, 61.6, 0, 2.5, 'given'), (2, 61.4, 0, 0, 'given'), (3, 65, 1, 0, 'given'), (4, 65, 0, 2.6, 'given'),
    (5, 68.4, 0, 0, 'shipped')
),

given_populations as (select population_id, 'total' as residence, 'male' as sex from cases),

given_anchor_choices as (
    select
        * exclude (e0), if(anchor_source = 'given', 9, null) as anchor_table_id, 7 as anchor_area_id,
        2015 as anchor_end, 'total' as anchor_residence, 'male' as anchor_sex
    from cases
),

given_estimated_tables as (select population_id, population_id as table_id, 'state_anchored' as method from cases),

given_estimated_table_ages as (select population_id as table_id, 0 as age, e0 as ex from cases),

given_observed_table_ages (table_id, age, ex) as (values (9, 0, 60)),

given_shipped_levels (area_id, residence, sex, period_end, e0) as (values (7, 'total', 'male', 2015, 70)),

exactly_own_table_gaps (population_id, own_e0) as (values (1, 60), (5, 70))

{% endcall %}
