-- Bhat (2000), the footer of Table 4 and a row of Table 5: one row for each variant and growth rule.
with

searches as (select * from {{ ref('natural_increase_searches') }}),

worksheet as (select * from {{ ref('bennett_horiuchi_worksheet') }}),

totals as (
    select
        estimate_id,
        max(completeness_young) as completeness,
        max(completeness_old) as completeness_old_ages,
        sum(adjusted_deaths_young) / 100 as death_rate_young,
        sum(adjusted_deaths_old) / 100 as death_rate_old,
        max(case when age = 70 then growth_rate end) as open_age_growth_rate,
        max(worksheet.open_correction) as open_correction,
        max(worksheet.open_ex) as open_ex
    from worksheet
    group by estimate_id
    having {{ is_finite('max(completeness_young)') }} and max(completeness_young) > 0
),

-- The births that would leave the children counted, at the growth observed.
births_by_age as (
    select
        worksheet.estimate_id,
        worksheet.age,
        worksheet.population_percent / 100
        * exp(5 * sum(worksheet.observed_growth_rate) over by_age - 2.5e0 * worksheet.observed_growth_rate)
        / case
            when worksheet.age = 0 then searches.childhood_years
            else
                searches.survival_to_5
                * implied.person_years
                / max(case when implied.age = 5 then implied.lx end) over by_age
        end as birth_rate
    from worksheet
    inner join searches on worksheet.estimate_id = searches.estimate_id
    inner join {{ ref('bennett_horiuchi_life_tables') }} as implied
        on worksheet.estimate_id = implied.estimate_id and worksheet.age = implied.age
    where worksheet.age < 15
    window by_age as (partition by worksheet.estimate_id order by worksheet.age)
),

variable_r as (
    select
        estimate_id,
        avg(case when age < 10 then birth_rate end) as birth_rate_from_0_9,
        avg(birth_rate) as birth_rate_from_0_14
    from births_by_age
    group by estimate_id
)

select
    searches.*,
    totals.completeness,
    totals.completeness_old_ages,
    searches.recorded_death_rate / totals.death_rate_young as completeness_all_ages,
    totals.death_rate_young,
    totals.death_rate_old,
    totals.death_rate_young + searches.natural_increase as birth_rate_young,
    totals.death_rate_old + searches.natural_increase as birth_rate_old,
    assumptions.recorded_birth_rate / birth_rate_young as birth_completeness,
    assumptions.recorded_birth_rate / birth_rate_old as birth_completeness_old,
    variable_r.birth_rate_from_0_9,
    variable_r.birth_rate_from_0_14,
    totals.open_age_growth_rate,
    totals.open_correction,
    totals.open_ex
from searches
inner join {{ ref('bennett_horiuchi_assumptions') }} as assumptions
    on searches.population_id = assumptions.population_id
left join totals on searches.estimate_id = totals.estimate_id
left join variable_r on totals.estimate_id = variable_r.estimate_id
