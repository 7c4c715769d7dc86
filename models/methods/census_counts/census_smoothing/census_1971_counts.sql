-- The smoothing of India's 1971 census (Shukla 1984, chapter III): single years 0-69 and 70+, before any repair.
with

requests as (
    select * from {{ ref('smoothing_requests') }}
    where method = 'census_1971' and obstacle is null
),

settings as ({{ settings_for('requests', numbers=['census_1971_undercount_factor']) }}),

counts as (
    select
        counted.population_id,
        counted.age,
        counted.population,
        requests.grouping_start,
        requests.last_single_year
    from {{ ref('input_population') }} as counted
    inner join requests on counted.population_id = requests.population_id
),

best_groups as (
    select
        population_id,
        min(counts.age) as age,
        sum(counts.population) as population
    from counts
    where counts.age between grouping_start and last_single_year
    group by population_id, {{ five_year_group('(counts.age - grouping_start)') }}
),

-- Grabill gives all but the two groups at each end.
grabill as ({{ split_by_multipliers('best_groups', ['grabill']) }}),

-- Sprague gives the first two, once the second is smoothed.
young_groups as (
    select
        population_id,
        age,
        case
            when row_number() over by_age = 2 then {{ one_two_one('best_groups.population', 'by_age') }}
            else best_groups.population
        end as population
    from best_groups
    window by_age as (partition by population_id order by age)
),

sprague as ({{ split_by_multipliers('young_groups', ['sprague']) }}),

-- Ages below the first group and above Grabill's reach keep their counts.
single_years as (
    select
        counts.population_id,
        counts.age,
        counts.population as counted,
        case
            when counts.age < counts.grouping_start or counts.age > counts.last_single_year - 10 then counts.population
            when counts.age < counts.grouping_start + 10 then sprague.population
            else grabill.population
        end * case when counts.age <= 1 then settings.census_1971_undercount_factor else 1 end as population
    from counts
    inner join settings on counts.population_id = settings.population_id
    left join grabill on {{ same('counts', 'grabill', ['population_id', 'age']) }}
    left join sprague on {{ same('counts', 'sprague', ['population_id', 'age']) }}
)

select
    population_id,
    min(single_years.age) as age,
    sum(counted) as counted,
    sum(population) as population
from single_years
group by population_id, least(single_years.age, 70)
