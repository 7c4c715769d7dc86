{# Made-up rows for the tests of known answers. They use none of the macros that are tested. #}

{# Life tables from rows of table_id, age, alive (of 1) and ax, which for the last age is its life expectancy. #}
{% macro tables_from(survivors) -%}
    select
        table_id,
        age::int as age,
        (lead(age) over by_age - age)::int as age_width,
        ax::double as ax,
        1e5 * alive as lx,
        1e5 * (alive - lead(alive, 1, 0) over by_age) as dx,
        dx / lx as qx,
        coalesce(age_width, 0) * (lx - dx) + ax * dx as person_years,
        dx / person_years as mx
    from {{ survivors }}
    window by_age as (partition by table_id order by age)
{%- endmacro %}

{% macro synthetic_tables(survivors) -%}
    select
        *,
        sum(person_years) over (partition by table_id order by age desc) as person_years_above,
        person_years_above / lx as ex
    from ({{ tables_from(survivors) }})
{%- endmacro %}

{# Table 1 has L = 36, 24, 2 and e = 62, 32.5, 5. Table 2 has L = 38, 30, 6 and e = 74, 40, 10. #}
{% macro three_group_tables() -%}
    {{ synthetic_tables('(values
        (1, 0, 1e0, 20), (1, 40, 0.8, 20), (1, 80, 0.4, 5), (2, 0, 1, 20), (2, 40, 0.9, 20), (2, 80, 0.6, 10)
    ) as survivors (table_id, age, alive, ax)') }}
{%- endmacro %}

{# Ages 0, 1, 5 ... 85 for each table_id of `scales`. Hazards are in proportion to `scale`; 1 gives an e0 near 66. #}
{% macro abridged_tables(scales) -%}
    {%- set survivors -%}
    (
        select
            table_id,
            age,
            exp(-scale * (0.05 * least(age, 1) + 0.004 * least(age, 5) + 0.001 * age + 0.0008 * (exp(0.09 * age) - 1)))
                as alive,
            case age when 0 then 0.3 when 1 then 1.5 when 85 then 4 / scale else 2.5 end as ax
        from {{ scales }}, (select 1 as age union all from range(0, 90, 5))
    )
    {%- endset -%}
    {{ synthetic_tables(survivors) }}
{%- endmacro %}

{# People and deaths in five-year groups to 85+. There are 40,000 births a year, growth is 2%, and mortality Gompertz. #}
{% macro stable_population(gompertz_level) -%}
    select least(5 * floor(x / 5), 85)::int as age, sum(people) as people, sum(people * force) as deaths
    from (
        select
            (n + 0.5) / 4 as x,
            0.002 + {{ gompertz_level }} * exp(0.08 * x) as force,
            1e4 * exp(-0.022 * x - {{ gompertz_level }} / 0.08 * (exp(0.08 * x) - 1)) as people
        from range(480) as quarters (n)
    )
    group by all
{%- endmacro %}

{# Life expectancy at the first age of each schedule that `keys` tell apart. #}
{% macro first_expectancy(schedules, keys='population_id') -%}
    select {{ keys }}, sum(alive * (coalesce(age_width, 0) * (1 - qx) + ax * qx)) as ex
    from (
        select
            *,
            coalesce(product(1 - qx) over (
                partition by {{ keys }} order by age rows between unbounded preceding and 1 preceding
            ), 1) as alive
        from {{ schedules }}
    )
    group by all
{%- endmacro %}

{# The stand-ins that follow from a CTE `places`: population_id, parent_area, area, residence, sex and two years. #}
{% macro given_places() -%}
named_places (population_id, parent_area, area, residence, sex, period_start, period_end) as (from places),

given_populations as (
    select
        *,
        'synthetic' as dataset,
        'base' as scenario,
        concat_ws('-', period_start, period_end) as period,
        population_id as base_id,
        {{ synthetic_id('area, residence, sex') }} as place_id,
        {{ synthetic_id('area, residence, period_start, period_end') }} as sexes_id
    from named_places
),

given_area_hierarchy as (
    select distinct
        'synthetic' as dataset,
        own.parent_area,
        own.area,
        own.parent_area as area_above,
        {{ synthetic_id('own.area') }} as area_id,
        if(own.parent_area is not null, {{ synthetic_id('own.parent_area') }}, null) as above_id,
        if(above.parent_area is not null, {{ synthetic_id('above.parent_area') }}, null) as two_above_id,
        coalesce(above.parent_area, own.parent_area, own.area) as top_area,
        (own.parent_area is not null)::int + (above.parent_area is not null)::int as depth,
        depth = 0 as is_known
    from named_places as own
    left join named_places as above on own.parent_area = above.area
)
{%- endmacro %}

{% macro synthetic_id(columns) %}(hash({{ columns }}) >> 20)::bigint{% endmacro %}

{# Stands in for the settings, from rows of population_id, setting and value. #}
{% macro given_settings(rows) -%}
given_population_settings as (
    select *, true as is_valid from (values {{ rows }}) as settings (population_id, setting, value)
)
{%- endmacro %}

{# Each finding of a model of problems, with the numbers that its message gives, in their order. #}
{% macro findings_of(model) -%}
    select population_id, code, array_to_string(regexp_extract_all(message, '\b[0-9]+(?:[.][0-9]+)?\b'), ' ') as figures
    from {{ computed_name(model) }}
{%- endmacro %}

{# Female tables of the log-quadratic model. Level n has under-five mortality exp(-n / 50). #}
{% macro log_quadratic_tables(levels) -%}
    select level, age, age_width, 1e5 * lx as lx, dx / lx as qx, years_of_dying / dx as ax, years_above / lx as ex
    from {{ ref('model_levels') }}
    where model = 'log_quadratic' and sex = 'female' and level in ({{ levels }})
{%- endmacro %}

{# Coale and Demeny's West tables for females. #}
{% macro west_tables(levels) -%}
    from {{ ref('coale_demeny_levels') }} where family = 'west' and sex = 'female' and level in ({{ levels }})
{%- endmacro %}
