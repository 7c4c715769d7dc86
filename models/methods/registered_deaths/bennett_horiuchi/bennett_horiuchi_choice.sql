-- The choice among variants, made for both sexes at once where the sex-ratio test links them.
-- A recorded natural increase is itself wrong when deaths are missed, so it counts only if a search agrees with it.
with

estimates as (
    select
        estimates.*,
        assumptions.place_id,
        assumptions.scenario,
        assumptions.period_start,
        tests.sex_ratio_at_birth,
        abs(estimates.natural_increase - estimates.recorded_increase) as distance,
        count(tests.sex_ratio_at_birth) over (partition by estimates.population_id) > 0 as is_tested,
        case when is_tested then assumptions.sexes_id else estimates.population_id end as choice_id,
        not is_tested or coalesce(abs(tests.sex_ratio_at_birth - 105) <= assumptions.sex_ratio_tolerance, false)
            as passes_sex_ratio,
        estimates.growth_rule != 'recorded' or coalesce(
            100 * min(case
                when estimates.growth_rule != 'recorded'
                    then abs(estimates.natural_increase - estimates.recorded_increase)
            end) over (partition by estimates.population_id, estimates.variant)
            <= assumptions.growth_agreement_percent,
            false
        ) as is_confirmed
    from {{ ref('bennett_horiuchi_estimates') }} as estimates
    inner join {{ ref('bennett_horiuchi_assumptions') }} as assumptions
        on estimates.population_id = assumptions.population_id
    left join {{ ref('sex_ratio_tests') }} as tests
        on
            estimates.population_id = tests.population_id
            and estimates.variant = tests.variant
            and estimates.growth_rule = tests.growth_rule
),

graded as (
    select
        *,
        case
            when not coalesce(completeness between 0.2e0 and 1.3e0, false) then 4
            when passes_sex_ratio and min(is_confirmed) over sexes then 1
            when growth_rule != 'recorded' then 2
            else 3
        end as grade,
        round(sum(distance) over sexes, 9) as joint_distance,
        -- Without a recorded increase: the slope test, which does not lean on the count of children.
        case growth_rule when 'slope_test' then 0 else 10 end
        + case variant when 'given' then 1 when 'survey_new_sample' then 2 when 'census' then 3 else 4 end
            as last_resort
    from estimates
    window sexes as (partition by choice_id, variant, growth_rule)
),

first_choices as (
    select * from graded
    qualify row_number() over (partition by population_id order by grade, joint_distance nulls last, last_resort) = 1
),

previous_periods as (
    select
        population_id,
        lag(completeness)
            over (partition by place_id, scenario order by period_start, population_id)
            as previous_completeness
    from first_choices
),

compared as (
    select
        graded.*,
        sum(abs(graded.completeness - previous_periods.previous_completeness))
            over (partition by graded.choice_id, graded.variant, graded.growth_rule) as change_since_previous
    from graded
    inner join previous_periods on graded.population_id = previous_periods.population_id
)

select
    estimate_id,
    population_id,
    'bennett_horiuchi' as method,
    variant,
    growth_rule,
    5 as age_from,
    65 as age_to,
    100 * natural_increase as natural_increase_percent,
    100 * recorded_increase as recorded_increase_percent,
    completeness,
    completeness_old_ages,
    completeness_all_ages,
    1000 * birth_rate_young as birth_rate_per_1000,
    birth_completeness,
    sex_ratio_at_birth,
    open_age_growth_rate,
    passes_sex_ratio,
    grade,
    case
        when completeness is not null then 50 + row_number() over (
            partition by population_id
            order by grade, joint_distance nulls last, change_since_previous nulls last, last_resort
        )
    end as preference
from compared
