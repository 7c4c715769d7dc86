-- Causes are a fair sample from 90% of all deaths, and over a tenth may not be ill-defined. A table limits them if it
-- starts above 0, or if over a third reach its open group. They may not exceed the deaths by over a tenth.
{% call known_answer(['cause_coverage', 'cause_problems']) %}

cases (population_id, all_deaths, ill_defined, ill_defined_causes, first_age, lx) as (
    values
    (1, 111, 9.9, 'keep', 0, 33300), (2, 112, 10.1, 'keep', 0, 33400), (3, 0, 10.1, 'spread', 1, 100),
    (4, null, 9.9, 'spread', 0, 100), (5, 90, 0, 'keep', 0, 100), (6, 91, 0, 'keep', 0, 100)
),

given_input_causes as (
    select population_id, unnest([true, false]) as is_ill_defined, unnest([ill_defined, 100 - ill_defined]) as deaths
    from cases
),

given_deaths_by_age as (select population_id, all_deaths as deaths, all_deaths as counted_deaths from cases),

given_analysed_tables as (
    select population_id, first_age, ill_defined_causes, 2001 as period_start, 2003 as period_end from cases
),

given_analysed_table_ages as (select population_id, lx, 80 as age, 0.5 as dx from cases),

given_cause_bands (population_id, age, band_deaths) as (values (1, 80, 0), (4, 80, 1)),

exactly_cause_problems (population_id, code) as (
    select unnest([2, 3]), code
    from unnest(['causes_not_a_fair_sample', 'causes_limited_by_table', 'ill_defined_causes']) as codes (code)
    union all
    values (4, 'causes_not_a_fair_sample'), (1, 'cause_shares_borrowed'), (5, 'causes_exceed_deaths')
),

expected_cause_coverage (population_id, share_of_all_deaths) as (values (3, null))

{% endcall %}
