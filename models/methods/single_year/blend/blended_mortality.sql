-- Mortality over a range of ages as it would be without a hump: the cubic that meets the level and the slope of qx on
-- both sides (West Bengal paper, section 2.7 b). It needs three single years on each side.
with

asking as ({{ populations_asking("setting in ('blend_from_age', 'blend_to_age')") }}),

settings as ({{ settings_for('asking', numbers=['blend_from_age', 'blend_to_age']) }}),

years as (
    select
        tables.table_id,
        tables.population_id,
        tables.method,
        tables.variant,
        ages.age,
        ages.qx,
        ages.lx,
        settings.blend_from_age - 1 as below,
        settings.blend_to_age + 1 as above
    from settings
    inner join {{ ref('offered_tables') }} as tables on settings.population_id = tables.population_id
    inner join {{ ref('all_table_ages') }} as ages on tables.table_id = ages.table_id
    where
        settings.blend_from_age <= settings.blend_to_age
        and ages.age_width = 1
        and ages.age between settings.blend_from_age - 3 and settings.blend_to_age + 3
),

sides as (
    select
        table_id,
        {% for side, outward in [('below', -1), ('above', 1)] %}
            max(case when age = {{ side }} then qx end) as q_{{ side }},
            sum(case {{ outward }} * (age - {{ side }}) when 0 then -3 when 1 then 4 when 2 then -1 end * qx)
            * {{ outward }} / 2 as slope_{{ side }},
        {% endfor %}
        max(case when age = below + 1 then lx end) as first_lx
    from years
    group by table_id
    having count(*) = max(above - below) + 5
),

blended as (
    select
        years.*,
        sides.first_lx,
        (age - below) / (above - below) as s,
        q_below + (3 - 2 * s) * s * s * (q_above - q_below)
        + (above - below) * s * (s - 1) * ((s - 1) * slope_below + s * slope_above) as blended_qx
    from years
    inner join sides on years.table_id = sides.table_id
    where age > below and age <= above
)

select
    table_id,
    population_id,
    method,
    variant,
    age,
    qx,
    lx,
    blended_qx,
    first_lx * {{ surviving_share('blended_qx', 'table_id') }} as blended_lx,
    first_lx,
    min(blended_qx >= 0 and blended_qx < 1) over (partition by table_id) as is_possible
from blended
