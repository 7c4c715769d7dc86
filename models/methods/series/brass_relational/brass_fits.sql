-- Level and shape of each table against each standard, and the proportionate error that is left.
{% set fewest_ages = 6 %}
with

observed as (
    select * from {{ ref('series_life_tables') }}
    where age between 5 and 75 and qx is not null
),

ages as (
    {% for standard, belongs in [('general', 'true'), ('mean', 'observed.series_id = standards.series_id')] %}
        select
            observed.population_id,
            observed.age,
            observed.qx,
            standards.standard,
            standards.standard_logit
        from observed
        inner join {{ ref('brass_standards') }} as standards on observed.age = standards.age and {{ belongs }}
        where standards.standard = '{{ standard }}'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

fitted as ({{ with_brass_fit('ages', 'population_id, standard') }})

select
    population_id,
    standard,
    min(a) as a,
    min(b) as b,
    sum(abs({{ brass_qx('fitted.a', 'fitted.b', 'standard_logit') }} - qx) / nullif(qx, 0)) as proportionate_error,
    min(case when qx = 0 then age end) as deathless_age
from fitted
where age_count >= {{ fewest_ages }}
group by population_id, standard
