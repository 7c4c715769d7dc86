-- Myers' blended percentages, over each population's own range of ages.
with

single_years as ({{ single_year_rows(ref('reported_ages')) }}),

settings as ({{ settings_for('single_years', ['myers_blend'], ['myers_from_age', 'myers_to_age']) }}),

counts as (
    select
        single_years.*,
        settings.myers_blend,
        settings.myers_from_age,
        settings.myers_to_age
    from single_years
    inner join settings on single_years.population_id = settings.population_id
),

digits as ({{ blended_digits('counts', 'myers_from_age', 'myers_to_age', 'myers_blend') }})

select * from digits
