-- Each age's part of a gap, shared among the causes as the difference in their death rates (Preston, Heuveline and
-- Guillot 2001, section 4.6). Where the two rates are within 0.1% that ratio is unstable: each cause then gets its own
-- difference times the years that a unit of rate costs, and what is left over goes by the mean share.
{% set sides = {'from': 'to', 'to': 'from'} %}
with

table_causes as (
    select distinct
        table_id,
        cause
    from {{ ref('cause_table_ages') }}
),

comparisons as (
    select * from {{ ref('gap_comparisons') }}
    where
        from_table_id in (select table_causes.table_id from table_causes)
        and to_table_id in (select table_causes.table_id from table_causes)
),

causes as (
    select
        comparison_id,
        from_table_id,
        to_table_id,
        cause,
        count(*) = 1 as is_on_one_side
    from (
        {% for side in sides %}
            select
                comparisons.*,
                table_causes.cause
            from comparisons
            inner join table_causes on comparisons.{{ side }}_table_id = table_causes.table_id
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ) as either_side
    group by comparison_id, from_table_id, to_table_id, cause
),

shared_ages as (
    select
        causes.comparison_id,
        causes.cause,
        causes.is_on_one_side,
        {% for side in sides %}
            {{ side }}_table.lx as {{ side }}_lx,
            {{ side }}_table.ex as {{ side }}_ex,
            {{ side }}_table.person_years_above as {{ side }}_years_above,
            coalesce({{ side }}_cause.cause_deaths_above, 0e0) as {{ side }}_cause_above,
        {% endfor %}
        from_table.age
    from causes
    inner join {{ ref('analysed_table_ages') }} as from_table on causes.from_table_id = from_table.table_id
    inner join {{ ref('analysed_table_ages') }} as to_table
        on causes.to_table_id = to_table.table_id and from_table.age = to_table.age
    {% for side in sides %}
        left join {{ ref('cause_table_ages') }} as {{ side }}_cause
            on
                causes.{{ side }}_table_id = {{ side }}_cause.table_id
                and causes.cause = {{ side }}_cause.cause
                and from_table.age = {{ side }}_cause.age
    {% endfor %}
),

all_causes as ({{ arriaga_contributions('shared_ages', 'comparison_id, cause') }}),

age_groups as (
    select
        *,
        {% for side in sides %}
            first_value({{ side }}_lx) over ages as {{ side }}_radix,
            lead({{ side }}_ex) over ages as {{ side }}_next_ex,
            {{ within_group(side ~ '_lx') }} as {{ side }}_deaths,
            {{ within_group(side ~ '_cause_above') }} as {{ side }}_cause_deaths,
            {{ within_group(side ~ '_years_above') }} as {{ side }}_years,
        {% endfor %}
        (lead(age) over ages) - age as width
    from shared_ages
    window ages as (partition by comparison_id, cause order by age)
),

rates as (
    select
        *,
        {% for side, other in sides.items() %}
            {{ side }}_deaths / {{ side }}_years as {{ side }}_rate,
            -- The years that one who dies in the group would still have lived in it: n - a.
            case
                when {{ other }}_deaths > 1e-6 then (width * {{ other }}_lx - {{ other }}_years) / {{ other }}_deaths
                else width / 2e0
            end as {{ other }}_years_missed,
            {{ side }}_years / {{ side }}_radix * case
                when width is null then {{ other }}_ex
                else {{ other }}_years / {{ other }}_lx * ({{ other }}_years_missed + {{ other }}_next_ex) / width
            end as {{ side }}_years_per_rate,
        {% endfor %}
        from_cause_deaths / from_years - to_cause_deaths / to_years as cause_difference,
        from_rate - to_rate as difference,
        coalesce(
            (from_cause_deaths / nullif(from_deaths, 0) + to_cause_deaths / nullif(to_deaths, 0)) / 2, 0
        ) as mean_share
    from age_groups
)

select
    rates.comparison_id,
    rates.cause,
    rates.is_on_one_side,
    rates.age,
    all_causes.age_width,
    {% for column, years_per_rate in {
        'contribution_years': 'from_years_per_rate',
        'symmetric_contribution_years': '(from_years_per_rate + to_years_per_rate) / 2'
    }.items() %}
        case
            when abs(difference) > 0.001e0 * greatest(from_rate, to_rate)
                then all_causes.{{ column }} * cause_difference / difference
            else
                {{ years_per_rate }} * (cause_difference - mean_share * difference)
                + mean_share * all_causes.{{ column }}
        end as {{ column }},
    {% endfor %}
    all_causes.gap_years
from rates
inner join all_causes on {{ same('rates', 'all_causes', ['comparison_id', 'cause', 'age']) }}
