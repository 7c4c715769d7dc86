{{ config(materialized='view') }}
-- Where each population enters each of the three systems.
select * from {{ ref('coale_demeny__eligible') }}
union all
select * from {{ ref('un_1982__eligible') }}
union all
select * from {{ ref('log_quadratic__eligible') }}
