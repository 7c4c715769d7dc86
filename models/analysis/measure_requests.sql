-- The settings of each population's health measures. They would slow a huge build, which therefore has them only for
-- the populations with causes or prevalence.
{{ config(materialized='ephemeral') }}
with

settings as (
    {{ settings_for(
        ref('populations'),
        texts=['standard_population', 'ill_defined_causes'],
        numbers=['health_population_limit', 'adjust_from_age']
    ) }}
),

build as (select count(*) as population_count from {{ ref('populations') }})

select
    settings.*,
    build.population_count,
    build.population_count > settings.health_population_limit and settings.population_id not in (
        select owners.population_id from {{ ref('input_owners') }} as owners
        where owners.input_table in ('causes', 'prevalence')
    ) as is_over_limit
from settings
cross join build
