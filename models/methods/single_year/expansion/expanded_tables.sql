-- One row for each table to expand, with its single years as lists that start at age 0.
with

asking as ({{ populations_asking("setting = 'single_year_tables' and value = 'yes'") }}),

settings as ({{ settings_for('asking', texts=['old_age_law'], numbers=['single_year_open_age']) }}),

age_groups as (
    {% for stage in ['observed', 'estimated'] %}
        select
            settings.*,
            tables.method,
            tables.variant,
            ages.age,
            ages.age_width,
            ages.qx,
            ages.ax
        from settings
        inner join {{ ref(stage ~ '_tables') }} as tables on settings.population_id = tables.population_id
        inner join {{ ref(stage ~ '_table_ages') }} as ages on tables.table_id = ages.table_id
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

abridged as (
    select
        population_id,
        method,
        variant,
        old_age_law,
        min(age) as first_age,
        max(age) as open_age,
        greatest(max(age), single_year_open_age) as final_age,
        max(case when age = 0 then age_width end) as width_from_birth,
        {% for column in ['age', 'qx', 'ax'] %}
            {{ ordered_list('cast(' ~ column ~ ' as double)', 'age') }} as {{ column }}_list,
        {% endfor %}
        count(age_width) as closed_groups
    from age_groups
    group by population_id, method, variant, old_age_law, single_year_open_age
    -- A census_single_year table closes only where hardly anyone is left.
    having max(age_width) > 1 or (max(age) < single_year_open_age and method != 'census_single_year')
)

select
    population_id,
    method,
    abridged.variant as source_variant,
    concat(abridged.variant, '_single_year') as variant,
    old_age_law,
    first_age,
    open_age,
    final_age,
    width_from_birth,
    closed_groups,
    expand_to_single_years(age_list, qx_list, ax_list, old_age_law, final_age) as expansion
from abridged
