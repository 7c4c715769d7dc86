-- Appendices 1, 2 and 5. The authors round each cell so that its column adds up, hence the slack of 2.
{% set persons = {
    'enumerated': 'uncorrected_population', 'corrected_population': 'corrected_population', 'immigrants': 'immigrants',
    'emigrants': 'emigrants', 'unrounded_net_migrants': 'immigrants - emigrants'
} %}
{% set hundreds = {
    'enumerated_hundreds': 'uncorrected_population', 'displaced_hundreds': 'displaced',
    'excluding_displaced_hundreds': 'uncorrected_population - displaced', 'net_migrants_hundreds': 'net_migrants',
    'corrected_hundreds': 'corrected_population'
} %}
with

corrections as ({{ west_bengal_rows('census_corrections') }}),

compared as (
    select
        printed.source_table,
        printed.sex,
        printed.age,
        printed.measure,
        printed.value as published,
        sum(case printed.measure
            {% for measure, amount in persons.items() %}
                when '{{ measure }}' then {{ amount }}
            {% endfor %}
            {% for measure, amount in hundreds.items() %}
                when '{{ measure }}' then ({{ amount }}) / 100
            {% endfor %}
        end) as computed,
        printed.measure not like 'enumerated%' and printed.measure not like '%displaced%' as rests_on_shares
    from {{ ref('west_bengal_1941_50_appendices') }} as printed
    left join corrections
        on
            {{ same('printed', 'corrections', ['census_year', 'sex']) }}
            and coalesce(printed.age, corrections.age) = corrections.age
    group by printed.source_table, printed.sex, printed.age, printed.measure, printed.value
)

select
    {{ west_bengal_keys() }},
    source_table,
    sex,
    age,
    case when age is null then concat('total_', compared.measure) else compared.measure end as measure,
    published,
    computed,
    case when compared.measure like '%hundreds' then 1e-6 else 2 end as tolerance,
    case when rests_on_shares then 'fitted_to_results' else 'inputs' end as basis,
    case
        when rests_on_shares
            then 'The unprinted age shares were recovered from these results, so this checks the arithmetic only.'
    end as note
from compared
