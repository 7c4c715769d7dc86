-- 1: an over-count of 100 with true shares, displaced persons, and flows with their own age patterns and survival.
-- 2: an over-count in proportion, and migrants rounded to tens.
{% call known_answer(['census_correction_steps', 'corrected_censuses']) %}

given_census_pairs (population_id, first_census_id) as (values (1, 11)),

given_keyed_population (population_id, age, true_share) as (values (11, 0, 20), (11, 40, 10)),

given_paired_censuses as (
    select unnest([1, 2]) as population_id, *
    from (values (1, 0, 40, 700), (1, 40, null, 300), (2, 0, 40, 950), (2, 40, null, 350)) as counts (census, age,
        age_width, population)
),

given_migrants_by_census_age (population_id, age, displaced, given_migrants, immigrant_share) as (
    values (1, 0, 50, 7, 40), (1, 40, 50, 0, 10)
),

given_fresh_migration (population_id, overcount, immigrants, emigrants_at_census, immigrant_survival) as (
    values (1, 100, 100, 40, null), (2, 100, 130, 0, 0.6)
),

given_immigrant_survival (population_id, age, survival) as (values (1, 0, 0.95), (1, 40, 0.7)),

{{ given_settings("(2, 'round_migrants_to', '10')") }},

exactly_corrected_censuses (population_id, census, age, population) as (
    values
    (1, 1, 0, 600), (1, 1, 40, 300), (1, 2, 0, 900 - 7 - 72 + 30), (1, 2, 40, 300 - 18 + 10),
    (2, 1, 0, 630), (2, 1, 40, 270), (2, 2, 0, 950 - 60), (2, 2, 40, 350 - 20)
)

{% endcall %}
