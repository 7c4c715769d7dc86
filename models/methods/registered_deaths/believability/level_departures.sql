-- How far the table that stands for each population is from its expected table. Without a reference that is the
-- log-quadratic table at its own child mortality, taken as low as chance allows; real tables lie 1.8 years above the
-- model in e5, more at the lowest mortality, and 1.3 in e60.
-- A score is a departure over its standard error, which includes chance.
with

limits as (
    select
        table_id,
        max(case when age = 5 then (ex_upper - ex_lower) / 3.92e0 end) as e5_chance,
        max(case when age = 60 then ex_upper end) as highest_e60,
        max(case when age = 70 then (ex_upper - ex_lower) / 3.92e0 end) as e70_chance
    from {{ ref('death_count_limits') }}
    where age in (5, 60, 70)
    group by table_id
),

tables as (
    select
        levels.*,
        populations.sex,
        counts.population_id is not null as is_counted,
        counts.deaths_45_to_74,
        counts.people_at_55,
        case
            when counts.has_five_year_groups
                then counts.people_at_55 / nullif(sqrt(counts.people_at_50 * counts.people_at_60), 0)
        end as share_at_55,
        case when levels.variant != 'spliced' then levels.under_five_q * counts.births end as child_deaths,
        case when levels.variant != 'spliced' then counts.births end as births,
        levels.under_five_q
        * case when child_deaths is null then 1 else power(1 - 1.5e0 / sqrt(greatest(child_deaths, 2.25e0)), 2) end
            as lowest_under_five_q,
        coalesce(limits.highest_e60, levels.e60) as highest_e60,
        coalesce(limits.e70_chance, 0) as e70_chance,
        -- Where deaths happen to be few, their own limits understate chance.
        power(coalesce(greatest(limits.e5_chance, {{ e5_per_log_rate() }} / sqrt(counts.all_deaths + 1)), 0), 2) + case
            when choices.is_adjusted
                then power({{ e5_per_log_rate() }} * ln(chosen.completeness / chosen.completeness_lower) / 1.96e0, 2)
            else 0
        end as own_variance
    from {{ ref('death_rate_choices') }} as choices
    inner join {{ ref('observed_levels') }} as levels on choices.table_id = levels.table_id
    inner join {{ ref('populations') }} as populations on choices.population_id = populations.population_id
    left join {{ ref('counted_totals') }} as counts on choices.population_id = counts.population_id
    left join {{ ref('chosen_completeness') }} as chosen on choices.population_id = chosen.population_id
    left join limits on choices.table_id = limits.table_id
    where choices.set_aside_as is null
),

expected as (
    select
        tables.*,
        known.reference_area,
        known.e70 as expected_e70,
        coalesce(known.is_own_area, false) as has_own_reference,
        known.population_id is not null as has_reference,
        coalesce(known.e5, model.e5 + 1.8e0 + 2 * greatest(1 - model.under_five_q / 0.01e0, 0)) as expected_e5,
        coalesce(known.e60, model.e60 + 1.3e0) as expected_e60,
        -- In the model, child mortality up to 150 per 1000 rises about as the square of adult mortality.
        coalesce(known.under_five_q, case
            when tables.under_five_q < 0.15e0
                then model.under_five_q * power(tables.adult_hazard / model.adult_hazard, 2)
        end) as expected_under_five_q,
        -- Published rates stray further from the model, and are less often short than a register's counts.
        coalesce(known.e5_error, case when tables.is_counted then 1.8e0 else 3.3e0 end + 6 * model.under_five_q)
            as e5_error,
        coalesce(known.child_error, 0.5e0) as child_error,
        -- Few national tables pass this e70, unless under-five mortality is below 12 per 1000.
        case
            when known.population_id is null and tables.under_five_q is not null and tables.open_age >= 75
                then
                    case tables.sex when 'female' then 17e0 when 'male' then 15.5e0 else 16.25e0 end
                    + 5 * least(greatest((0.012e0 - tables.lowest_under_five_q) / 0.007e0, 0), 1)
        end as highest_e70
    from tables
    left join {{ ref('reference_levels') }} as known on tables.population_id = known.population_id
    left join {{ ref('log_quadratic_summaries') }} as model
        on
            tables.sex = model.sex
            and tables.under_five_q is not null
            and model.level = {{ log_quadratic_level('tables.lowest_under_five_q') }}
)

select
    table_id,
    population_id,
    variant,
    has_reference,
    has_own_reference,
    reference_area,
    is_counted,
    child_deaths,
    infant_q,
    e0,
    e5,
    under_five_q,
    expected_under_five_q,
    own_variance,
    e5_error,
    child_error,
    e5 - expected_e5 as e5_excess,
    e5_excess / sqrt(power(e5_error, 2) + own_variance) as e5_score,
    e70,
    expected_e70,
    (e70 - expected_e70) / sqrt(0.6e0 * (power(e5_error, 2) + own_variance) + power(e70_chance, 2)) as e70_score,
    highest_e70,
    e70 - 2 * e70_chance - case when is_counted then 0 else 1.5e0 end - highest_e70 as beyond_highest_e70,
    share_at_55,
    share_at_55 * exp(2 * sqrt(1.5e0 / nullif(people_at_55, 0))) as highest_share_at_55,
    -- Multiplying every rate by k divides e60 by about the root of k.
    power(expected_e60 / e60, 2) as old_age_ratio,
    power(expected_e60 / highest_e60, 2) as lowest_old_age_ratio,
    case
        when variant = 'spliced' then null
        when births is not null then (child_deaths + 0.5e0) / (expected_under_five_q * births + 0.5e0)
        else (under_five_q + 1e-4) / (expected_under_five_q + 1e-4)
    end as child_ratio,
    ln(child_ratio) / sqrt(power(child_error, 2) + coalesce(1 / (child_deaths + 0.5e0), 0)) as child_score,
    zigzag,
    case
        when coalesce(deaths_45_to_74 >= 500, true)
            then zigzag / sqrt(power(0.11e0, 2) + coalesce(12 / deaths_45_to_74, 0))
    end as zigzag_score
from expected
