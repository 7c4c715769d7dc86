-- Censuses 10.2 years apart that grow by 2% a year. A district whose level is 8 from its state's is 20 years from it.
{% call known_answer(['census_spans', 'intercensal_periods', 'census_outlier_problems']) %}

places as (
    values (1, null, 'State', 'total', 'male', 2001, 2011), (2, 'State', 'District', 'total', 'male', 2001, 2011)
),

{{ given_places() }},

given_census_pairs (population_id, first_census_id, second_census_id, years_apart) as (values (1, 11, 12, 10.2)),

given_input_population as (
    select unnest([11, 12]) as population_id, age, if(age < 60, 5, null) as age_width from range(0, 65, 5) as ages (age)
),

given_corrected_censuses (population_id, census, age, population) as (
    values (1, 1, 60, 4e6), (1, 2, 60, 4e6 * exp(0.204))
),

given_census_model_levels as (
    select
        unnest([1, 2]) as population_id, 'census_projection' as method, unnest([18, 10]) as level, false as is_bound,
        false as is_given
),

found_warnings as ({{ findings_of('census_outlier_problems') }}),

exactly_intercensal_periods (is_decade, first_to, growth_rate, date_factor, is_large_area, is_growth_plausible) as (
    values (true, 60, 0.02, exp(-0.004), true, true)
),

exactly_warnings (population_id, figures) as (values (2, '20 15'))

{% endcall %}
