-- Malaker and Guha Roy (1990), Tables 1 to 10, three ways: from Table B, which is not quite what made them; from
-- their own printed q; and from an a and b fitted back to each.
{% set keys = 'source_table, area, period, sex, age' %}
with

printed as (
    select
        *,
        period in ('1981-91', '1991-2001') as is_projected
    from {{ ref('malaker_guha_roy_1990_life_tables') }}
),

schedules as ({{ brass_published_schedule('printed', 'period, sex') }}),

completed as ({{ life_table_columns('schedules', 'period, sex') }}),

beside_standard as (
    select
        printed.*,
        standards.standard_logit
    from printed
    left join
        {{ ref('brass_standards') }} as standards
        on printed.age = standards.age and standards.standard = 'general'
),

compared as (
    select
        refitted.*,
        probabilities.qx as built_qx,
        built.ex as built_ex,
        completed.lx / 1e5 as completed_lx,
        completed.ex as completed_ex,
        case when refitted.sex = 'female' and refitted.age >= 5 then refitted.qx end as female_qx
    from ({{ with_brass_fit('beside_standard', 'period, sex') }}) as refitted
    inner join completed on {{ same('refitted', 'completed', ['period', 'sex', 'age']) }}
    left join {{ ref('populations') }} as populations
        on {{ same('refitted', 'populations', ['period', 'sex']) }} and populations.dataset = 'malaker_guha_roy_1990'
    left join {{ ref('brass_probabilities') }} as probabilities
        on
            populations.population_id = probabilities.population_id
            and refitted.age = probabilities.age and probabilities.is_as_published
    left join {{ ref('life_tables') }} as built
        on
            {{ same('populations', 'built', ['dataset', 'period', 'sex']) }}
            and refitted.age = built.age and built.method = 'brass_relational' and built.variant = 'as_published'
),

cells as (
    {{ published_cells('compared', keys ~ ', is_projected, q_mismatch, e_mismatch', {
        'qx': ['qx', 'built_qx', "case
            when age = 0 then 0.00001 when age = 1 then 0.0002 when sex = 'male' then 0.015 * qx else 0.045 * qx end"],
        'ex': ['ex', 'built_ex', "case when sex = 'male' then 0.05 when is_projected then 0.8 else 0.5 end"],
        'lx': ['lx', 'completed_lx', 0.00001],
        'ex_from_printed_qx': ['ex', 'completed_ex', 0.01],
        'qx_refitted': ['female_qx', brass_qx('a', 'b', 'standard_logit'), 0.0001]
    }) }}
)

select
    'malaker_guha_roy_1990' as dataset,
    {{ keys }},
    measure,
    published,
    computed,
    tolerance,
    case
        when measure = 'qx_refitted' then 'fitted_to_results'
        when measure = 'lx' and age = 1 then 'fitted_to_results'
        when measure = 'qx' and age < 5 and is_projected then 'fitted_to_results'
        when measure = 'qx' and age = 0 and period = '1971-81' then 'fitted_to_results'
        when measure = 'qx' and age < 5 then 'inputs'
        else 'printed_intermediate'
    end as basis,
    case measure when 'qx' then q_mismatch when 'ex' then e_mismatch end as not_reproducible,
    case
        when
            measure = 'qx_refitted'
            then 'a and b are fitted to this printed table: it shows the form of the model only'
        when measure in ('lx', 'ex_from_printed_qx') then 'From the printed q'
        when
            is_projected and age < 5
            then 'The printed q(0) and q(1-4) are inputs: the text does not lead to them'
        when measure = 'ex' or age >= 5 then 'From Table B, which differs slightly from the a and b that made the table'
    end as note
from cells
