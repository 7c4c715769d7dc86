-- Indicators that contradict each other.
with

indicators as (select * from {{ ref('merged_indicators') }})

{{ finding('error', 'repeated_value',
    '{contradicted} has two values. Keep one, or tell the populations apart with parent_area, residence, sex or
    scenario.',
    'indicators', 'contradicted is not null', located=true) }}
union all
{{ finding('error', 'infant_above_under_five',
    'Infant mortality, {infant_mortality_per_1000} per 1000, is above under-five mortality,
    {under_five_mortality_per_1000},
    which includes it. Correct one, or leave it empty.',
    'indicators', 'infant_mortality_per_1000 > under_five_mortality_per_1000', located=true) }}
