-- Natural increase under each growth rule: as recorded, by the slope test and by the birth-rate test.
with

packed as (
    select
        population_id,
        variant,
        max(graduated.counted_increase) as counted_increase,
        {% for column in ['population_percent', 'mx', 'growth', 'observed_growth'] %}
            {{ ordered_list(column, 'age') }} as {{ column }}_by_age,
        {% endfor %}
        sum(population_percent * mx) / 100 as recorded_death_rate
    from {{ ref('graduated_growth') }} as graduated
    group by population_id, variant
),

childhood as (
    select
        population_id,
        sum(case when age < 5 then person_years end) / 1e5 as childhood_years,
        max(case when age = 5 then lx end) / 1e5 as survival_to_5
    from {{ ref('bennett_horiuchi_recorded_tables') }}
    group by population_id
),

growth_rules as (
    {% for rule in ['recorded', 'slope_test', 'birth_rate_test'] %}
        select '{{ rule }}' as growth_rule
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

trials as (
    select
        packed.*,
        growth_rules.growth_rule,
        childhood.childhood_years,
        childhood.survival_to_5,
        assumptions.open_group_rounds,
        -- Bhat balances females on the birth rate from ages 0-14, and males on its mean with that from 0-9.
        {{ by_sex('assumptions.sex', '0.5e0', '1e0') }} as weight_of_0_14,
        coalesce(
            assumptions.recorded_increase,
            packed.counted_increase,
            assumptions.recorded_birth_rate - packed.recorded_death_rate
        ) as recorded_increase
    from packed
    inner join childhood on packed.population_id = childhood.population_id
    inner join {{ ref('bennett_horiuchi_assumptions') }} as assumptions
        on packed.population_id = assumptions.population_id
    cross join growth_rules
),

searched as (
    select
        *,
        bennett_horiuchi_search(
            growth_rule, recorded_increase, population_percent_by_age, mx_by_age, growth_by_age, observed_growth_by_age,
            childhood_years, survival_to_5, weight_of_0_14, open_group_rounds
        ) as found
    from trials
    where growth_rule != 'recorded' or recorded_increase is not null
)

select
    {{ id_of(['population_id', 'variant', 'growth_rule']) }} as estimate_id,
    population_id,
    variant,
    growth_rule,
    recorded_increase,
    recorded_death_rate,
    childhood_years,
    survival_to_5,
    found.natural_increase,
    found.open_group_completeness
from searched
