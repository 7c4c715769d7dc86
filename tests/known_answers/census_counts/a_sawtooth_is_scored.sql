-- Fifteen groups that hold 1,100 and 900 males in turn, and 1,050 and 950 females. Seven inner groups are low and six
-- high.
{% call known_answer(['age_groupings', 'age_ratios__eligible', 'grouping_ratios', 'grouping_scores']) %}

places as (values (1, null, 'A', 'total', 'male', 2011, 2011), (2, null, 'A', 'total', 'female', 2011, 2011)),

{{ given_places() }},

given_input_population as (
    select
        unnest([1, 2]) as population_id, 5 * n as age, 5 as age_width,
        1000 + unnest([100, 50]) * (-1) ^ n as stated_population
    from range(15) as groups (n)
),

given_age_distributions (population_id, is_count, stated) as (values (1, true, 6000), (2, true, 4000)),

given_myers_digits as (
    select 1 as population_id, digit, 5.5 + digit as blended_percent from range(10) as digits (digit)
),

expected_grouping_ratios (population_id, age, age_ratio, sex_ratio, masculinity_proportion, percent_excess_males) as (
    values (1, 10, 100 * 11 / 9, 100 * 1100 / 1050, 100 * 1100 / 2150, 100 * 50 / 2150)
),

exactly_grouping_scores as (
    select
        '0-4' as age_grouping, 74 as age_to, 12.5 as deviation_from_50_male, true as best,
        'highly inaccurate' as verdict,
        (7 * 200 / 11 + 6 * 200 / 9) / 13 as age_ratio_score_male,
        (7 * 200 / 21 + 6 * 200 / 19) / 13 as age_ratio_score_female,
        100 * (1100 / 1050 - 900 / 950) as sex_ratio_score,
        age_ratio_score_male + age_ratio_score_female + 3 * sex_ratio_score as joint_score,
        joint_score - 31.5 as size_adjusted_joint_score
)

{% endcall %}
