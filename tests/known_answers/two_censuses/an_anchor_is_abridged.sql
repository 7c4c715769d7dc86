-- Single years of a table with a constant hazard of 0.02 are read in the groups 0, 1-4, 5-9 and so on to 85. In 10-14
-- nobody dies.
{% call known_answer(['census_anchor_ages']) %}

given_census_anchors (population_id, table_id, weight) as (values (1, 1, 1)),

given_census_anchored_levels (population_id) as (values (1)),

given_observed_table_ages as (
    select 1 as table_id, age, exp(-0.02 * (age - least(greatest(age - 10, 0), 5))) as lx, 50 as ex
    from range(100) as ages (age)
),

found_groups as (select count(*) as groups, max(age) as open_age from computed_census_anchor_ages),

exactly_groups (groups, open_age) as (values (19, 85)),

expected_census_anchor_ages (age, qx, ax) as (
    values (1, 1 - exp(-0.08), 50 - 4 / (exp(0.08) - 1)), (10, 0, 2.5), (85, 1, 50)
)

{% endcall %}
