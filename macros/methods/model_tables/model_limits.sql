{#
    95% limits of estimated tables. `variances` has table_id, population_id, age and the variance of ln e(x), to which
    the sampling error of child mortality is added.
#}
{% macro limits_from_variances(variances) -%}
    select table_id, age, ex / spread as ex_lower, ex * spread as ex_upper
    from (
        select
            ages.table_id,
            ages.age,
            ages.ex,
            exp(1.96e0 * sqrt(variances.variance + coalesce(sampling.variance, 0e0))) as spread
        from {{ variances }} as variances
        inner join {{ ref('estimated_table_ages') }} as ages
            on variances.table_id = ages.table_id and variances.age = ages.age
        left join {{ ref('child_sampling_variances') }} as sampling
            on variances.population_id = sampling.population_id and variances.age = sampling.age
    ) as spreads
{%- endmacro %}

{# The methods that make a whole table from child mortality. #}
{% macro child_mortality_methods() -%}
    ('state_anchored', 'log_quadratic', 'coale_demeny', 'un_1982', 'state_curves')
{%- endmacro %}
