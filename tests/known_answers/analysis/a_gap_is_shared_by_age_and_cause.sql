-- Arriaga's (1984) parts of a gap of 12 years, worked out, and shared as the causes' rates differ. Table 3 is nearly
-- table 1 with other shares: there a unit of rate costs L^2 (n - a + e') / (n l) years, and the causes must still add
-- up.
{% call known_answer(['cause_contributions']) %}

twin (table_id, age, alive, ax) as (values (3, 0, 1, 20), (3, 40, 0.80002, 20), (3, 80, 0.40004, 5.001)),

given_analysed_table_ages as ({{ three_group_tables() }} union all {{ synthetic_tables('twin') }}),

given_cause_table_ages as (
    select
        table_id, age, cause, sum(dx * if(cause = 'heart', share, 1 - share)) over (partition by table_id,
            cause order by age desc) as cause_deaths_above
    from (select *, [0.5, 0.2, 0.1][table_id] as share from given_analysed_table_ages),
    (values ('heart'), ('other')) as causes (cause)
),

given_gap_comparisons (comparison_id, from_table_id, to_table_id) as (values (1, 1, 2), (2, 1, 3)),

found_sums as (
    select comparison_id, sum(contribution_years) as years, sum(symmetric_contribution_years) as symmetric_years
    from computed_cause_contributions
    group by all
),

expected_cause_contributions as (
    select
        1 as comparison_id, 'heart' as cause, age, age_width, 12 as gap_years,
        years * (0.5 * m1 - 0.2 * m2) / (m1 - m2) as contribution_years,
        symmetric_years * contribution_years / years as symmetric_contribution_years
    from (
        values
        (0, 40, 6, 5.625, 0.2 / 36, 0.1 / 38), (40, 40, 4, 3.875, 0.4 / 24, 0.3 / 30), (80, null, 2, 2.5, 0.2, 0.1)
    ) as worked (age, age_width, years, symmetric_years, m1, m2)
),

expected_cause_contributions_2 as (
    select
        2 as comparison_id, 'heart' as cause, unnest([0, 40, 80]) as age,
        0.4 * unnest([0.2 * 36 * 52.5 / 40, 0.4 * 24 * 25 / 32, 0.4 * 5]) as contribution_years,
        contribution_years as symmetric_contribution_years, 1e-3 as tolerance
),

expected_sums as (
    select 2 as comparison_id, ex - 62 as years, years as symmetric_years
    from given_analysed_table_ages
    where table_id = 3 and age = 0
)

{% endcall %}
