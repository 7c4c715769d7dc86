-- Each five-year cohort of the first census, and its survivors ten years older in the second. Every closed group of
-- either census is used; the oldest cohort is open.
with

periods as (
    select
        *,
        greatest(first_from, second_from - 10) as first_age,
        least(first_to, second_to - 10) as open_age
    from {{ ref('intercensal_periods') }}
    where is_decade and first_to > second_from - 10 and second_to - 10 > first_from
),

pairs as (select * from {{ ref('census_pairs') }}),

counts as (
    {% for census, name in [(1, 'first'), (2, 'second')] %}
        select
            pairs.population_id,
            {{ census }} as census,
            counted.age,
            counted.stated_population as counted,
            0e0 as corrected
        from pairs
        inner join {{ ref('input_population') }} as counted on pairs.{{ name }}_census_id = counted.population_id
        union all
    {% endfor %}
    select
        population_id,
        census,
        age,
        0e0 as counted,
        population as corrected
    from {{ ref('corrected_censuses') }}
),

aligned as (
    select
        counts.*,
        periods.open_age,
        periods.date_factor,
        {{ five_year_group('(counts.age - 10 * (counts.census - 1))', 'periods.open_age') }} as cohort_age
    from counts
    inner join periods on counts.population_id = periods.population_id
    where counts.age - 10 * (counts.census - 1) >= periods.first_age
)

select
    population_id,
    cohort_age as age,
    case when cohort_age < open_age then 5 end as age_width,
    sum(case when census = 1 then counted end) as first_population,
    sum(case when census = 2 then counted end) as second_population,
    second_population / nullif(first_population, 0) as survival_ratio,
    sum(case when census = 2 then corrected * date_factor end)
    / nullif(sum(case when census = 1 then corrected end), 0) as corrected_ratio
from aligned
group by population_id, cohort_age, open_age
