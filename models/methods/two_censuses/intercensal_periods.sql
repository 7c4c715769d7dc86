-- Each pair of censuses that has people left after its corrections: its growth, and the model family for it.
with

totals as (
    select
        {% for census, name in [(1, 'first'), (2, 'second')] %}
            sum(case when census = {{ census }} then population end) as {{ name }}_total,
            max(case when census = {{ census }} then age end) as {{ name }}_open_age,
        {% endfor %}
        population_id
    from {{ ref('corrected_censuses') }}
    group by population_id
),

settings as ({{ settings_for('totals', texts=['family']) }})

select
    spans.population_id,
    populations.sex,
    {{ coale_demeny_family('settings.family') }} as family,
    spans.years_apart,
    spans.is_decade,
    -- A smoothing may close a census at a lower age.
    {% for name in ['first', 'second'] %}
        spans.{{ name }}_from,
        case when totals.{{ name }}_open_age < spans.{{ name }}_to then totals.{{ name }}_open_age else spans.{{ name }}_to end
            as {{ name }}_to,
    {% endfor %}
    ln(totals.second_total / totals.first_total) / spans.years_apart as growth_rate,
    -- Census days differ by some weeks. This moves the later count to ten years exactly, at the rate of growth.
    exp(growth_rate * (10 - spans.years_apart)) as date_factor
from {{ ref('census_spans') }} as spans
inner join totals on spans.population_id = totals.population_id
inner join {{ ref('populations') }} as populations on spans.population_id = populations.population_id
inner join settings on spans.population_id = settings.population_id
where least(totals.first_total, totals.second_total) > 0
