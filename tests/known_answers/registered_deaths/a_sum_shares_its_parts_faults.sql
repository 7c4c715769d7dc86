-- Each total has 100 people, in a barred part, a part with a surplus of deaths, and the rest. The barred part lacks half
-- its deaths, which in 9 people moves the sum by 0.54 years and in 8 by 0.48. In 3 and 4 the surplus is as large, or
-- small. In 5 and 6 it lacks few, and is on either side of a tenth of the people.
{% call known_answer(['summed_parts', 'level_problems']) %}

cases (total_id, barred, recorded, with_surplus) as (
    values (1, 9, 0.5, 0), (2, 8, 0.5, 0), (3, 20, 0.5, 10), (4, 20, 0.5, 1), (5, 11, 0.9, 0), (6, 9, 0.9, 0)
),

parts as (
    select
        total_id, 10 * total_id + unnest([1, 2, 3]) as population_id,
        unnest([barred, with_surplus, 100 - barred - with_surplus]) as people,
        unnest(['deaths_missed', if(with_surplus > 0, 'rates_high_at_all_ages', null), null]) as code,
        -12 * ln(unnest([recorded, 2, 1])) as e5_excess
    from cases
),

given_total_parts as (
    select
        total_id, total_id as base_id, population_id as part_base_id, 'base' as scenario, 'deaths' as input_table,
        'State' as area
    from parts
),

given_populations as (select population_id, population_id as base_id, 'base' as scenario, 'Part' as area from parts),

given_counted_totals as (select population_id, people from parts),

given_level_verdicts as (select population_id, code, e5_excess from parts),

found_sums as (from computed_level_problems where code = 'part_not_quotable'),

exactly_sums (population_id) as (values (1), (4), (5))

{% endcall %}
