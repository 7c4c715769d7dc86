-- United Nations (1983), Manual X, Table 53: Panama by Trussell's variant. The age is the mothers'.
with

compared as (
    select
        printed.*,
        computed.q_from_birth as computed_q,
        computed.years_before_census
    from {{ ref('un_manual_x_estimates') }} as printed
    left join {{ ref('child_mortality') }} as computed
        on
            computed.dataset = 'un_manual_x'
            and {{ same('printed', 'computed', ['area', 'period', 'sex', 'family', 'mother_age']) }}
)

{{ published_cells('compared',
    "'un_manual_x' as dataset, area, period, sex, 'Table 53' as source_table, mother_age as age, 'inputs' as basis", {
    'q_from_birth': ['q_from_birth', 'computed_q', 0.0001],
    'years_before_census': ['years_before_survey', 'years_before_census', 0.01]
}) }}
