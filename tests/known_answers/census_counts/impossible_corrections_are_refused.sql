-- Each fault of the figures, beside a case that just escapes it. Without any flow (9) nobody comes or leaves.
{% call known_answer(['fresh_migration']) %}

cases (population_id, overcount, second_residents, stock, emigration_rate, exodus, fault) as (
    values
    (1, 1000, 1000, null, null, null, 'overcount is'), (2, 999.5, 1000, null, null, null, null),
    (3, 0, 0, null, null, null, 'the displace'), (4, 0, 0.5, null, null, null, null),
    (5, 0, 1000, 1000, null, null, 'the lifetime'), (6, 0, 1000, 999, null, null, null),
    (7, 0, 1000, null, 0.0004, 0.5, 'exodus is mo'), (8, 0, 1000, null, 0.001, 0.5, null),
    (9, null, 1000, null, null, null, null),
    (10, 999, 1, 0.5, null, null, null)
),

given_census_correction_figures as (
    select
        * exclude (stock, fault), population_id as sexes_id, 'male' as sex, 10 as years_apart, 1000 as first_total,
        stock as lifetime_immigrants_first, stock as lifetime_immigrants_second
    from cases
    union all by name
    select
        11 as population_id, 11 as sexes_id, 'male' as sex, 1000 as first_total, 1000 as second_residents,
        9 as shared_overcount
),

found_faults as (select population_id, left(fault, 12) as fault from computed_fresh_migration),

exactly_faults as (select population_id, fault from cases union all values (11, 'figures for ')),

expected_fresh_migration (population_id, overcount, immigrants, emigrants, emigrants_at_census) as (
    values (9, 0, 0, 0, 0), (10, 999, 0, 0, 0)
)

{% endcall %}
