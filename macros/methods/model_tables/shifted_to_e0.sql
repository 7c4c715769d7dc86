{#
    Schedules with adult mortality moved until e0 is `target_e0`: each hazard is multiplied by exp(shift * loading).
    `schedules` has population_id, age, age_width, qx, ax, loading and target_e0. One with a null target is kept as
    it is, and one that no shift from -4 to 4 brings to its target is left out.
#}
{% macro shifted_to_e0(schedules) -%}
    select
        schedules.population_id,
        schedules.age,
        schedules.age_width,
        case
            when shifts.population_id is null or schedules.age_width is null then schedules.qx
            else 1e0 - power(1e0 - schedules.qx, exp(shifts.solved.shift * schedules.loading))
        end as qx,
        case
            when shifts.population_id is null or schedules.age_width is not null then schedules.ax
            else schedules.ax / exp(shifts.solved.shift * schedules.loading)
        end as ax
    from {{ schedules }} as schedules
    left join (
        select population_id, hazard_shift_for_e0(qx, ax, widths, loadings, target_e0) as solved
        from (
            select
                population_id,
                {{ ordered_list('qx', 'age') }} as qx,
                {{ ordered_list('ax', 'age') }} as ax,
                {{ ordered_list('cast(coalesce(age_width, 0) as double)', 'age') }} as widths,
                {{ ordered_list('loading', 'age') }} as loadings,
                target_e0
            from {{ schedules }}
            where target_e0 is not null
            group by population_id, target_e0
        ) as packed
    ) as shifts on schedules.population_id = shifts.population_id
    where schedules.target_e0 is null or shifts.solved.shift is not null
{%- endmacro %}
