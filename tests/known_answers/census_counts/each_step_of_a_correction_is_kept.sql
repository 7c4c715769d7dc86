-- 1: immigrants with no survival or shares all live, at the residents' ages. 2: shares and migrants at one age only.
-- A census may be emptied (3) but not overdrawn (4). Each correction belongs to one census, and is 0 in the other.
{% call known_answer(['census_correction_steps', 'census_correction_problems']) %}

given_paired_censuses as (
    select
        n as population_id, census, unnest([0, 40]) as age, unnest([40, null]) as age_width,
        unnest([300, 100])::double as population
    from range(1, 6) as pairs (n), range(1, 3) as censuses (census)
),

given_migrants_by_census_age (population_id, age, given_migrants, immigrant_share) as (
    values (2, 0, 1, 5), (3, 40, 100, null), (4, 40, 100.5, null), (5, 0, null, 5)
),

given_fresh_migration (population_id, immigrants, emigrants, immigrant_survival, overcount, has_flows) as (
    values (1, 1, -0.5, null, null, true), (2, 20, 0, 0.5, 1, true)
),

expected_census_correction_steps (
    population_id, census, age, overcount, displaced, given_migrants, immigrants, emigrants, net_migrants,
    has_migration, has_immigrant_shares, is_usable
) as (
    values
    (1, 1, 0, 0, 0, 0, 0, 0, 0, false, false, true), (1, 2, 0, 0, 0, 0, 0.75, 0, 0.75, true, false, true),
    (2, 1, 0, 0.75, 0, 0, 0, 0, 0, false, false, true), (2, 2, 0, 0, 0, 1, 10, 0, 11, true, true, true),
    (2, 2, 40, 0, 0, 0, 0, 0, 0, true, true, true), (3, 2, 40, 0, 0, 100, 0, 0, 100, true, false, true),
    (4, 2, 40, 0, 0, 100.5, 0, 0, 100.5, true, false, false)
),

exactly_census_correction_problems (population_id, code) as (
    values
    (1, 'immigrant_ages_assumed'), (1, 'immigrant_survival_assumed'), (1, 'migrant_stock_fell'),
    (2, 'migration_given_twice'), (4, 'negative_corrected_count'), (5, 'unused_correction')
)

{% endcall %}
