-- A census without a partner is told if there are others. So is a parameter that no method took, once (2). Single
-- years need the children of the later census (not 2).
{% call known_answer(['census_pair_problems', 'census_parameter_problems', 'census_single_year__eligible']) %}

places as (values (11, null, 'A', 'total', 'male', 2001, 2001), (12, null, 'B', 'total', 'male', 2011, 2011)),

{{ given_places() }},

given_input_owners as (select population_id, true as is_census, false as inherited from given_populations),

given_age_distributions (population_id) as (values (11)),

given_census_model_levels (population_id, method, is_given) as (values (1, 'census_projection', true)),

given_input_parameters (population_id, method, parameter, age) as (
    values (1, 'census_projection', 'e0', null), (2, 'census_survival', 'qx', 5), (2, 'census_survival', 'qx', 10)
),

given_census_spans (population_id, second_from) as (values (1, 0), (2, 1)),

given_census_survival__eligible as (select population_id from given_census_spans),

exactly_census_pair_problems (population_id, code) as (values (11, 'census_not_paired')),

exactly_census_parameter_problems (population_id) as (values (2)),

exactly_census_single_year__eligible (population_id, obstacle) as (
    values (1, 'not_requested'), (2, 'needs_five_year_groups')
)

{% endcall %}
