-- The deaths behind each population's rates, where its people are known.
-- Where the recommended table is the counted deaths, plain or smoothed, they are those, corrected and
-- benchmarked as the table is.
-- Otherwise they are the table's rates times the people, on the ages that the two share.
with

tables as (
    select
        population_id,
        table_id,
        first_age,
        completeness,
        adjust_from_age,
        is_benchmarked,
        method in ('death_rates', 'small_area') as rests_on_deaths,
        rests_on_deaths and source_variant in ('recorded', 'adjusted') as follows_deaths
    from {{ ref('analysed_tables') }}
),

bounds as (
    select
        people.population_id,
        people.age,
        people.person_years_above,
        case when tables.rests_on_deaths then people.counted_above end as counted_above,
        tables.first_age,
        case when people.age >= tables.adjust_from_age then tables.completeness end as completeness,
        tables.follows_deaths and people.counted_above is not null as follows_deaths,
        case when tables.is_benchmarked then ages.mx / nullif(unscaled.mx, 0) end as benchmark_factor,
        ages.lx,
        ages.person_years_above as table_years_above
    from {{ ref('people_by_age') }} as people
    inner join tables on people.population_id = tables.population_id
    left join {{ ref('all_table_ages') }} as ages on tables.table_id = ages.table_id and people.age = ages.age
    left join {{ ref('benchmark_ages') }} as unscaled
        on people.population_id = unscaled.population_id and people.age = unscaled.age
    where ages.age is not null or (tables.follows_deaths and people.counted_above is not null)
),

age_groups as (
    select
        *,
        (lead(age) over ages) - age as age_width,
        {{ within_group('person_years_above') }} as person_years,
        {{ within_group('counted_above') }} as counted_deaths,
        {{ within_group('lx') }} / nullif({{ within_group('table_years_above') }}, 0) as table_rate,
        first_value(age) over ages as youngest_age,
        first_value(person_years_above) over ages as all_person_years
    from bounds
    window ages as (partition by population_id order by age)
),

corrected as (
    select
        *,
        case
            when follows_deaths then counted_deaths / coalesce(completeness, 1) * coalesce(benchmark_factor, 1)
            else table_rate * person_years
        end as deaths
    from age_groups
    where youngest_age <= first_age and all_person_years > 0
)

select
    population_id,
    age,
    age_width,
    deaths,
    counted_deaths,
    {{ sum_above('deaths', 'population_id') }} as deaths_above,
    counted_above,
    person_years_above,
    -- A group with nobody in it has no rate, and is merged with the one below; the youngest, with the one above.
    age = youngest_age
    or (person_years > 1e-12 * all_person_years and person_years_above < (1 - 1e-12) * all_person_years) as starts_rate
from corrected
