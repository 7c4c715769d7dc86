-- Each Brass table's level and shape, beside the fit and the trends that they come from.
select
    {{ key_columns() }},
    periods.variant,
    periods.standard,
    case when not periods.is_proportional then periods.a end as a,
    case when not periods.is_proportional then periods.b end as b,
    periods.fitted_a,
    periods.fitted_b,
    against_general.proportionate_error as general_standard_error,
    against_mean.proportionate_error as mean_standard_error,
    periods.decades,
    trends.a0,
    trends.a1,
    trends.a2,
    trends.b0,
    trends.b1,
    trends.level_r_squared,
    trends.shape_r_squared,
    1000 * at_birth.qx as infant_mortality_per_1000,
    case
        when coalesce(at_birth.qx, -1) = coalesce(at_birth.model_qx, -1) then infants.rate_source else 'given'
    end as infant_mortality_source
from {{ ref('brass_periods') }} as periods
inner join {{ ref('populations') }} as populations on periods.population_id = populations.population_id
inner join {{ ref('brass_infant_mortality') }} as infants
    on periods.population_id = infants.population_id and not infants.is_as_published
inner join {{ ref('brass_probabilities') }} as at_birth
    on {{ same('periods', 'at_birth', ['population_id', 'variant']) }} and at_birth.age = 0
left join {{ ref('brass_trends') }} as trends on periods.series_id = trends.series_id
{% for standard in ['general', 'mean'] %}
    left join {{ ref('brass_fits') }} as against_{{ standard }}
        on
            periods.population_id = against_{{ standard }}.population_id
            and against_{{ standard }}.standard = '{{ standard }}'
{% endfor %}
