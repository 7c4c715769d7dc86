-- Andreev and Kingkade's (2015) a0, and Coale and Demeny's West a0 and a1, near both ends of each printed segment.
{% call known_answer(['death_rates__schedules', 'supplied__schedules']) %}

segments (sex, a0_rule, low, high, intercept, slope) as (
    values
    ('male', 'andreev_kingkade', 0.002, 0.0230, 0.14929, -1.99545),
    ('male', 'andreev_kingkade', 0.0230, 0.08307, 0.02832, 3.26021),
    ('male', 'andreev_kingkade', 0.08307, 0.2, 0.29915, 0),
    ('female', 'andreev_kingkade', 0.002, 0.01724, 0.14903, -2.05527),
    ('female', 'andreev_kingkade', 0.01724, 0.06891, 0.04667, 3.88089),
    ('female', 'andreev_kingkade', 0.06891, 0.2, 0.31411, 0),
    ('male', 'coale_demeny', 0.002, 0.1, 0.0425, 2.875), ('male', 'coale_demeny', 0.1, 0.2, 0.33, 0),
    ('female', 'coale_demeny', 0.002, 0.1, 0.05, 3), ('female', 'coale_demeny', 0.1, 0.2, 0.35, 0),
    ('both', 'coale_demeny', 0.12, 0.2, 0.34, 0), ('female', 'chiang', 0.002, 0.2, 0.1, 0)
),

-- The first rule is entered with the rate, and the second with the probability.
cases as materialized (
    select
        row_number() over () as population_id, sex, a0_rule, if(is_low, low * 1.02, high * 0.98)::double as entry,
        intercept + slope * entry as a0,
        if(a0_rule = 'coale_demeny', entry / (1 - (1 - a0) * entry), entry) as m0,
        m0 / (1 + (1 - a0) * m0) as q0,
        if(sex = 'both', (1.352 + 1.361) / 2,
            if(sex = 'male', if(q0 > 0.1, 1.352, 1.653 - 3.013 * q0), if(q0 > 0.1, 1.361, 1.524 - 1.627 * q0))) as a1
    from segments, (values (true), (false)) as ends (is_low)
),

given_death_rate_variants as (
    select population_id, sex, a0_rule, 'midpoint' as ax_rule, 'recorded' as variant from cases
),

given_recorded_rates as (
    select population_id, unnest([0, 1, 5]) as age, unnest([1, 4, null]) as age_width, unnest([m0, 0.004, 0.02]) as mx
    from cases
),

given_populations as (select population_id, sex from cases),

given_population_settings as (
    select population_id, 'a0_rule' as setting, a0_rule as value, true as is_valid from cases
),

given_supplied_probabilities as (
    select population_id, unnest([0, 1]) as age, unnest([1, 4]) as age_width, unnest([q0, 0.02]) as q, false as is_open
    from cases
),

expected_death_rates__schedules as (
    select population_id, 0 as age, q0 as qx, a0 as ax from cases
    union all
    select population_id, 1, 4 * 0.004 / (1 + (4 - a1) * 0.004), a1 from cases where a0_rule = 'andreev_kingkade'
),

expected_supplied__schedules as (
    select population_id, unnest([0, 1]) as age, unnest([a0, a1]) as ax, 1e-7 as tolerance
    from cases
    where a0_rule != 'chiang'
)

{% endcall %}
