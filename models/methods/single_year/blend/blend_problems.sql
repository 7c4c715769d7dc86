-- Blends that were asked for and are not in excess_mortality.
with

blended as (select * from {{ ref('blended_mortality') }}),

asking as ({{ populations_asking("setting in ('blend_from_age', 'blend_to_age')") }}),

settings as ({{ settings_for('asking', numbers=['blend_from_age', 'blend_to_age']) }}),

unblended as (
    select
        *,
        coalesce(blend_from_age <= blend_to_age, false) as is_range
    from settings
    where
        population_id in (select tables.population_id from {{ ref('offered_tables') }} as tables)
        and population_id not in (select blended.population_id from blended)
)

{{ finding('warning', 'blend_not_made',
    'blend_from_age is {blend_from_age} and blend_to_age is {blend_to_age}, so nothing is blended. Give both, the lower first.',
    'unblended', 'not is_range') }}
union all
{{ finding('warning', 'blend_not_made',
    'No table has single years from age {blend_from_age - 3} to {blend_to_age + 3}, so nothing is blended. Set
    single_year_tables to yes.', 'unblended', 'is_range') }}
union all
{{ finding('warning', 'impossible_blend',
    'The blend gives a chance of dying of {blended_qx:5} at age {age}, so it is withheld. Choose a range at whose ends
    mortality runs smoothly.', 'blended', 'blended_qx < 0 or blended_qx >= 1', age='age', of_table=true, once=true) }}
