-- One row for each pair of censuses: its growth, and which methods its dates and age groups allow.
with

pairs as (select * from {{ ref('census_pairs') }}),

counts as (
    select
        *,
        min(case when age_width = 5 and age % 5 = 0 then age end)
            over (partition by population_id, census) as five_year_from
    from {{ ref('corrected_censuses') }}
),

-- Each census is in five-year groups over one span of ages. Whatever lies above the span counts as its open group.
spans as (
    select
        {% for census, name in [(1, 'first'), (2, 'second')] %}
            max(case when census = {{ census }} then five_year_from end) as {{ name }}_from,
            min(case when census = {{ census }} and age > five_year_from and coalesce(age_width, 0) != 5 then age end)
                as {{ name }}_to,
            sum(case when census = {{ census }} then population end) as {{ name }}_total,
        {% endfor %}
        population_id
    from counts
    group by population_id
),

settings as ({{ settings_for('pairs', texts=['family']) }})

select
    spans.*,
    populations.sex,
    {{ coale_demeny_family('settings.family') }} as family,
    pairs.years_apart,
    ln(case when least(spans.first_total, spans.second_total) > 0 then spans.second_total / spans.first_total end)
    / pairs.years_apart as growth_rate,
    abs(pairs.years_apart - 10) <= 0.25 as is_decade,
    -- Census days differ by some weeks. This moves the later count to ten years exactly, at the rate of growth.
    exp(growth_rate * (10 - pairs.years_apart)) as date_factor,
    coalesce(
        spans.first_from <= 10 and spans.second_from <= 10 and spans.first_to >= 50 and spans.second_to >= 50, false
    ) as has_five_year_groups,
    has_five_year_groups and spans.first_from = 0 and spans.first_to >= 60 and spans.second_to >= 70
        as has_twelve_cohorts,
    has_five_year_groups and growth_rate is not null as is_usable
from spans
inner join pairs on spans.population_id = pairs.population_id
inner join {{ ref('populations') }} as populations on spans.population_id = populations.population_id
inner join settings on spans.population_id = settings.population_id
