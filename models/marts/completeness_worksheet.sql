-- The working of each Bennett-Horiuchi search that found a completeness, as in Table 4 of Bhat (2000).
select
    {{ key_columns() }},
    searches.variant,
    searches.growth_rule,
    worksheet.age,
    worksheet.population_percent,
    worksheet.mx,
    worksheet.growth_differential,
    worksheet.migration_rate,
    worksheet.ten_year_growth_rate,
    worksheet.growth_rate,
    worksheet.deaths,
    worksheet.non_linearity_factor,
    worksheet.estimated_population_at_age,
    worksheet.estimated_population_in_group,
    worksheet.completeness_in_group,
    worksheet.completeness_cumulated,
    worksheet.adjusted_deaths_young,
    worksheet.adjusted_deaths_old
from {{ ref('bennett_horiuchi_worksheet') }} as worksheet
inner join {{ ref('bennett_horiuchi_estimates') }} as searches on worksheet.estimate_id = searches.estimate_id
inner join {{ ref('populations') }} as populations on searches.population_id = populations.population_id
where searches.completeness is not null
order by {{ key_columns() }}, searches.variant, searches.growth_rule, worksheet.age
