-- The likeliest fault of each table from deaths that has one. Three standard errors bar a table; two widen its limits.
-- A figure that the user gave is an answer: `years`, a completeness of 1, or child mortality from another source.
-- A table that is only too low among adults may be an epidemic, or rest on an old count of people. The rates cannot
-- tell these apart, so it keeps its limits in the years of a pandemic, and has them widened in others.
{% set half_a_year = '0.007e0' %} {# The under-five mortality that moves e0 by about that. #}
with

settings as ({{ settings_for(ref('chosen_completeness'), numbers=['adjust_from_age']) }}),

in_pandemic as (
    select distinct populations.population_id
    from {{ ref('populations') }} as populations
    inner join {{ ref('pandemics') }} as pandemics
        on populations.period_end >= pandemics.first_year and populations.period_start <= pandemics.last_year
),

evidence as (
    select
        departures.*,
        contrasts.sex_score,
        coalesce(contrasts.residence_score, plain.residence_score) as residence_score,
        coalesce(contrasts.rural_lead, plain.rural_lead) as rural_lead,
        plain.sibling_lead,
        plain.is_unlike_siblings,
        contrasts.sibling_score,
        coalesce(outdated.years_out, reused.years_out) as years_out,
        case when outdated.years_out is null then reused.census_date end as reused_census_date,
        indicators.completeness as given_completeness,
        case when departures.variant = 'adjusted' then chosen.completeness end as applied_completeness,
        case when not totals.has_years then populations.period_end - populations.period_start + 1 end as years_spanned,
        indicators.completeness is null or (indicators.completeness < 1 and departures.has_reference)
            as may_be_incomplete,
        splices.population_id is null
        and coalesce(indicators.infant_mortality_per_1000, indicators.under_five_mortality_per_1000) is null
        and coalesce(indicators.completeness, 0) < 1 as are_children_unchecked,
        are_children_unchecked
        and departures.expected_under_five_q - departures.under_five_q > {{ half_a_year }} as may_lack_children,
        settings.adjust_from_age,
        in_pandemic.population_id is not null as is_in_pandemic
    from {{ ref('level_departures') }} as departures
    inner join {{ ref('populations') }} as populations on departures.population_id = populations.population_id
    left join {{ ref('level_contrasts') }} as contrasts on departures.population_id = contrasts.population_id
    left join {{ ref('plain_contrasts') }} as plain on departures.population_id = plain.population_id
    left join {{ ref('outdated_populations') }} as outdated on departures.population_id = outdated.population_id
    left join {{ ref('reused_census_ages') }} as reused on departures.population_id = reused.population_id
    left join {{ ref('input_indicators') }} as indicators on departures.population_id = indicators.population_id
    left join {{ ref('death_totals') }} as totals on departures.population_id = totals.population_id
    left join {{ ref('splices') }} as splices on departures.population_id = splices.population_id
    left join {{ ref('chosen_completeness') }} as chosen on departures.population_id = chosen.population_id
    left join in_pandemic on departures.population_id = in_pandemic.population_id
    left join settings on departures.population_id = settings.population_id
),

judged as (
    select
        *,
        case
            when years_spanned > 1 and lowest_old_age_ratio > greatest(sqrt(years_spanned), 1.5e0) then 'years_missing'
            when years_spanned > 1 and has_reference and lowest_old_age_ratio > 2 then 'years_missing'
            when abs(years_out) >= 7 and reused_census_date is null then 'population_out_of_date'
            when may_be_incomplete and (e5_score > 3 or sibling_score > 3) then 'deaths_missed'
            when given_completeness is null and beyond_highest_e70 > 0 then 'old_deaths_missed'
            when given_completeness is null and residence_score > 3 then 'deaths_by_place_of_death'
            when given_completeness is null and sex_score > 3 then 'one_sex_missed'
            when has_reference and lowest_old_age_ratio > 2.5e0 and child_ratio > 2.5e0 then 'deaths_of_larger_area'
            -- Children are left unadjusted, so they may fall short by the completeness given without a further fault.
            when
                has_reference and may_lack_children and child_score < -3
                and child_ratio < coalesce(given_completeness, 1) * exp(-3 * child_error) and coalesce(e5_score, 0) <= 2
                then 'child_deaths_missed'
            -- Infants are over a third of the deaths under 5 in every known population.
            when are_children_unchecked and child_deaths >= 30 and infant_q < under_five_q / 5
                then 'infant_deaths_missed'
            when
                given_completeness is null
                and (e5_score > 2 or sex_score > 2 or (beyond_highest_e70 > -1 and e5_score > 1))
                then 'deaths_may_be_missed'
            -- A register that is short at every age shows it in both scores, before either is far out alone.
            when
                given_completeness is null and is_counted and has_own_reference
                and e5_score > 1 and e5_score - child_score > 2.5e0
                then 'deaths_may_be_missed'
            when given_completeness is null and residence_score > 2 then 'residence_in_doubt'
            when given_completeness is null and e70_score > 2.5e0 then 'old_ages_overstated'
            when has_reference and applied_completeness < 0.9e0 and e5_score < -3 then 'correction_overshoots'
            when has_reference and e5_score < -2 and child_ratio > 1.25e0 and old_age_ratio > 1.25e0
                then 'rates_high_at_all_ages'
            when has_reference and e5_score < -2 then 'mortality_above_expected'
            when given_completeness is null and is_unlike_siblings then 'unlike_its_siblings'
            -- Sound SRS tables average -0.4.
            when zigzag_score not between -3.25e0 and 2.4e0 then 'ages_heaped'
            -- The states of India's census of 2011 have 0.79 or more.
            when highest_share_at_55 < 0.78e0 then 'ages_raised_to_60'
            when may_lack_children and child_score < -2 then 'child_deaths_low'
            when
                has_reference and are_children_unchecked and child_score > 2.25e0
                and under_five_q - expected_under_five_q > {{ half_a_year }}
                then 'child_deaths_high'
        end as code,
        years_spanned > 1 and (not has_reference or coalesce(old_age_ratio, 2) > 1.3e0) as are_years_in_doubt,
        abs(years_out) < 7 and reused_census_date is null as is_population_dated,
        -- Old ages raise the rates, so they can explain only a table that is too low.
        reused_census_date is not null and coalesce(sign(years_out) * e5_excess < -0.5e0, true) as may_be_aged,
        code = 'mortality_above_expected' and not is_in_pandemic and is_counted and given_completeness is null
        and years_out is null as is_excess_unexplained,
        -- Only an expected table can show that a register which misses adults has all its children.
        are_children_unchecked and adjust_from_age > 0 and not (has_reference and child_ratio >= 0.9e0)
        and under_five_q * (1 / applied_completeness - 1) > {{ half_a_year }}
        and not (has_reference and coalesce(code, '') like 'child_deaths%') as are_children_in_doubt
    from evidence
)

select * from judged
where
    code is not null or are_years_in_doubt or is_population_dated or are_children_in_doubt
    or reused_census_date is not null
