{#
    Schedules with each hazard multiplied by exp(shift * loading). `schedules` has population_id, age, age_width, qx,
    ax, loading, shift and target_e0. With a target, the shift is the one that gives that e0, and a schedule that no
    shift from -4 to 4 brings there is left out. With neither, the schedule is kept as it is.
#}
{% macro shifted_schedules(schedules) -%}
    select
        schedules.population_id,
        schedules.age,
        schedules.age_width,
        exp(coalesce(shifts.solved.shift, schedules.shift) * schedules.loading) as hazard_factor,
        case
            when hazard_factor is null or schedules.age_width is null then schedules.qx
            else 1e0 - power(1e0 - schedules.qx, hazard_factor)
        end as qx,
        case
            when hazard_factor is null or schedules.age_width is not null then schedules.ax
            else schedules.ax / hazard_factor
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

{#
    For each of `schedules`, the shift that gives its chance `adult_q` of dying from 15 to 60; null if none from -4 to
    4 does. It has population_id, age, qx, loading and adult_q. `expected_q` is that chance before the shift.
#}
{% macro shifts_to_adult_mortality(schedules) -%}
    select population_id, adult_q, expected_q, solved.shift
    from (
        select population_id, adult_q, expected_q, hazard_shift_for_probability(qx, loadings, adult_q) as solved
        from (
            select
                population_id,
                adult_q,
                1 - exp(sum(ln(1 - qx))) as expected_q,
                {{ ordered_list('qx', 'age') }} as qx,
                {{ ordered_list('loading', 'age') }} as loadings
            from {{ schedules }}
            where adult_q is not null and age between 15 and 55
            group by population_id, adult_q
        ) as packed
    ) as searched
{%- endmacro %}
