-- Why an index or a score is empty. Ages in five-year groups have no heaping indices, and need no warning for that.
with

heaping as (
    select
        *,
        myers_to_age - myers_from_age >= 19 and (myers_to_age - myers_from_age) % 10 = 9 as is_whole_decades,
        concat_ws(
            ', ',
            case when whipple is null then 'Whipple (23-62)' end,
            case
                when myers is null and is_whole_decades then concat('Myers (', myers_from_age, '-', myers_to_age, ')')
            end,
            case when bachi is null then 'Bachi (23-77)' end,
            case when spoorenberg is null then 'Spoorenberg (21-64)' end
        ) as empty_indices
    from {{ ref('heaping_estimates') }}
),

single_year_spans as (
    select
        heaping.population_id,
        heaping.empty_indices,
        min(counted.age) as youngest,
        max(counted.age) as oldest
    from heaping
    inner join {{ ref('input_population') }} as counted on heaping.population_id = counted.population_id
    where heaping.empty_indices != '' and counted.age_width = 1
    group by heaping.population_id, heaping.empty_indices
),

empty_groups as (
    select
        ratios.population_id,
        ratios.age
    from {{ ref('grouping_ratios') }} as ratios
    inner join {{ ref('grouping_scores') }} as scores on {{ same('ratios', 'scores', ['sexes_id', 'grouping_start']) }}
    where
        ratios.population = 0
        and (
            (ratios.sex = 'female' and scores.age_ratio_score_male is not null and scores.sex_ratio_score is null)
            or case ratios.sex
                when 'male' then scores.age_ratio_score_male
                when 'female' then scores.age_ratio_score_female
                else scores.age_ratio_score_both
            end is null
        )
),

unscored as (
    select * from {{ ref('age_ratios__eligible') }}
    where obstacle = 'unfit_age_groups'
)

{{ finding('warning', 'heaping_window',
    'No index for {empty_indices}: each needs single years, with people in them, throughout those ages. The single years
    here run from {youngest} to {oldest}. Give more of them; myers_from_age and myers_to_age move the range of Myers.',
    'single_year_spans', method='age_heaping') }}
union all
{{ finding('warning', 'heaping_window',
    'No index for Myers: ages {myers_from_age} to {myers_to_age} are not two or more whole decades. Set myers_from_age
    and myers_to_age to a range such as 10 and 69.', 'heaping', 'not is_whole_decades', method='age_heaping') }}
union all
{{ finding('warning', 'empty_age_group',
    'Nobody is counted at ages {age}-{age + 4}, so the ratio scores that divide by that group are empty. Score a
    larger area.',
    'empty_groups', age='age', method='age_sex_accuracy', once=true) }}
union all
{{ finding('warning', 'unfit_age_groups',
    'There are no age ratios or accuracy scores: they need at least three closed five-year groups. Give the population
    in five-year groups or single years.',
    'unscored', method='age_sex_accuracy') }}
