{#
    How the observed table of each of `subjects`, a subset of populations, departs from the log-quadratic table with
    the same under-five mortality. H is a hazard, -ln(1 - q).

    measure      age        departure
    e0           0          e0 less the model's, in years
    child_ratio  1          ln of H(1-4) / H(0) over the model's
    hazard       5, 10 ...  ln of H over the model's; null without deaths. A wider group serves each of its parts
    open_ex      60 to 85   ln of e(x) over the model's
#}
{% macro anchor_departures(subjects) -%}
    with best_tables as (
        select subjects.*, tables.table_id
        from {{ subjects }} as subjects
        inner join {{ ref('observed_tables') }} as tables on subjects.population_id = tables.population_id
        inner join {{ ref('methods') }} as evidence
            on tables.method = evidence.method and coalesce(evidence.variant, tables.variant) = tables.variant
        where tables.fault is null and tables.first_age = 0 and tables.open_age >= 60
        qualify row_number() over (partition by tables.population_id order by evidence.evidence_rank, tables.variant) = 1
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
    )

    select tables.*, departures.measure, departures.age + parts.years as age, departures.departure
    from departures
    inner join best_tables as tables on departures.table_id = tables.table_id
    inner join {{ whole_numbers('years', 0, 75, 5) }} as parts
        on parts.years < case when departures.measure = 'hazard' then departures.next_age - departures.age else 1 end
{%- endmacro %}
