-- Causes that have no life table, or whose results need care.
with

coverage as (select * from {{ ref('cause_coverage') }}),

tableless as (
    select keyed.* from {{ ref('keyed_causes') }} as keyed
    where
        population_id in (select accepted.population_id from {{ ref('input_causes') }} as accepted)
        and population_id not in (select coverage.population_id from coverage)
),

borrowing as (
    select bands.* from {{ ref('cause_bands') }} as bands
    inner join {{ ref('analysed_table_ages') }} as ages
        on bands.population_id = ages.population_id and {{ band_meets_group('bands', 'ages') }}
    where bands.band_deaths = 0 and ages.dx > 0
),

one_sided as (
    select distinct
        comparisons.population_id,
        comparisons.comparison,
        contributions.cause
    from {{ ref('cause_contributions') }} as contributions
    inner join {{ ref('gap_comparisons') }} as comparisons on contributions.comparison_id = comparisons.comparison_id
    where contributions.is_on_one_side
)

{{ finding('warning', 'no_life_table',
    'There is no life table with the keys of these causes, so they are not used. To use the table of another period or
    area, give the causes its keys.', 'tableless', method='causes_of_death', located=true, once=true) }}
union all
{{ finding('warning', 'causes_not_a_fair_sample', '{sample_note}', 'coverage', 'sample_note is not null',
    method='causes_of_death') }}
union all
{{ finding('warning', 'causes_exceed_deaths',
    'The causes add up to {share_of_all_deaths:2} times the deaths of this population. Unless they cover more years, one
    is a total or a part of another, and every share is wrong. Name a total all, and remove the parts.',
    'coverage', 'share_of_all_deaths > 1.1', method='causes_of_death') }}
union all
{{ finding('warning', 'causes_limited_by_table', '{table_note}', 'coverage', 'table_note is not null',
    method='causes_of_death') }}
union all
{{ finding('warning', 'ill_defined_causes',
    '{100 * ill_defined_share:0}% of the deaths have an ill-defined cause, so the other causes are understated. The
    setting ill_defined_causes=spread shares them out in proportion.',
    'coverage', "ill_defined_share > 0.1 and ill_defined_causes = 'keep'", method='causes_of_death') }}
union all
{{ finding('warning', 'ill_defined_causes',
    '{100 * ill_defined_share:0}% of the deaths have an ill-defined cause. Spreading so many in proportion is a guess.',
    'coverage', "ill_defined_share > 0.1 and ill_defined_causes = 'spread'", method='causes_of_death') }}
union all
{{ finding('warning', 'cause_shares_borrowed',
    'causes has no deaths in the band from age {age}, where the life table has some. It takes the shares of the band
    from {source_age}.', 'borrowing', age='age', method='causes_of_death', once=true) }}
union all
{{ finding('warning', 'only_cause_in_open_group',
    'Every death in the open group is from {cause}. Without it nobody would die, so its years_gained is empty. Give the
    other causes, or a row for all causes.', ref('cause_measures'), 'is_only_cause_at_end', method='causes_of_death') }}
union all
{{ finding('warning', 'cause_on_one_side',
    'In the {comparison} comparison of cause_gaps, only one side lists {cause}. The other is taken to have no such
    deaths. If it has them under another name, use one name.', 'one_sided', method='causes_of_death') }}
