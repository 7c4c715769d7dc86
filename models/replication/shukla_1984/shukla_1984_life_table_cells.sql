-- Shukla (1984), Appendices A and B, and Tables 5 and 6. The censuses are not printed, so Appendix A starts from its
-- own q at ages 5 to 59, and Appendix B from its own e0.
{% set keys = ['area', 'sex', 'scenario', 'age'] %}
{% set key_list = 'source_table, ' ~ keys | join(', ') %}
with

built as (
    select * from {{ ref('life_tables') }}
    where dataset = 'shukla_1984' and variant = 'as_published' and method in ('census_survival', 'census_projection')
),

{% for appendix in ['a', 'b'] %}
    appendix_{{ appendix }} as (
        select
            printed.*,
            {% for column in ['age_width', 'ax', 'qx', 'lx', 'dx', 'person_years', 'person_years_above', 'ex'] %}
                built.{{ column }} as built_{{ column }},
            {% endfor %}
            'Appendix {{ appendix | upper }}' as source_table
        from {{ ref('shukla_1984_appendix_' ~ appendix) }} as printed
        left join built on {{ same('printed', 'built', keys) }}
    ),
{% endfor %}

-- Appendix B's person-years are worked from its printed survivors, which tests their rule to 1 in 100,000.
printed_survivors as (
    select
        *,
        lead(lx) over by_age as next_lx,
        lag(lx) over by_age as previous_lx
    from appendix_b
    window by_age as (partition by area, sex order by age)
),

worked_b as (
    select
        *,
        coalesce(built_age_width * next_lx, 0) + (lx - coalesce(next_lx, 0)) * case
            when age = 1 then {{ shukla_a1('(1e0 - lx / previous_lx)', '(1e0 - next_lx / lx)') }}
            else built_ax
        end as worked_person_years
    from printed_survivors
),

-- Appendix A's tolerances are what q printed to four decimals allows. Appendix B's e0 is an output cut to one decimal,
-- up to 0.17 years from the one behind its q, which moves l by up to 350 and, with the cut, e by up to 0.27.
cells as (
    {{ published_cells('appendix_a', key_list, {
        'qx': ['qx', 'built_qx', 'case when age < 60 then 0.00006 else 0.0006 end'],
        'lx': ['lx', 'built_lx', 'case when age <= 5 then 2 else 15 end'],
        'dx': ['dx', 'built_dx', 15],
        'person_years': ['person_years', 'built_person_years', 70],
        'person_years_above': ['person_years_above', 'built_person_years_above', 600],
        'ex': ['ex', 'built_ex', 'case when age = 0 then 0.01 else 0.015 end']
    }) }}
    union all
    {{ published_cells('worked_b', key_list, {
        'qx': ['qx', 'built_qx', 0.0015],
        'lx': ['lx', 'built_lx', 350],
        'dx': ['dx', 'built_dx', '0.0015 * lx'],
        'person_years': ['person_years', 'worked_person_years', 1],
        'person_years_above': ['person_years_above', 'built_person_years_above', 17000],
        'ex': ['ex', 'built_ex', 0.27]
    }) }}
),

judged as (
    select
        *,
        source_table = 'Appendix B' as is_b,
        scenario = 'smoothing_1961_imr_110' and area = 'Andhra Pradesh' and sex = 'male' as has_other_imr,
        source_table = 'Appendix B' and area = 'Rajasthan' and sex = 'male' as has_other_e0
    from cells
)

select
    'shukla_1984' as dataset,
    judged.source_table,
    judged.area,
    '1961-71' as period,
    judged.sex,
    judged.scenario,
    judged.age,
    judged.measure,
    judged.published,
    judged.computed,
    judged.tolerance,
    case
        when not judged.is_b and judged.measure = 'qx' and judged.age between 5 and 55 then 'fitted_to_results'
        when judged.is_b and judged.measure in ('ex', 'person_years_above') and judged.age = 0 then 'fitted_to_results'
        else 'printed_intermediate'
    end as basis,
    case
        when slips.reason is not null then concat('A slip in the print: ', slips.reason, '.')
        when judged.is_b and judged.age = 80 and judged.measure in ('person_years', 'person_years_above', 'ex')
            then 'The paper gives no rule for the open group; this is the rule of Coale and Demeny.'
    end as not_reproducible,
    nullif(concat_ws(
        ' ',
        case
            when basis = 'fitted_to_results' and judged.is_b
                then 'An input here: the counts that were projected are not printed.'
            when basis = 'fitted_to_results'
                then 'An input: the 1971 counts are not printed, and the adjustment of the ratios is not described.'
        end,
        case when judged.has_other_imr then 'Built with infant mortality of 109, as the print was, not 110.' end,
        case when judged.has_other_e0 then 'Built at the e0 of the printed survivors, 47.2, not 50.6.' end,
        case
            when errata.evidence is not null
                then concat('Read as ', coalesce(errata.printed, 'blank'), ' and corrected: ', errata.evidence, '.')
        end
    ), '') as note
from judged
left join {{ ref('shukla_1984_life_table_errata') }} as errata on {{ same('judged', 'errata', keys + ['measure']) }}
left join {{ ref('shukla_1984_life_table_slips') }} as slips
    on
        judged.is_b and {{ same('judged', 'slips', ['area', 'sex']) }}
        and judged.age between slips.age_from and slips.age_to
        and instr(concat(' ', slips.measures, ' '), concat(' ', judged.measure, ' ')) > 0
union all
select
    'shukla_1984' as dataset,
    case when smoothing_procedure = '1961' then 'Table 5' else 'Table 6' end as source_table,
    area,
    '1961' as period,
    sex,
    concat('smoothing_', smoothing_procedure) as scenario,
    age,
    'population' as measure,
    population as published,
    null as computed,
    null as tolerance,
    'printed_intermediate' as basis,
    'The single-year counts are not printed.' as not_reproducible,
    null as note
from {{ ref('shukla_1984_smoothed_population') }}
