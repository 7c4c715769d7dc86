-- What the methods found in their own steps. An error takes away all of its population's tables.
select * from {{ ref('observed_problems') }}
union all
select * from {{ ref('age_quality_problems') }}
union all
select * from {{ ref('smoothing_problems') }}
union all
select * from {{ ref('census_correction_problems') }}
union all
select * from {{ ref('census_pair_problems') }}
union all
select * from {{ ref('census_level_problems') }}
union all
select * from {{ ref('census_outlier_problems') }}
union all
select * from {{ ref('census_survival_problems') }}
union all
select * from {{ ref('brass_relational__problems') }}
union all
select * from {{ ref('model_table_problems') }}
union all
select * from {{ ref('child_mortality_problems') }}
union all
select * from {{ ref('anchored_problems') }}
union all
select * from {{ ref('state_curve_problems') }}
union all
select * from {{ ref('single_year_problems') }}
union all
select * from {{ ref('expansion_problems') }}
union all
select * from {{ ref('blend_problems') }}
