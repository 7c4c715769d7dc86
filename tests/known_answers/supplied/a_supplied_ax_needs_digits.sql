-- A table's own ax is kept within its group (1, not 2). e to two decimals gives ax where they are a tenth of q n or
-- less (3, not 4). With e alone, the rules serve under age 5 and an assumed ax from there (5).
{% call known_answer(['supplied__schedules']) %}

given_supplied_probabilities as (
    select *, 5 as age_width, false as is_open, 2.2 as assumed_ax, (ex - 0.5 * q) / (1 - q) - 5 as next_ex
    from (
        values
        (1, 5, 0.1, 0.5, null, false), (2, 5, 0.1, 5.1, null, false), (3, 5, 0.0201, null, 60.01, false),
        (4, 5, 0.0199, null, 60.01, false), (5, 4, 0.1, null, null, true), (5, 5, 0.1, null, null, true),
        (6, 5, 0, null, 60.01, false)
    ) as groups (population_id, age, q, ax_years, ex, has_ex_alone)
),

exactly_supplied__schedules (population_id, age, ax) as (
    values (1, 5, 0.5), (2, 5, 2.5), (3, 5, 0.5), (4, 5, 2.5), (5, 4, 2.5), (5, 5, 2.2), (6, 5, 2.5)
)

{% endcall %}
