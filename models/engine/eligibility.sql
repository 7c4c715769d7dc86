-- Whether each method can run on each population that has its kind of input. `lifetab check` counts these rows.
-- noqa: disable=LT09
select population_id, method, variant, obstacle from {{ ref('age_heaping__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('age_ratios__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('smoothed_population__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('census_projection__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('preston_bennett__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('census_survival__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('census_single_year__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('supplied__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('death_rates__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('bennett_horiuchi__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('death_distribution__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('small_area__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('brass_relational__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('forecast__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('census_anchored__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('combined__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('child_mortality__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('state_anchored__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('log_quadratic__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('coale_demeny__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('un_1982__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('state_curves__eligible') }}
union all
select population_id, method, variant, obstacle from {{ ref('spliced__eligible') }}
