-- Mortality below childhood_end_age, from a survivor curve that meets the given infant mortality. Person-years are
-- its integral (West Bengal paper, sections 2.5 and 2.7).
-- The linter takes the fields of a struct for tables.
-- noqa: disable=RF01
with

requests as (
    select requests.* from {{ ref('single_year_requests') }} as requests
    inner join {{ ref('single_year_tails') }} as tails on requests.population_id = tails.population_id
    where requests.q0 is not null and tails.fault is null
),

fitted as (
    select
        requests.population_id,
        requests.childhood_end_age,
        fit_childhood_curve(
            {{ ordered_list('survival.px', 'survival.age') }}, requests.q0, requests.childhood_curve = 'quadratic'
        ) as curve
    from requests
    inner join {{ ref('whole_age_survival') }} as survival
        on requests.population_id = survival.population_id and requests.childhood_end_age > survival.age
    group by requests.population_id, requests.childhood_end_age, requests.q0, requests.childhood_curve
),

years as (
    select
        fitted.population_id,
        ages.age,
        curve.m as infant_term,
        curve.has_root,
        {{ childhood_survivors('curve', 'ages.age') }} as at_start,
        {{ childhood_survivors('curve', '(ages.age + 1)') }} as at_end,
        curve.a + curve.h * (ages.age + 0.5e0) + curve.j * (ages.age * ages.age / 2e0 - 1e0 / 12)
        + curve.b * power(curve.k, ages.age) * (curve.k - 1) / ln(curve.k)
        + curve.m * exp(-curve.n * ages.age) * (1 - exp(-curve.n)) / curve.n as person_years,
        1 - at_end / nullif(at_start, 0) as qx,
        (person_years - at_end) / nullif(at_start - at_end, 0) as ax
    from fitted
    inner join {{ whole_numbers('age', 0, 14) }} as ages on fitted.childhood_end_age > ages.age
)

select
    population_id,
    age,
    qx,
    ax,
    has_root,
    min(coalesce(infant_term > 0 and qx > 0 and qx < 1 and ax between 0 and 1, false)) over (partition by population_id)
        as is_possible
from years
