-- Life expectancy at each age if each doubt is true. A group's hazard is multiplied by the factor. Several years'
-- deaths in one can make q meaningless, so there the hazard is taken from the rate.
with

scaled as (
    select
        doubts.table_id,
        doubts.cause,
        doubts.factor,
        doubts.from_age,
        ages.age,
        ages.age_width,
        ages.ax,
        case when ages.age >= doubts.from_age and ages.age < doubts.to_age then doubts.factor else 1 end as multiple,
        case
            when ages.age_width is null then null
            when doubts.cause = 'years' then ages.age_width * ages.mx
            else -ln(1 - ages.qx)
        end as hazard
    from {{ ref('all_doubts') }} as doubts
    inner join {{ ref('observed_table_ages') }} as ages on doubts.table_id = ages.table_id
),

schedules as (
    select
        table_id,
        cause,
        factor,
        from_age,
        age,
        age_width,
        case when age_width is null then 1e0 else 1 - exp(-least(multiple * hazard, 5)) end as qx,
        case when age_width is null then scaled.ax / multiple else scaled.ax end as ax
    from scaled
)

select
    table_id,
    cause,
    factor,
    from_age,
    age,
    ex
from ({{ life_table_columns('schedules', 'table_id, cause, factor, from_age') }}) as tables
