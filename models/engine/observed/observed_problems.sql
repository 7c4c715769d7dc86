{{ config(materialized='view') }}
-- What the methods of the observed stage found.
select * from {{ ref('supplied__problems') }}
union all
select * from {{ ref('exposure_problems') }}
union all
select * from {{ ref('exposure_date_problems') }}
union all
select * from {{ ref('rate_unit_problems') }}
union all
select * from {{ ref('death_rates__problems') }}
union all
select * from {{ ref('completeness_problems') }}
union all
select * from {{ ref('bennett_horiuchi__problems') }}
union all
select * from {{ ref('death_distribution__problems') }}
union all
select * from {{ ref('small_population_problems') }}
union all
select * from {{ ref('level_problems') }}
