-- A band without deaths takes the shares of the nearest that has any, the older on a tie.
{% call known_answer(['cause_bands']) %}

given_analysed_tables (population_id, ill_defined_causes) as (values (1, 'keep')),

given_input_causes as (
    select
        1 as population_id, 'heart' as cause, false as is_ill_defined, 10 * n as age,
        [0, 0.5, 0, 0, 0, 0.5, 0][n] as deaths
    from range(1, 8) as bands (n)
),

exactly_cause_bands (age, source_age, cause_deaths) as (
    values (10, 20, 0), (20, 20, 0.5), (30, 20, 0), (40, 60, 0), (50, 60, 0), (60, 60, 0.5), (70, 60, 0)
)

{% endcall %}
