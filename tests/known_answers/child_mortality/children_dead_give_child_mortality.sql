-- Brass's method with the UN's Latin American coefficients, which also take the mean age at childbearing. Parities are
-- 0.2, 1 and 2.5, and a tenth of the children are dead. The replication holds Trussell's variant to Manual X.
{% call known_answer(['parities', 'child_mortality__eligible', 'model_families', 'brass_estimates']) %}

given_populations (population_id, sex, period_start, period_end) as (values (1, 'both', 2011, 2011)),

{{ given_settings("(1, 'family', 'latin_american')") }},

given_keyed_children as (
    select
        1 as population_id, unnest([15, 20, 25]) as mother_age, 1000 as women,
        unnest([200, 1000, 2500]) as children_ever_born,
        0.9 * children_ever_born as children_surviving
),

exactly_brass_estimates as (
    select
        mother_age, (k_intercept + 0.2 * k_p1_p2 + 0.4 * k_p2_p3 + 27 * k_mean_age) / 10 as entry,
        2011.5 - t_intercept - 0.2 * t_p1_p2 - 0.4 * t_p2_p3 as reference_date
    from {{ ref('brass_child_mortality_coefficients') }}
    where family = 'latin_american' and mother_age <= 25
)

{% endcall %}
