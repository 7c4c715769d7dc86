-- How far Wilmoth's k moves the log of each hazard. That of 85-89 is all but 0, and stands for the open group.
select
    sex,
    age,
    v
from {{ ref('log_quadratic_coefficients') }}
union all
select
    'both' as sex,
    age,
    avg(v) as v
from {{ ref('log_quadratic_coefficients') }}
group by age
