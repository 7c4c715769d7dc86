{{ config(materialized='view') }}
-- 95% limits of life expectancy, from the methods that can give them.
select {{ limit_columns() }} from {{ ref('death_rates__limits') }}
union all
select {{ limit_columns() }} from {{ ref('state_anchored__limits') }}
union all
select {{ limit_columns() }} from {{ ref('small_area__limits') }}
union all
select {{ limit_columns() }} from {{ ref('brass_relational__limits') }}
union all
select {{ limit_columns() }} from {{ ref('forecast__limits') }}
union all
select {{ limit_columns() }} from {{ ref('census_limits') }}
union all
select {{ limit_columns() }} from {{ ref('census_anchored__limits') }}
union all
select {{ limit_columns() }} from {{ ref('model_life_tables__limits') }}
union all
select {{ limit_columns() }} from {{ ref('state_curves__limits') }}
