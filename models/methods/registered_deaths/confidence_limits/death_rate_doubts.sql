-- What else might be true of each table from deaths: its rates from from_age to below to_age, times a factor.
-- All but the one about years are ends of a 95% interval.
with

choices as (select * from {{ ref('death_rate_choices') }}),

settings as ({{ settings_for(ref('chosen_completeness'), numbers=['adjust_from_age']) }}),

ends as (select sides.side from (values (-1), (1)) as sides (side)),

verdicts as (select * from {{ ref('level_verdicts') }}),

doubts as (
    select
        choices.table_id,
        'the error of completeness' as cause,
        case when choices.is_adjusted then chosen.completeness else 1 end
        / case when ends.side = 1 then chosen.completeness_lower else chosen.completeness_upper end as factor,
        settings.adjust_from_age as from_age,
        999 as to_age
    from choices
    inner join {{ ref('chosen_completeness') }} as chosen on choices.population_id = chosen.population_id
    inner join settings on choices.population_id = settings.population_id
    cross join ends
    where chosen.failure is null and (choices.is_adjusted or not choices.is_completeness_applied)
    union all
    select
        choices.table_id,
        case
            when splices.relative_se is null then 'an assumed error of 10% in the child mortality given'
            else 'the error of the child mortality given'
        end as cause,
        exp(ends.side * 1.96e0 * coalesce(splices.relative_se, 0.1e0)) as factor,
        0 as from_age,
        5 as to_age
    from choices
    inner join {{ ref('splices') }} as splices on choices.population_id = splices.population_id
    cross join ends
    where choices.variant = 'spliced'
    union all
    -- As far as the expected table, and its error beyond.
    select
        table_id,
        'the distance from the expected table' as cause,
        exp(
            (e5_excess + sign(e5_excess) * 1.5e0 * e5_error)
            -- A model table at the recorded child mortality follows missed deaths a third of the way.
            / ({{ e5_per_log_rate() }} * case when has_reference or variant = 'spliced' then 1 else 2e0 / 3 end)
        ) as factor,
        case when variant = 'spliced' then 5 else 0 end as from_age,
        999 as to_age
    from verdicts
    where
        code in ('deaths_may_be_missed', 'residence_in_doubt', 'rates_high_at_all_ages', 'correction_overshoots')
        or is_excess_unexplained
    union all
    select
        table_id,
        'the distance from the expected child mortality' as cause,
        exp(child_error) / child_ratio as factor,
        0 as from_age,
        5 as to_age
    from verdicts
    where
        has_reference and may_lack_children and child_score < -2
        and code in ('child_deaths_low', 'deaths_may_be_missed')
    union all
    select
        table_id,
        'the distance from the expected mortality in old age' as cause,
        power(e70 / expected_e70, 2) as factor,
        60 as from_age,
        999 as to_age
    from verdicts
    where code = 'old_ages_overstated'
    union all
    -- The missing share is taken to be five years too old at every later age, where rates rise by 8.5% a year. The far
    -- limit is half as much again.
    select
        table_id,
        'the overstating of ages' as cause,
        exp(1.5e0 * 5 * 0.085e0 * (1 - share_at_55)) as factor,
        55 as from_age,
        999 as to_age
    from verdicts
    where code = 'ages_raised_to_60'
    union all
    select
        verdicts.table_id,
        'the heaping of ages' as cause,
        exp(ends.side * verdicts.zigzag / 3) as factor,
        45 as from_age,
        999 as to_age
    from verdicts
    cross join ends
    where verdicts.code = 'ages_heaped'
    union all
    select
        table_id,
        'the distance from the expected child mortality' as cause,
        exp(-child_error) / child_ratio as factor,
        0 as from_age,
        5 as to_age
    from verdicts
    where code = 'child_deaths_high'
    union all
    select
        table_id,
        'the deaths of children that may be missed too' as cause,
        power(applied_completeness, -1.25e0) as factor,
        0 as from_age,
        adjust_from_age as to_age
    from verdicts
    where are_children_in_doubt
    union all
    select
        table_id,
        'the growth of the population since its count' as cause,
        exp(-{{ fast_growth_of_the_old() }} * years_out) as factor,
        15 as from_age,
        999 as to_age
    from verdicts
    where is_population_dated or may_be_aged
    union all
    -- Rates without counts are given no limits for this alone, since they would seem to cover chance.
    select
        choices.table_id,
        'the growth of the open group' as cause,
        least({{ horiuchi_coale_factor(fast_growth_of_the_old(), 'greatest(ages.mx, 0.02e0)') }}, 1.5e0) as factor,
        ages.age as from_age,
        999 as to_age
    from {{ ref('death_rates__problems') }} as problems
    inner join {{ ref('counted_totals') }} as counts on problems.population_id = counts.population_id
    inner join choices on problems.population_id = choices.population_id
    inner join {{ ref('observed_table_ages') }} as ages on choices.table_id = ages.table_id and problems.age = ages.age
    where problems.code = 'low_open_age'
    union all
    select
        table_id,
        'years' as cause,
        1e0 / years_spanned as factor,
        0 as from_age,
        999 as to_age
    from verdicts
    where code = 'years_missing' or are_years_in_doubt
)

select * from doubts
where abs(factor - 1) > 1e-9
