-- Shukla (1984), Tables 2 to 4. The paper prints no counts, so only the last step of each index can be repeated.
-- The tolerances are what figures printed to 0.1 allow.
{% set keys = ['area', 'period', 'sex'] %}
with

digits as (
    select
        *,
        {{ id_of(keys) }} as population_id
    from {{ ref('shukla_1984_digit_percentages') }}
),

myers as ({{ myers_indices('digits') }}),

deviations as ({{ grouping_deviations('digits') }}),

heaping as (
    select
        printed.*,
        myers.index_of_preference
    from {{ ref('shukla_1984_heaping_indices') }} as printed
    left join myers on {{ id_of(keys) }} = myers.population_id
),

groupings as (
    select
        printed.*,
        deviations.deviation_from_50 as computed_deviation
    from {{ ref('shukla_1984_grouping_deviations') }} as printed
    left join deviations
        on
            {{ id_of(keys) }} = deviations.population_id
            and printed.age_grouping = {{ grouping_label('grouping_start') }}
),

scores as (
    select
        parts.*,
        'both' as sex,
        printed.joint_score
    from {{ ref('shukla_1984_joint_scores') }} as printed
    left join {{ ref('shukla_1984_ratio_scores') }} as parts
        on {{ same('printed', 'parts', ['area', 'period', 'age_grouping']) }}
),

cells as (
    {{ published_cells('heaping', "'Table 2' as source_table, area, period, sex, '' as suffix", {
        'whipple': ['whipple_index', 'null', 'null'],
        'index_of_preference': ['myers_index', 'index_of_preference', 0.25]
    }) }}
    union all
    {{ published_cells('digits',
        "case when sex = 'male' then 'Table 3A' else 'Table 3B' end, area, period, sex, concat('_digit_', digit)",
        {'blended_percent': ['blended_percent', 'null', 'null']}) }}
    union all
    {{ published_cells('groupings', "'Table 4', area, period, sex, concat('_', age_grouping)",
        {'deviation_from_50': ['deviation_from_50', 'computed_deviation', 0.15]}) }}
    union all
    {{ published_cells('scores', "'Table 4', area, period, sex, concat('_', age_grouping)", {
        'age_ratio_score_male': ['age_ratio_score_male', 'null', 'null'],
        'age_ratio_score_female': ['age_ratio_score_female', 'null', 'null'],
        'sex_ratio_score': ['sex_ratio_score', 'null', 'null'],
        'joint_score': [
            'joint_score', joint_score('age_ratio_score_male', 'age_ratio_score_female', 'sex_ratio_score'), 0.05
        ]
    }) }}
)

select
    'shukla_1984' as dataset,
    cells.source_table,
    cells.area,
    cells.period,
    cells.sex,
    concat(cells.measure, cells.suffix) as measure,
    cells.published,
    cells.computed,
    cells.tolerance,
    case
        when errata.evidence is not null and cells.tolerance is not null then 'fitted_to_results'
        else 'printed_intermediate'
    end as basis,
    case
        when cells.tolerance is null then 'The single-year counts are not printed.'
        when cells.measure = 'joint_score' and cells.period = '1971' then 'No sex ratio score is printed for 1971.'
        when
            discrepancies.reason is not null
            then concat('The print disagrees with itself: ', discrepancies.reason, '.')
    end as not_reproducible,
    case
        when errata.evidence is not null
            then concat('Not independent evidence, for it rests on a corrected misprint: ', errata.evidence, '.')
    end as note
from cells
left join {{ ref('shukla_1984_quality_discrepancies') }} as discrepancies
    on {{ same('cells', 'discrepancies', keys) }} and concat(cells.measure, cells.suffix) = discrepancies.measure
left join {{ ref('shukla_1984_quality_errata') }} as errata
    on
        {{ same('cells', 'errata', keys) }}
        and instr(concat_ws(' ', errata.measure, errata.feeds), concat(cells.measure, cells.suffix)) > 0
