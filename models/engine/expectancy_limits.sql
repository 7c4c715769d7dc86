-- 95% limits of life expectancy: the methods' own, and those that derived tables take from their sources.
select {{ limit_columns() }} from {{ ref('method_limits') }}
union all
select {{ limit_columns() }} from {{ ref('expansion__limits') }}
union all
select {{ limit_columns() }} from {{ ref('combined__limits') }}
union all
select {{ limit_columns() }} from {{ ref('benchmarked__limits') }}
