-- A given e may differ by 0.2 years from that which its probabilities lead to.
{% call known_answer(['supplied__problems']) %}

given_observed_tables as (
    select n as table_id, n as population_id, 'supplied' as method from range(1, 3) as tables (n)
),

given_observed_table_ages as (select table_id, 0 as age, 60 as ex from given_observed_tables),

given_input_life_tables (population_id, age, ex) as (values (1, 0, 60.19), (2, 0, 59.79)),

exactly_supplied__problems (population_id, code) as (values (2, 'columns_disagree'))

{% endcall %}
