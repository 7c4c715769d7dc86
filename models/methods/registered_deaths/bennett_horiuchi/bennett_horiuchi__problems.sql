-- Why the method could not run, and where its chosen estimate is in doubt.
with

rootless as (
    select
        *,
        'bennett_horiuchi' as method
    from {{ ref('bennett_horiuchi_estimates') }}
    where completeness is null and growth_rule != 'recorded'
),

chosen as (
    select choices.*
    from {{ ref('bennett_horiuchi_choice') }} as choices
    inner join {{ ref('ranked_completeness') }} as ranked
        on choices.population_id = ranked.population_id and choices.preference = ranked.preference
    where ranked.method = 'bennett_horiuchi' and ranked.is_best and not ranked.is_overruled
)

{{ finding('warning', 'groups_unfit',
    'Bennett-Horiuchi is not run. It needs the rates, the age distributions and any growth_differential in five-year
    groups from 0 to 70 and over, with people in each and deaths in the last. Where the rates go further, so must
    the distributions: as far as they do, or to 80.',
    ref('bennett_horiuchi__eligible'), "obstacle = 'groups_unfit'", method='bennett_horiuchi') }}
union all
{{ finding('warning', 'no_root',
    'The {growth_rule} finds no natural increase between 0 and 5% that fits the {variant} growth rates, so it gives no
    completeness. Look for migration, or for a change in coverage.', 'rootless', of_table=true) }}
union all
{{ finding('warning', 'sex_ratio_test_failed',
    'No estimate of completeness implies a sex ratio at birth near 105. The one chosen, {completeness:3}, implies
    {sex_ratio_at_birth:1}. Check migration and the coverage of each sex.', 'chosen',
    'not passes_sex_ratio', of_table=true) }}
union all
{{ finding('warning', 'recorded_growth_set_aside',
    'The recorded natural increase is {recorded_increase_percent:2}%, but the {growth_rule} finds
    {natural_increase_percent:2}%, and its completeness of {completeness:3} is used. Compare the variants in
    death_completeness.',
    'chosen', "growth_rule != 'recorded' and abs(natural_increase_percent - recorded_increase_percent) > 0.01",
    of_table=true) }}
union all
{{ finding('warning', 'growth_unconfirmed',
    'Completeness, {completeness:3}, rests on the recorded natural increase alone: neither search could check it.',
    'chosen', 'grade = 3', of_table=true) }}
