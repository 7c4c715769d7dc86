{{ config(materialized='view') }}
-- What the methods of the estimated stage found, and the steps that feed them.
select * from {{ ref('small_area__problems') }}
union all
select * from {{ ref('age_quality_problems') }}
union all
select * from {{ ref('smoothed_population__problems') }}
union all
select * from {{ ref('census_correction_problems') }}
union all
select * from {{ ref('census_pair_problems') }}
union all
select * from {{ ref('census_parameter_problems') }}
union all
select * from {{ ref('census_projection__problems') }}
union all
select * from {{ ref('preston_bennett__problems') }}
union all
select * from {{ ref('census_outlier_problems') }}
union all
select * from {{ ref('census_survival__problems') }}
union all
select * from {{ ref('census_anchored__problems') }}
union all
select * from {{ ref('brass_relational__problems') }}
union all
select * from {{ ref('model_life_tables__problems') }}
union all
select * from {{ ref('child_mortality__problems') }}
union all
select * from {{ ref('state_anchored__problems') }}
union all
select * from {{ ref('state_curves__problems') }}
union all
select * from {{ ref('census_single_year__problems') }}
union all
select * from {{ ref('forecast__problems') }}
union all
select * from {{ ref('second_figure_problems') }}
