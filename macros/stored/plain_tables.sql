{#
    life_table's short cut. A plain table has rates or counts at 0, 1, 5, 10, ... or in single years, takes the default
    rules, and needs no repair but that of its open group. It is held as one row of lists, so its ages are never joined.
    Its formulas are the engine's macros, and its warnings the models'. Every other table goes through the models.
    tests/python/product holds the two ways to the same figures.
#}

{% macro plain_table_stand_ins() %}
    {{ return({
        'written_keys': keys_with_lists,
        'plain_rates': stored_plain_rates,
        'plain_ends': stored_plain_ends,
        'plain_tables': stored_plain_tables,
        'owners': owners_not_plain,
        'death_rates__problems': old_age_problems_of_all,
        'small_population_problems': size_problems_of_all
    }) }}
{% endmacro %}

{% macro keys_with_lists(stored) %}
    {%- set cells -%}
        population * coalesce(years, 1) as exposure, coalesce(deaths / exposure, mx, death_rate_per_1000 / 1000) as rate
    {%- endset -%}
    {%- set totals -%}
        list(age) as ages,
        list(rate) as rates,
        list(deaths) filter (where deaths is not null) as counts,
        sum(exposure) as total_exposure,
        max(age) as open_age,
        min(years) is not distinct from max(years) and count(years) in (0, count(*)) and bool_and(coalesce(
            unreadable is null and age_width is null and ax is null and rate between 0 and if(age < 70, 1, 3)
            and (deaths is null or (population between 1e-9 and 1e15 and coalesce(years, 1) between 0.01 and 100)),
            false
        )) as has_plain_cells
    {%- endset -%}
    {{ stored_written_keys(stored, totals, cells) }}
{% endmacro %}

{# The tables that may be plain, in order of age. Each bound is at least as strict as the models' check of the same thing. #}
{% macro stored_plain_rates(stored) %}
    select
        population_id,
        {%- for name, value in standard_keys().items() %} {{ value }} as {{ name }},{% endfor %}
        row_count as groups,
        step,
        total_exposure,
        if(ages = grid, true, list_sort(ages) = grid) as has_plain_ages,
        {%- for name in ['rates', 'counts'] %}
        if(ages = grid or {{ name }} is null, {{ name }}, list_select({{ name }}, list_grade_up(ages))) as {{ name }},
        {%- endfor %}
        open_age
    from (
        select
            *,
            if(open_age < row_count, 1e0, 5e0) as step,
            if(step = 1, range(row_count), [0, 1] || range(5, 5 * row_count - 5, 5))::double[] as grid
        from {{ ref('all_owners') }}
        where {{ argument('a0_rule') }} = 'andreev_kingkade' and {{ argument('ax_rule') }} = 'midpoint'
            {%- for name in ['infant_mortality_per_1000', 'completeness', 'open_age_growth_rate'] %}
            and {{ argument(name) }} is null
            {%- endfor %}
            and has_plain_cells and open_age between 50 and 130 and row_count between 4 and 131
            and deaths_cells in (0, row_count) and deaths_cells + mx_cells + death_rate_per_1000_cells = row_count
            and coalesce(clean_sex, 'both') in ('male', 'female', 'both')
            and coalesce(clean_residence, 'total') in ('total', 'rural', 'urban')
            and (clean_area is not null or {{ never_given('area') }})
            and (period_end - period_start between 0 and 60 or {{ never_given('period') }})
            -- Keys spelt in two ways, or rows that serve other scenarios.
            and base_id not in (
                select base_id from {{ ref('all_owners') }}
                group by base_id
                having count(*) > greatest(1, count(distinct clean_scenario))
            )
    )
{% endmacro %}

{# The age group at a `place` in the lists. #}
{% macro plain_age() %}{{ return('cast(case when step = 1 or place < 3 then place - 1 else 5 * place - 10 end as int)') }}{% endmacro %}

{% macro plain_width() %}
    {{ return('cast(case when place = groups then null when place > 2 then step when place = 1 then 1 else least(step, 4) end as int)') }}
{% endmacro %}

{% macro plain_ax() %}
    {{ return('case when place = groups then open_ex when place > 2 then step / 2e0 when place = 1 then a0 else a1 end') }}
{% endmacro %}

{# Adds ax of the first two groups and the open one. It is 1,000 years where there is nothing to extrapolate from. #}
{% macro stored_plain_ends(stored) %}
    select *, if(step = 1, 0.5e0, {{ coale_demeny_a1('sex', qx_from_rate('m0', 'a0', 1)) }}) as a1
    from (
        select
            *,
            {{ andreev_kingkade_a0('sex', 'm0') }} as a0,
            if(is_extrapolated, coalesce({{ extrapolated_ex('old_age_level', 'open_age') }}, 1e3), 1 / rates[-1]) as open_ex
        from (
            select
                *,
                rates[1] as m0,
                {{ is_open_rate_too_low('rates[-1]', 'open_age') }} as is_extrapolated,
                if(
                    is_extrapolated,
                    step * list_sum(rates[if(step = 1, 51, 12):-2])
                    / list_sum([{{ gompertz_weight('age', 'step') }} for age in range(50, open_age::int, step::int)]),
                    null
                ) as old_age_level
            from {{ ref('plain_rates') }}
        )
    )
{% endmacro %}

{% macro stored_plain_tables(stored) %}
    {%- set ex = 'list_inner_product(survivors[place:], years_each[place:]) / lx' -%}
    select
        * exclude (chances),
        has_plain_ages and list_max(rates[:-2]) * step < 1.99e0 and list_max(rates) >= 0.002e0 and rates[-1] != 1
        and open_ex < 1e3 and not {{ is_implausible_e0('expectancies[1]') }} as is_plain,
        {{ each_place('counts', 'deaths', chiang_term(
            'survivors[place]', 'chances[place]', plain_width(), plain_ax(), 'open_ex', 'expectancies[place + 1]', 'deaths'
        )) }} as variances
    from (
        select * exclude (years_each), {{ each_place('survivors', 'lx', ex) }} as expectancies
        from (
            select
                * exclude (shares),
                {{ each_place('chances', 'qx', '1e5 * list_product(shares[:place])') }} as survivors,
                {{ by_plain_group('chances', years_per_survivor, 'open_ex') }} as years_each
            from (
                select *, [1e0] || [1 - qx for qx in chances] as shares
                from (select *, {{ by_plain_group('rates', qx_from_rate, '1e0') }} as chances from {{ ref('plain_ends') }})
            )
        )
    )
{% endmacro %}

{# A list of formula(item, ax, age_width) for the closed groups, then `open`. A `case` for each item takes far longer. #}
{% macro by_plain_group(list, formula, open) -%}
    [{{ formula(list ~ '[1]', 'a0', 1) }}, {{ formula(list ~ '[2]', 'a1', 'least(step, 4)') }}]
    || [{{ formula('item', '(step / 2)', 'step') }} for item in {{ list }}[3:-2]] || [{{ open }}]
{%- endmacro %}

{# If every reader filtered on is_plain, DuckDB 1.1 would spend half a minute writing that out in full. #}
{% macro owners_not_plain(stored) %}
    from {{ ref('all_owners') }}
    where population_id not in (select if(is_plain, population_id, -1) from {{ ref('plain_tables') }})
{% endmacro %}

{# The model sees the rates of those plain tables in which it might find something. #}
{% macro old_age_problems_of_all(stored) %}
    {%- set rates -%}
        select population_id, {{ plain_age() }} as age, {{ plain_width() }} as age_width, mx, deaths
        from (
            select population_id, groups, step, unnest(range(1, groups + 1)) as place, unnest(rates) as mx, unnest(counts) as deaths
            from {{ ref('plain_tables') }}
            where is_plain and (
                open_age <= 70
                or (step = 5 and ({% for place in range(15, 21) %}{{ ' or ' if not loop.first }}rates[{{ place }}] < rates[{{ place - 1 }}]{% endfor %}))
                or (open_age <= 95 and {{ open_rate_ratio('rates[-1]', 'rates[-2]', 'rates[-3]', 'step', 'step') }}
                    < {{ lowest_open_rate_ratio('open_age') }} + 1e-6)
            )
        )
    {%- endset -%}
    {%- set repairs -%}
        select
            population_id, 'death_rates' as method, 'recorded' as variant, open_age::int as age, open_ex as ax,
            'open_rate_extrapolated' as repair
        from {{ ref('plain_tables') }}
        where is_plain and is_extrapolated
    {%- endset -%}
    {{ with_more_rows(model_sql('death_rates__problems'), {'recorded_rates': rates, 'death_rates__schedules': repairs}) }}
{% endmacro %}

{# The model needs only each table's totals, and its limits at birth. #}
{% macro size_problems_of_all(stored) %}
    {%- set counted = 'from ' ~ ref('plain_tables') ~ ' where is_plain and counts is not null' -%}
    {{ with_more_rows(model_sql('small_population_problems'), {
        'recorded_rates': 'select population_id, total_exposure as exposure, list_sum(counts) as deaths ' ~ counted,
        'observed_tables': 'select population_id as table_id, population_id, 0 as first_age ' ~ counted,
        'death_count_limits': 'select population_id as table_id, 0 as age, '
            ~ limits_around('expectancies[1]', chiang_margin('1e5', 'list_sum(variances)')) ~ ' ' ~ counted
    }) }}
{% endmacro %}

{# A model's SQL, in which each model named in `rows` has those rows too. #}
{% macro with_more_rows(sql, rows) %}
    {% set text = namespace(sql=sql) %}
    {% for name, more in rows.items() %}
        {% set text.sql = text.sql | replace(ref(name), '(from ' ~ ref(name) ~ ' union all by name ' ~ more ~ ')') %}
    {% endfor %}
    {{ return(text.sql) }}
{% endmacro %}

{% macro plain_tables() %}
    select
        {{ key_columns('by_age') }},
        'recorded' as variant,
        age,
        age_width,
        if(is_extrapolated and age_width is null, 1 / ax, mx) as mx,
        ax,
        qx,
        lx,
        lx * qx as dx,
        lx * {{ years_per_survivor('qx', 'ax', 'age_width') }} as person_years,
        lx * ex as person_years_above,
        ex,
        {{ limits_around('ex', 'margin') }},
        severity,
        problem,
        message
    from (
        select *, if(age_width is null, 1, {{ qx_from_rate('mx', 'ax', 'age_width') }}) as qx
        from (
            select
                *,
                {{ plain_age() }} as age,
                {{ plain_width() }} as age_width,
                {{ plain_ax() }} as ax,
                {{ chiang_margin('lx', 'list_sum(variances[place:])') }} as margin
            from (
                select
                    *, unnest(range(1, groups + 1)) as place, unnest(rates) as mx, unnest(survivors) as lx,
                    unnest(expectancies) as ex
                from (
                    from {{ ref('plain_tables') }}
                    -- Packed and unpacked, the findings look few, so the join copies them rather than the lists.
                    left join (select unnest(list(found), recursive := true) from {{ ref('findings') }} as found)
                        using (population_id)
                    where is_plain
                    order by {{ standard_keys() | join(', ') }}
                )
            )
        )
    ) as by_age
{% endmacro %}
