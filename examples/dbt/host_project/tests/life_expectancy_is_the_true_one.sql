-- The figures come from invented populations, whose life expectancy is known.
select truth.sex, true_e0, e0
from (values ('female', 75.6), ('male', 72.5)) as truth (sex, true_e0)
left join {{ ref('district_longevity') }} as found on truth.sex = found.sex
where e0 is null or abs(e0 - true_e0) > 0.3
