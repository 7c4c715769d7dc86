{#
    Arriaga's (1984) decomposition of a gap in life expectancy. `pairs` has the `keys` of a comparison, and age, from_lx,
    from_ex, to_lx and to_ex at each age that the two tables share: an inner join on age makes the common grid.
    Gives the keys, age, age_width, contribution_years, symmetric_contribution_years, and gap_years, which is the sum of
    either: to_ex less from_ex at the first shared age.

    Arriaga's direct, indirect and interaction terms add up to l(x) * gap(x) - l(x + n) * gap(x + n), where l is the
    `from` table's. The symmetric form, the mean of the two directions, has the mean l of the two tables.
#}
{% macro arriaga_contributions(pairs, keys) -%}
    select
        {{ keys }},
        age,
        age_width,
        from_part as contribution_years,
        (from_part + to_part) / 2 as symmetric_contribution_years,
        gap_years
    from (
        select
            {{ keys }},
            age,
            (lead(age) over ages) - age as age_width,
            {%- for side in ['from', 'to'] %}
            ({{ side }}_lx * (to_ex - from_ex) - lead({{ side }}_lx * (to_ex - from_ex), 1, 0e0) over ages)
            / first_value({{ side }}_lx) over ages as {{ side }}_part,
            {%- endfor %}
            first_value(to_ex - from_ex) over ages as gap_years
        from {{ pairs }}
        window ages as (partition by {{ keys }} order by age)
    ) as lifetab_parts
{%- endmacro %}
