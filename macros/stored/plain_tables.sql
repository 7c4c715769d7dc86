{#
    life_table's short cut. A plain table has death rates at 0, 1, 5, 10, ... in which no check would find anything,
    and takes the default rules. It is worked as one row with a column for each age, which needs no sorting of ages.
    Every other table goes through the models. tests/python/product holds the two ways to the same figures.
#}

{% macro plain_table_stand_ins() %}
    {{ return({'written_keys': keys_with_rates, 'plain_owners': stored_plain_owners, 'owners': owners_not_plain}) }}
{% endmacro %}

{% macro plain_ages() %}{{ return([0, 1] + range(5, 105, 5) | list) }}{% endmacro %}

{# A column for each age, as in m0, m1, m5. #}
{% macro by_plain_age(prefix) %}{{ return(prefix ~ plain_ages() | join(', ' ~ prefix)) }}{% endmacro %}

{% macro keys_with_rates(stored) %}
    {%- set rates -%}
        {%- for age in plain_ages() %}
        sum(case when age = {{ age }} then rate end) as m{{ age }}{{ ',' if not loop.last }}
        {%- endfor %}
    {%- endset -%}
    {{ stored_written_keys(stored, rates, 'coalesce(mx, death_rate_per_1000 / 1000) as rate') }}
{% endmacro %}

{# Each bound is at least as strict as the models' check of the same thing. #}
{% macro stored_plain_owners(stored) %}
    {%- set owners = ref('all_owners') -%}
    select written_id
    from {{ owners }}
    where {{ argument('a0_rule') }} = 'andreev_kingkade' and {{ argument('ax_rule') }} = 'midpoint'
        {%- for name in ['infant_mortality_per_1000', 'completeness', 'open_age_growth_rate'] %}
        and {{ argument(name) }} is null
        {%- endfor %}
        and row_count <= {{ plain_ages() | length }} and mx_cells + death_rate_per_1000_cells = row_count
        and unreadable_cells + age_width_cells + ax_cells + deaths_cells = 0
        and coalesce(
            m75 is not null
            {%- for age in plain_ages() %}
            and case
                when row_count > {{ loop.index }} then m{{ age }} between {{ 'm' ~ (age - 5) if age > 60 else 0 }} and 0.399e0
                {%- if age >= 75 %}
                when row_count = {{ loop.index }} then m{{ age }} between greatest(m{{ age - 5 }}, 1.001e0 / {{ 120 - age }}) and 3
                    and m{{ age }} != 1 and {{ open_rate_ratio('m' ~ age, 'm' ~ (age - 5), 'm' ~ (age - 10), 5, 5) }}
                    > {{ lowest_open_rate_ratio(age) }} + 1e-6
                else true
                {%- endif %}
            end
            {%- endfor %}
            -- Over half live to 40, so e0 is over 20; and as the rates only rise in old age, it is under 90.
            and m0 + 4 * m1 + 5 * (m5 + m10 + m15 + m20 + m25 + m30 + m35) < 0.6e0
            and 75 + exp(-5 * (m{{ range(5, 75, 5) | join(' + m') }})) * least(1 / m75, 5 + exp(-5 * m75) / m80) < 90,
            false
        )
        and coalesce(clean_sex, 'both') in ('male', 'female', 'both')
        and coalesce(clean_residence, 'total') in ('total', 'rural', 'urban')
        and (clean_area is not null or {{ never_given('area') }})
        and (period_end - period_start between 0 and 60 or {{ never_given('period') }})
        -- Keys spelt in two ways, or rows that serve other scenarios.
        and population_id not in (select population_id from {{ owners }} group by population_id having count(*) > 1)
        and (clean_scenario is null or base_id not in (select base_id from {{ owners }} where clean_scenario is null))
{% endmacro %}

{% macro owners_not_plain(stored) %}
    select * exclude ({{ by_plain_age('m') }}) from {{ ref('all_owners') }} anti join {{ ref('plain_owners') }} using (written_id)
{% endmacro %}

{% macro plain_tables() %}
    select
        {{ key_columns('by_age') }},
        'recorded' as variant,
        age,
        age_width,
        mx,
        ax,
        qx,
        lx,
        lx * qx as dx,
        lx * (coalesce(age_width, 0) * (1 - qx) + ax * qx) as person_years,
        lx * ex as person_years_above,
        ex,
        null as ex_lower, null as ex_upper, null as severity, null as problem, null as message
    from (
        select *, case when age_width is null then 1 else {{ qx_from_rate('mx', 'ax', 'age_width') }} end as qx
        from (
            select
                *,
                case when age = open_age then null when age = 0 then 1 when age = 1 then 4 else 5 end as age_width,
                case when age = open_age then ex when age = 0 then a0 when age = 1 then a1 else 2.5e0 end as ax
            from ({{ plain_survival() }})
            where mx is not null
        )
    ) as by_age
{% endmacro %}

{# A row for each age, with lx as a running product of p, and ex from the years lived in each group. #}
{% macro plain_survival() %}
    {%- set ages = plain_ages() -%}
    select
        {{ key_columns('wide') }}, a0, a1, open_age,
        unnest({{ ages }}) as age,
        unnest([{{ by_plain_age('m') }}]) as mx,
        unnest([{{ by_plain_age('l') }}]) as lx,
        unnest([{% for age in ages %}(years{{ ages[loop.index0:] | join(' + years') }}) / l{{ age }}{{ ', ' if not loop.last }}{% endfor %}]) as ex
    from (
        select
            *
            {%- for age in ages %},
            case
                when open_age = {{ age }} then l{{ age }} / m{{ age }}
                {%- if not loop.last %}
                when open_age > {{ age }}
                    then {{ loop.nextitem - age }} * l{{ loop.nextitem }} + {{ plain_ax(age) }} * (l{{ age }} - l{{ loop.nextitem }})
                {%- endif %}
                else 0
            end as years{{ age }}
            {%- endfor %}
        from (
            select
                * exclude ({{ by_plain_age('p') }})
                {%- for age in ages %}, 1e5{% for younger in ages[:loop.index0] %} * p{{ younger }}{% endfor %} as l{{ age }}{% endfor %}
            from (
                select
                    *,
                    {{ andreev_kingkade_a0('sex', 'm0') }} as a0,
                    {{ coale_demeny_a1('sex', qx_from_rate('m0', 'a0', 1)) }} as a1
                    {%- for age in ages %},
                    1 - {{ qx_from_rate('m' ~ age, plain_ax(age), 5 if loop.last else loop.nextitem - age) }} as p{{ age }}
                    {%- endfor %}
                from (
                    select
                        {%- for name, value in standard_keys().items() %} {{ value }} as {{ name }},{% endfor %}
                        5 * (row_count - 2) as open_age, {{ by_plain_age('m') }}
                    from {{ ref('all_owners') }} semi join {{ ref('plain_owners') }} using (written_id)
                    order by {{ standard_keys() | join(', ') }}
                )
            )
        )
    ) as wide
{% endmacro %}

{% macro plain_ax(age) %}{{ return('a' ~ age if age < 5 else '2.5e0') }}{% endmacro %}
