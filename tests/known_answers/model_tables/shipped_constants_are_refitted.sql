-- The constants that ship. Of a state's yearly tables one in five is kept, counting back from the latest, and a table
-- that is the model's departs from it by nothing. Only a long series gives curves. Their limits add a variance for each
-- step up.
{% call known_answer(['refitted_anchors', 'refitted_state_curves', 'state_curves__limits']) %}

places as (select year, null, 'State', 'total', 'female', year, year from range(2005, 2012) as years (year)),

{{ given_places() }},

given_quotable_observed_tables as (
    select population_id, population_id as table_id, 0 as first_age, 85 as open_age from given_populations
),

given_observed_table_ages as (
    select population_id as table_id, age, lx, ex from given_populations, ({{ log_quadratic_tables(150) }})
),

given_fitted_state_curves as (
    select
        'synthetic' as dataset, 'State' as area, 'base' as scenario, 1 as curve_set_id, 'qx' as measure, 0 as age,
        12 as table_count,
        unnest(['linear', 'cubic', 'log_linear']) as form, 2 / 3 as b0, 2 / 3 as r_squared, 200 / 3 as lowest_e0,
        220 / 3 as highest_e0
),

given_state_curve_entries (population_id, steps_up, curve_source, e0, lowest_e0, highest_e0) as (
    values (1, 0, 'shipped', 72.9, 60, 70), (2, 2, 'shipped', 65, 60, 70), (3, 1, 'shipped', 73.1, 60, 70)
),

given_estimated_tables as (
    select population_id as table_id, population_id, 'state_curves' as method, 'coherent' as variant
    from given_state_curve_entries
),

given_estimated_table_ages as (select table_id, 0 as age, 70 as ex from given_estimated_tables),

given_model_errors (method, variant, entry, age, variance) as (values ('state_curves', 'coherent', 'q1', 0, 1e-4)),

found_anchors as (
    select period_end, min(departure) as level, max(departure) as departure from computed_refitted_anchors group by all
),

exactly_anchors (period_end, level, departure) as (values (2011, -3, 0), (2006, -3, 0)),

exactly_refitted_state_curves as (
    select
        unnest(['linear', 'log_linear']) as form, unnest([1, 2]) as form_rank, 0.666667 as b0, 0.667 as r_squared,
        66.67 as lowest_e0, 73.33 as highest_e0
),

exactly_state_curves__limits (table_id, ex_upper) as (values (1, 70 * exp(0.0196)), (2, 70 * exp(0.0196 * sqrt(2))))

{% endcall %}
