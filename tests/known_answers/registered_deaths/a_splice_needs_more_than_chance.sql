-- Given mortality of 0.1, from 2,500 births and with an error of 6%, has a standard error of sqrt(76) per 1000.
-- 1.96 of those put the line at 0.08291.
{% call known_answer(['death_rate_choices']) %}

given_observed_levels as (
    select
        unnest([1, 2]) as population_id, 10 * population_id + n as table_id, 'death_rates' as method, variant, 60 as e0,
        unnest([0.0828, 0.0830]) as under_five_q
    from (values (1, 'recorded'), (2, 'spliced')) as variants (n, variant)
),

given_splices as (
    select unnest([1, 2]) as population_id, 'recorded' as adult_variant, 0.1 as under_five_q, 0.06 as relative_se
),

given_counted_totals as (select unnest([1, 2]) as population_id, 2500 as births),

exactly_death_rate_choices (table_id, set_aside_as) as (
    values (11, 'correction_preferred'), (12, null), (21, null), (22, 'correction_not_needed')
)

{% endcall %}
