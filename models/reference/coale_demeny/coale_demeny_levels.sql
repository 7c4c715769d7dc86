-- Coale and Demeny's (1966) model life tables: four families, whole levels 1 to 27, ages 0, 1, 5 ... 75 and 80+.
-- Female e0 is 17.5 + 2.5 level, so 20 to 85; the other sexes have their own e0 at a level, which is ex at age 0.
-- Levels above 24 extend the regressions beyond the printed tables.
--
-- Between levels, find the two whose value of the entry (an ex, a qx) brackets yours, and weight them linearly.
-- Weighting qx and ax is the papers' way, and misses the e0 asked for by a few hundredths of a year. Weighting lx and
-- person_years, and deriving qx and ax from those, returns that e0, or an entered l(x), exactly.
with regressions as (
    select
        indices.family,
        indices.sex,
        indices.level,
        coefficients.age,
        coefficients.age_width,
        coefficients.linear_slope,
        coefficients.log_slope,
        coefficients.linear_intercept + coefficients.linear_slope * indices.e10_index as line_qx,
        power(10e0, coefficients.log_intercept + coefficients.log_slope * indices.e10_index) / 1e4 as curve_qx
    from {{ ref('coale_demeny_indices') }} as indices
    inner join {{ ref('coale_demeny_coefficients') }} as coefficients
        on indices.family = coefficients.family and indices.sex = coefficients.sex
),

-- The line and the curve cross twice: the line serves before, their mean between, and the curve after.
blended as (
    select
        *,
        case
            when line_qx > curve_qx then (line_qx + curve_qx) / 2
            when ln(10e0) * log_slope * curve_qx < linear_slope then line_qx
            else curve_qx
        end as qx
    from regressions
),

whole_tables as (
    select
        family,
        sex,
        level,
        max(case when age = 0 then qx end) as q0,
        exp(sum(ln(1e0 - qx))) as survival_to_80
    from blended
    group by family, sex, level
),

schedules as (
    select
        blended.family,
        blended.sex,
        blended.level,
        blended.age,
        blended.age_width,
        blended.qx,
        coalesce(factors.intercept + factors.slope * whole_tables.q0, 2.5e0) as ax
    from blended
    inner join whole_tables
        on
            blended.family = whole_tables.family
            and blended.sex = whole_tables.sex
            and blended.level = whole_tables.level
    left join {{ ref('coale_demeny_separation_factors') }} as factors
        on
            blended.family = factors.family
            and blended.sex = factors.sex
            and blended.age = factors.age
            and whole_tables.q0 >= factors.q0_from
            and whole_tables.q0 < factors.q0_below
    union all
    select
        family,
        sex,
        level,
        80 as age,
        cast(null as int) as age_width,
        1e0 as qx,
        3.725e0 + 6.25e0 * survival_to_80 as ax
    from whole_tables
),

each_sex as ({{ life_table_columns('schedules', 'family, sex, level') }}),

-- Both sexes: the two tables of a level, mixed as they are born.
both_schedules as (
    select
        family,
        'both' as sex,
        level,
        age,
        age_width,
        sum(births * dx) / sum(births * lx) as qx,
        sum(births * dx * ax) / sum(births * dx) as ax
    from (
        select
            *,
            {{ share_of_births('sex') }} as births
        from each_sex
    ) as weighted
    group by family, level, age, age_width
),

both_sexes as ({{ life_table_columns('both_schedules', 'family, sex, level') }})

select * from each_sex
union all
select * from both_sexes
