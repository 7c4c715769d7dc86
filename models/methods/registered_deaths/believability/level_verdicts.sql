-- The likeliest fault of each table from deaths that has one. Three standard errors bar a table; two widen its limits.
-- A figure that the user gave is an answer: `years`, a completeness of 1, or child mortality from another source.
-- A table that is only too low among adults may be an epidemic, and keeps its limits.
with

evidence as (
    select
        departures.*,
        contrasts.sex_score,
        contrasts.residence_score,
        contrasts.rural_lead,
        contrasts.sibling_score,
        outdated.years_out,
        indicators.completeness as given_completeness,
        case when not totals.has_years then populations.period_end - populations.period_start + 1 end as years_spanned,
        indicators.completeness is null or (indicators.completeness < 1 and departures.has_reference)
            as may_be_incomplete,
        splices.population_id is null
        and coalesce(indicators.infant_mortality_per_1000, indicators.under_five_mortality_per_1000) is null
        and coalesce(indicators.completeness, 0) < 1
        -- Less than this moves e0 by under half a year.
        and departures.expected_under_five_q - departures.under_five_q > 0.007e0 as may_lack_children
    from {{ ref('level_departures') }} as departures
    inner join {{ ref('populations') }} as populations on departures.population_id = populations.population_id
    left join {{ ref('level_contrasts') }} as contrasts on departures.population_id = contrasts.population_id
    left join {{ ref('outdated_populations') }} as outdated on departures.population_id = outdated.population_id
    left join {{ ref('input_indicators') }} as indicators on departures.population_id = indicators.population_id
    left join {{ ref('death_totals') }} as totals on departures.population_id = totals.population_id
    left join {{ ref('splices') }} as splices on departures.population_id = splices.population_id
),

judged as (
    select
        *,
        case
            when years_spanned > 1 and lowest_old_age_ratio > greatest(sqrt(years_spanned), 1.5e0) then 'years_missing'
            when years_spanned > 1 and has_reference and lowest_old_age_ratio > 2 then 'years_missing'
            when years_out is not null then 'population_out_of_date'
            when may_be_incomplete and (e5_score > 3 or sibling_score > 3) then 'deaths_missed'
            when given_completeness is null and residence_score > 3 then 'deaths_by_place_of_death'
            when given_completeness is null and sex_score > 3 then 'one_sex_missed'
            when has_reference and lowest_old_age_ratio > 2.5e0 and child_ratio > 2.5e0 then 'deaths_of_larger_area'
            -- Children are left unadjusted, so they may fall short by the completeness given without a further fault.
            when
                has_reference and may_lack_children and child_score < -3
                and child_ratio < coalesce(given_completeness, 1) * exp(-3 * child_error) and coalesce(e5_score, 0) <= 2
                then 'child_deaths_missed'
            when given_completeness is null and (e5_score > 2 or sex_score > 2) then 'deaths_may_be_missed'
            when given_completeness is null and residence_score > 2 then 'residence_in_doubt'
            when given_completeness is null and e70_score > 2.5e0 then 'old_ages_overstated'
            when has_reference and e5_score < -2 and child_ratio > 1.25e0 and old_age_ratio > 1.25e0
                then 'rates_high_at_all_ages'
            when has_reference and e5_score < -2 then 'mortality_above_expected'
            when abs(zigzag_score) > 2.75e0 then 'ages_heaped'
            when may_lack_children and child_score < -2 then 'child_deaths_low'
        end as code,
        years_spanned > 1 and (not has_reference or coalesce(old_age_ratio, 2) > 1.3e0) as are_years_in_doubt
    from evidence
)

select * from judged
where code is not null or are_years_in_doubt
