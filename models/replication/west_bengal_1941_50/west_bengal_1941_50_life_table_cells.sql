-- The two life tables and the blend. The tolerance of qx is widest where the paper does not say how it fitted its
-- curves; those of the other columns are what that of qx allows, plus the print's rounding.
with

computed as (
    select * from ({{ west_bengal_rows('life_tables') }}) as tables
    where method = 'census_single_year'
),

blended as (
    select * from ({{ west_bengal_rows('excess_mortality') }}) as blends
    where method = 'census_single_year'
),

allowances as (
    select
        *,
        case
            when age = 0 then 1e-6
            when age <= 3 then 2e-3
            when age <= 18 then 5e-4
            when age <= 60 then 5e-5
            else qx / 100
        end as q_tolerance,
        case when lx >= 150 then 1 when lx >= 10 then 0.1e0 else 0.01e0 end as last_digit
    from {{ ref('west_bengal_1941_50_life_table') }}
),

printed as (
    select
        *,
        lx * (exp(sum(q_tolerance / px) over (partition by sex order by age) - q_tolerance / px) - 1) + last_digit
            as l_tolerance
    from allowances
),

ages as (
    select
        printed.*,
        {% for column in ['qx', 'lx', 'dx', 'person_years', 'person_years_above', 'ex'] %}
            computed.{{ column }}{{ ' * 10' if column not in ['qx', 'ex'] }} as our_{{ column }},
        {% endfor %}
        blend.qx as blend_qx,
        blend.lx as blend_lx,
        blend.dx as blend_dx,
        blended.blended_qx as our_blend_qx,
        10 * blended.blended_lx as our_blend_lx,
        10 * blended.blended_dx as our_blend_dx
    from printed
    left join computed on {{ same('printed', 'computed', ['sex', 'age']) }}
    left join {{ ref('west_bengal_1941_50_blend') }} as blend on {{ same('printed', 'blend', ['sex', 'age']) }}
    left join blended on {{ same('printed', 'blended', ['sex', 'age']) }}
),

cells as (
    {% set d_tolerance = 'lx * q_tolerance + qx * l_tolerance + last_digit' %}
    {{ published_cells('ages', 'sex, age', {
        'qx': ['qx', 'our_qx', 'q_tolerance'],
        'px': ['px', '1 - our_qx', 'q_tolerance'],
        'lx': ['lx', 'our_lx', 'l_tolerance'],
        'dx': ['dx', 'our_dx', d_tolerance],
        'person_years': ['person_years', 'our_person_years', 'l_tolerance + lx * q_tolerance'],
        'person_years_above': ['person_years_above', 'our_person_years_above', 'ex * l_tolerance + lx * case when age = 0 then 0.1e0 else 0.2e0 end'],
        'ex': ['ex', 'our_ex', 'case when age = 0 then 0.1e0 else 0.2e0 end'],
        'blended_qx': ['blend_qx', 'our_blend_qx', 'q_tolerance'],
        'blended_lx': ['blend_lx', 'our_blend_lx', 'l_tolerance'],
        'blended_dx': ['blend_dx', 'our_blend_dx', d_tolerance]
    }) }}
)

select
    {{ west_bengal_keys() }},
    'Life table' as source_table,
    cells.*,
    case
        when {{ restates_q0('cells') }} then 'fitted_to_results'
        else 'printed_intermediate'
    end as basis,
    'From the enumerated counts and the printed q0, with age shares and multipliers inferred from the print.' as note,
    case
        when sex = 'male' and age = 73 and measure = 'dx'
            then 'The paper made this figure with the qx of age 74. Its own lx times qx is 13,696.'
        when sex = 'male' and age = 13 and measure = 'dx' then 'A slip in the paper. Its own lx times qx is 5,921.'
        when age = 0 and measure = 'person_years'
            then 'It rests on the decline n of infant mortality, which the printed counts do not fix closely enough.'
    end as not_reproducible
from cells
