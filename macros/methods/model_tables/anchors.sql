{#
    How the quotable table of each of `subjects`, a subset of populations, departs from the log-quadratic table with
    the same under-five mortality. H is a hazard, -ln(1 - q).

    measure      age        departure
    level        0          ln of under-five mortality, which picks the model's table
    e0           0          e0 less the model's, in years
    child_ratio  1          ln of H(1-4) / H(0) over the model's
    hazard       5, 10 ...  ln of H over the model's; null without deaths. A wider group serves each of its parts
    open_ex      60 to 85   ln of e(x) over the model's
#}
{% macro anchor_departures(subjects) -%}
    with best_tables as (
        select subjects.*, tables.table_id
        from {{ subjects }} as subjects
        inner join {{ ref('quotable_observed_tables') }} as tables on subjects.population_id = tables.population_id
        where tables.first_age = 0 and tables.open_age >= 60
    ),

    entries as (
        select
            tables.table_id, tables.sex, 'log_quadratic' as model, 'standard' as family, 'q5' as measure,
            1 - ages.lx / 1e5 as entry
        from best_tables as tables
        inner join {{ ref('observed_table_ages') }} as ages on tables.table_id = ages.table_id and ages.age = 5
    ),

    positions as ({{ with_model_level('entries') }}),

    model_tables as ({{ model_tables_at('positions') }}),

    shared_ages as (
        select
            ages.table_id,
            ages.age,
            ages.ex,
            model_tables.model_ex,
            lead(ages.age) over by_age as next_age,
            ln(ages.lx / lead(ages.lx) over by_age) / ln(model_tables.model_lx / lead(model_tables.model_lx) over by_age)
                as hazard_ratio
        from model_tables
        inner join {{ ref('observed_table_ages') }} as ages
            on model_tables.table_id = ages.table_id and model_tables.age = ages.age
        window by_age as (partition by ages.table_id order by ages.age)
    ),

    logged as (
        select *, ln(case when hazard_ratio > 1e-9 then hazard_ratio end) as log_ratio from shared_ages
    ),

    departures as (
        select
            table_id,
            age,
            next_age,
            case when age = 0 then 'e0' when age = 1 then 'child_ratio' when next_age is null then 'open_ex' else 'hazard' end
                as measure,
            case
                when age = 0 then ex - model_ex
                when age = 1 then log_ratio - lag(log_ratio) over (partition by table_id order by age)
                when next_age is null then ln(ex / model_ex)
                else log_ratio
            end as departure
        from logged
        union all
        select table_id, 0 as age, 1 as next_age, 'level' as measure, ln(entry) as departure
        from positions
        where level is not null
    )

    select tables.*, departures.measure, departures.age + parts.years as age, departures.departure
    from departures
    inner join best_tables as tables on departures.table_id = tables.table_id
    inner join {{ whole_numbers('years', 0, 75, 5) }} as parts
        on parts.years < case when departures.measure = 'hazard' then departures.next_age - departures.age else 1 end
{%- endmacro %}

{#
    The `departures` of anchors that `keys` and sex tell apart, each with its open age. Where there is none for both
    sexes, the mean of the two stands in.
#}
{% macro with_both_sexes(departures, keys) -%}
    {%- set keys = keys | join(', ') -%}
    with closed as (
        select
            *,
            max(age) over (partition by {{ keys }}, sex) as open_age,
            max(sex = 'both') over (partition by {{ keys }}) as has_both
        from {{ departures }}
    )

    select {{ keys }}, sex, false as is_mean_of_sexes, open_age, measure, age, departure
    from closed
    union all
    select {{ keys }}, 'both' as sex, true as is_mean_of_sexes, open_age, measure, age, avg(departure) as departure
    from closed
    where not has_both
    group by {{ keys }}, open_age, measure, age
    having count(*) = 2
{%- endmacro %}

{#
    Log-quadratic `tables`, with each hazard from age 5 multiplied by exp(weight * the anchor's departure), closed where
    the anchor is. `tables` has anchor_id, sex, weight, q0, and under-five mortality as entry; `kept` are passed on.
#}
{% macro departed_schedules(tables, anchors, kept) -%}
    select
        {%- for column in (kept | join(', ')).split(', ') %}
        tables.{{ column }},
        {%- endfor %}
        tables.age,
        case when tables.age < 5 or departures.measure = 'hazard' then tables.age_width end as age_width,
        exp(tables.weight * coalesce(departures.departure, 0e0)) as factor,
        case
            when tables.age = 0 then tables.q0
            when tables.age = 1 then (tables.entry - tables.q0) / (1 - tables.q0)
            when departures.measure = 'open_ex' then 1e0
            else 1 - power(1 - tables.model_qx, factor)
        end as qx,
        case
            when tables.age = 0 then {{ coale_demeny_a0('tables.sex', 'tables.q0') }}
            when tables.age = 1 then {{ coale_demeny_a1('tables.sex', 'tables.q0') }}
            when departures.measure = 'open_ex' then tables.model_ex * factor
            else tables.model_ax
        end as ax
    from {{ tables }} as tables
    left join {{ anchors }} as departures
        on tables.anchor_id = departures.anchor_id and tables.age = departures.age and departures.age >= 5
    where tables.age < 5 or departures.anchor_id is not null
{%- endmacro %}

{# True where an anchor of the lending area may serve the population of a row of lending_areas. #}
{% macro may_anchor(places, anchors) -%}
    {{ places }}.anchor_source in ('best', {{ anchors }}.source)
    and coalesce({{ anchors }}.dataset, {{ places }}.dataset) = {{ places }}.dataset
    and {{ anchors }}.scenario in ({{ places }}.scenario, 'base')
    and {{ anchors }}.residence in ({{ places }}.residence, 'total')
    and {{ anchors }}.population_id is distinct from {{ places }}.population_id
    and abs({{ places }}.entry_year - {{ period_midpoint(anchors) }}) <= {{ places }}.anchor_max_years
{%- endmacro %}

{#
    The variance of ln e(x) in a table anchored by a row of anchor_choices. It grows with each step from the area to
    its anchor, and as the anchor's weight falls with time.
#}
{% macro anchored_variance(choices, errors) -%}
    (
        greatest({{ errors }}.same_area_variance, {{ choices }}.steps_up * {{ errors }}.parent_variance)
        + (1 - {{ choices }}.weight) * {{ errors }}.time_variance
    )
{%- endmacro %}
