-- A level of 0.3 - 0.1 t + 0.01 t^2 falls over its four decades and turns at five. The period of 1 lies 9 years beyond
-- the series, that of 2 lies 11, and that of 3 lies 21, which is over half of its span.
{% call known_answer(['brass_relational__problems']) %}

given_brass_periods as (
    select
        unnest([1, 2, 3]) as population_id, 1 as series_id, 1900 as first_year, 1940 as last_year,
        unnest([1949, 1951, 1961]) as mean_year,
        (mean_year - 1900) / 10 as decades, false as is_proportional
),

given_brass_trends (series_id, a1, a2) as (values (1, -0.1, 0.01)),

given_brass_probabilities as (
    select population_id, 5 as age, 'projected' as variant, true as is_sound from given_brass_periods
),

found_warnings as ({{ findings_of('brass_relational__problems') }}),

exactly_warnings (population_id, code, figures) as (
    values (2, 'trend_turns', ''), (3, 'trend_turns', ''), (3, 'far_projection', '21 40')
)

{% endcall %}
