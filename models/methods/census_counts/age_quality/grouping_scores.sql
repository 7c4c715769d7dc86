-- The UN's scores of each grouping (Shukla 1984, chapter II): the mean departure of the age ratios from 100, the mean
-- step between sex ratios, and the joint score that adds them. The best grouping has the lowest.
with

ratios as (select * from {{ ref('grouping_ratios') }}),

ranges as (
    select
        sexes_id,
        min(age - grouping_start) as first_step,
        max(age - grouping_start) as last_step
    from ratios
    group by sexes_id, population_id, grouping_start
),

-- Scores can be compared only if each has the same number of terms.
shared_ranges as (
    select
        sexes_id,
        max(first_step) as first_step,
        min(last_step) as last_step
    from ranges
    group by sexes_id
),

terms as (
    select
        ratios.*,
        age - grouping_start > first_step as has_younger,
        age - grouping_start < last_step as has_older,
        abs(age_ratio - 100) as age_term,
        case when lag(age) over by_age = age - 5 then abs(sex_ratio - lag(sex_ratio) over by_age) end as sex_term
    from ratios
    inner join shared_ranges on ratios.sexes_id = shared_ranges.sexes_id
    where age - grouping_start between first_step and last_step
    window by_age as (partition by population_id, grouping_start order by age)
),

deviations as ({{ grouping_deviations(ref('myers_digits')) }}),

scores as (
    select
        terms.sexes_id,
        terms.grouping_start,
        age_grouping,
        min(age) as age_from,
        max(age) + 4 as age_to,
        {% for sex in ['male', 'female', 'both'] %}
            {{ mean_of_all('age_term', "sex = '" ~ sex ~ "' and has_younger and has_older") }}
                as age_ratio_score_{{ sex }},
            max(case when sex = '{{ sex }}' then deviation_from_50 end) as deviation_from_50_{{ sex }},
        {% endfor %}
        {{ mean_of_all('sex_term', "sex = 'male' and has_younger") }} as sex_ratio_score
    from terms
    left join deviations on {{ same('terms', 'deviations', ['population_id', 'grouping_start']) }}
    group by terms.sexes_id, terms.grouping_start, age_grouping
),

sizes as (
    select
        populations.sexes_id,
        sum(distributions.stated) filter (where populations.sex != 'both') as people
    from {{ ref('age_distributions') }} as distributions
    inner join {{ ref('populations') }} as populations on distributions.population_id = populations.population_id
    group by populations.sexes_id
),

joint_scores as (
    select
        scores.*,
        {{ joint_score('age_ratio_score_male', 'age_ratio_score_female', 'sex_ratio_score') }} as joint_score,
        -- The part of the score that chance alone gives a population of under a million.
        greatest(3500 / sqrt(nullif(people, 0)) - 3.5e0, 0) as size_allowance,
        coalesce(
            age_ratio_score_male + age_ratio_score_female,
            age_ratio_score_both, age_ratio_score_male, age_ratio_score_female
        ) as age_ratio_scores
    from scores
    inner join sizes on scores.sexes_id = sizes.sexes_id
)

select
    sexes_id,
    grouping_start,
    age_grouping,
    age_from,
    age_to,
    age_ratio_score_male,
    age_ratio_score_female,
    age_ratio_score_both,
    sex_ratio_score,
    joint_score,
    joint_score - size_allowance as size_adjusted_joint_score,
    case
        when age_to - age_from < 49 then null
        when joint_score < 20 then 'accurate'
        when joint_score <= 40 then 'inaccurate'
        when joint_score > 40 then 'highly inaccurate'
    end as verdict,
    deviation_from_50_male,
    deviation_from_50_female,
    deviation_from_50_both,
    -- Without a joint score the age ratios decide. Rounding keeps binary noise from breaking a tie.
    age_ratio_scores is not null and row_number() over (
        partition by sexes_id
        order by
            round(joint_score, 9) nulls last,
            round(case when joint_score is null then age_ratio_scores else 0 end, 9) nulls last,
            round(coalesce(deviation_from_50_male + deviation_from_50_female, 0), 9),
            grouping_start
    ) = 1 as best
from joint_scores
