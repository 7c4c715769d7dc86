-- Survivors on a curve of the paper's own form, and person-years by the midpoint rule on 200 parts of each year. The
-- fit neglects the infant term from age 4, which costs a little.
{% call known_answer(['childhood_curves']) %}

parts as (
    select n / 400 as x, n, 0.7 - 0.01 * x + 0.0002 * x * (x - 1) + 0.2 * 0.7 ^ x + 0.1 * exp(-3.5 * x) as alive
    from range(4801) as parts (n)
),

truth as (
    select
        n // 400 as age, max(alive) as lx, lead(lx) over (order by age) as next_lx,
        avg(alive) filter (n % 2 = 1) as lived
    from parts
    group by age
),

given_single_year_requests as (
    select 1 as population_id, 'quadratic' as childhood_curve, 1 - next_lx as q0, 12 as childhood_end_age
    from truth
    where age = 0
),

given_single_year_tails (population_id) as (values (1)),

given_whole_age_survival as (select 1 as population_id, age, next_lx / lx as px from truth where age between 3 and 11),

exactly_childhood_curves as (
    select age, 1 - next_lx / lx as qx, (lived - next_lx) / (lx - next_lx) as ax, 0.02 as tolerance
    from truth
    where age < 12
),

expected_childhood_curves as (
    select age, (lived - next_lx) / (lx - next_lx) as ax, 1e-4 as tolerance from truth where age = 9
)

{% endcall %}
