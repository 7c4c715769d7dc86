-- The rates of all siblings at each age, multiplied by the one factor that makes their mean, weighted by people, the
-- parent's rate. Where the age groups differ, a factor serves a band of ages that all the tables share.
with

ages as (select * from {{ ref('benchmark_ages') }}),

cuts as (
    select
        group_id,
        age,
        max(parent_lx) as lx,
        max(parent_years_above) as years_above,
        count(parent_lx) as table_count
    from ages
    group by group_id, age
    qualify table_count = max(table_count) over (partition by group_id)
),

bands as (
    select
        group_id,
        age as first_age,
        coalesce(lead(age) over by_age, 999) as next_age,
        (lx - coalesce(lead(lx) over by_age, 0e0)) / (years_above - coalesce(lead(years_above) over by_age, 0e0))
            as parent_rate
    from cuts
    window by_age as (partition by group_id order by age)
),

banded as (
    select
        ages.*,
        bands.first_age,
        bands.parent_rate
    from ages
    inner join bands on ages.group_id = bands.group_id and ages.age >= bands.first_age and ages.age < bands.next_age
),

factors as (
    select
        group_id,
        first_age,
        max(parent_rate) * sum(people) / nullif(sum(people * mx), 0) as factor
    from ({{ with_people('banded') }}) as peopled
    where is_count
    group by group_id, first_age
),

scaled as (
    select
        banded.*,
        banded.mx * coalesce(factors.factor, 1e0) as rate,
        -- A high rate can leave no room for the years that those who die lived before.
        case
            when banded.age_width is null then 1e0 / rate
            when rate * banded.ax >= 0.9e0 then {{ constant_rate_ax('rate', 'banded.age_width') }}
            else banded.ax
        end as years_lived
    from banded
    left join factors on {{ same('banded', 'factors', ['group_id', 'first_age']) }}
)

select
    population_id,
    method,
    'benchmarked' as variant,
    age,
    age_width,
    coalesce({{ qx_from_rate('rate', 'years_lived', 'age_width') }}, 1e0) as qx,
    years_lived as ax
from scaled
