-- The UN's verdicts change at 20 and 40, and need ten groups. The lowest score is the best grouping; a tie goes to the
-- lower start. From a million people nothing is allowed for chance.
{% call known_answer(['grouping_scores']) %}

cases (sexes_id, grouping_start, groups, score, verdict, best) as (
    values
    (1, 0, 10, 20, 'inaccurate', false), (1, 1, 10, 19.9, 'accurate', true), (1, 2, 10, 40, 'inaccurate', false),
    (1, 3, 10, 40.1, 'highly inaccurate', false), (1, 4, 10, 19.9, 'accurate', false), (2, 0, 9, 10, null, true)
),

given_populations as (
    select sexes_id, 10 * sexes_id + unnest([1, 2]) as population_id, unnest(['male', 'female']) as sex
    from range(1, 3) as ids (sexes_id)
),

given_age_distributions as (select population_id, 6e5 as stated from given_populations),

given_grouping_ratios as (
    select
        sexes_id, population_id, sex, grouping_start, grouping_start + 5 * n as age, 100 + score / 2 as age_ratio,
        100 as sex_ratio
    from cases
    inner join given_populations using (sexes_id)
    inner join range(10) as steps (n) on n < groups
),

exactly_grouping_scores as (
    select sexes_id, grouping_start, verdict, best, score as joint_score, score as size_adjusted_joint_score from cases
)

{% endcall %}
