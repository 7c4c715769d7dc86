-- The United Nations' age-sex accuracy scores of each census, which take its two sexes together.
with

censuses as (
    select
        sexes_id,
        dataset,
        parent_area,
        area,
        residence,
        min(populations.period) as period,
        period_start,
        period_end,
        'both' as sex,
        scenario
    from {{ ref('populations') }} as populations
    where sexes_id in (select scored.sexes_id from {{ ref('grouping_scores') }} as scored)
    group by sexes_id, dataset, parent_area, area, residence, period_start, period_end, scenario
)

select
    {{ key_columns('censuses') }},
    scores.age_grouping,
    scores.age_from,
    scores.age_to,
    scores.age_ratio_score_male,
    scores.age_ratio_score_female,
    scores.age_ratio_score_both,
    scores.sex_ratio_score,
    scores.joint_score,
    scores.size_adjusted_joint_score,
    scores.verdict,
    scores.deviation_from_50_male,
    scores.deviation_from_50_female,
    scores.deviation_from_50_both,
    scores.best
from {{ ref('grouping_scores') }} as scores
inner join censuses on scores.sexes_id = censuses.sexes_id
order by {{ key_columns('censuses') }}, scores.age_grouping
