-- The childhood curve, the censuses' own mortality and the tail, joined (West Bengal paper, sections 2.6 and 2.7).
-- The table closes at 110, or sooner where the yearly hazard passes 2.
with

childhood as (
    select * from {{ ref('childhood_curves') }}
    where is_possible
),

joined as (
    select
        tails.population_id,
        ages.age,
        tails.constant + tails.level * power(tails.growth, ages.age - tails.last_age) as tail_hazard,
        case
            when ages.age >= tails.tail_from_age then 1 - exp(-tail_hazard)
            else coalesce(childhood.qx, 1 - survival.px)
        end as joined_qx,
        childhood.ax as childhood_ax,
        ages.age = 110 or (ages.age >= tails.tail_from_age and tail_hazard > 2) as may_close
    from {{ ref('single_year_tails') }} as tails
    cross join {{ whole_numbers('age', 0, 110) }} as ages
    left join childhood on tails.population_id = childhood.population_id and ages.age = childhood.age
    left join {{ ref('whole_age_survival') }} as survival
        on tails.population_id = survival.population_id and ages.age = survival.age
    where tails.fault is null and (ages.age >= 5 or childhood.age is not null)
),

bounded as (
    select
        *,
        min(case when may_close then age end) over (partition by population_id) as open_age,
        min(age) over (partition by population_id) as first_age,
        {{ cubic_midpoint(
            'lag(joined_qx, 3) over by_age', 'lag(joined_qx) over by_age',
            'lead(joined_qx) over by_age', 'lead(joined_qx, 3) over by_age'
        ) }} as interpolated_qx
    from joined
    window by_age as (partition by population_id order by age)
)

select
    bounded.population_id,
    'census_single_year' as method,
    case when graduated.population_id is null then requests.single_year_form else 'graduated' end as variant,
    bounded.age,
    case when bounded.age < open_age then 1 end as age_width,
    case
        when bounded.age = open_age then 1
        when first_age = 0 and bounded.age = childhood_end_age and smooth_childhood_join = 'yes'
            then interpolated_qx
        else joined_qx
    end as qx,
    case when bounded.age = open_age then 1 / tail_hazard else coalesce(childhood_ax, 0.5e0) end as ax
from bounded
inner join {{ ref('single_year_requests') }} as requests on bounded.population_id = requests.population_id
left join {{ ref('graduated_cohorts') }} as graduated
    on bounded.population_id = graduated.population_id and graduated.age = 2
where bounded.age <= open_age
