{#
    Adds `people` to `ages`, the rows of life tables, from nearest_people. Within a band of ages that both grids
    share, people are spread as in the table's stable population growing by 2% a year.
#}
{% macro with_people(ages) -%}
    with banded as (
        select
            ages.*,
            nearest.people_above,
            nearest.is_count,
            nearest.years_apart,
            ages.person_years * exp(-0.02e0 * (ages.age + coalesce(ages.age_width / 2e0, ages.ex))) as stable_people,
            max(nearest.age) over (partition by ages.population_id order by ages.age) as band
        from {{ ages }} as ages
        left join {{ ref('nearest_people') }} as nearest
            on ages.population_id = nearest.population_id and ages.age = nearest.age
    )

    select
        *,
        (max(people_above) over by_band - coalesce(max(people_above) over older_bands, 0e0))
        * stable_people / sum(stable_people) over by_band as people
    from banded
    where band is not null
    window
        by_band as (partition by population_id, band),
        older_bands as (partition by population_id order by band range between 1 following and unbounded following)
{%- endmacro %}

{% macro populations_to_benchmark() -%}
    select population_id from {{ ref('population_settings') }}
    where setting = 'benchmark' and value = 'yes' and is_valid
{%- endmacro %}
