-- The smoothing of India's 1961 census (Shukla 1984, chapter III): single years 0-69 and 70+, before any repair.
{% set decay = 0.65 %}
with

counts as ({{ rows_to_smooth(ref('input_population'), ['census_1961']) }}),

-- An eleven-year moving average, which does not fit below age 5.
averaged as (
    select
        population_id,
        age,
        case
            when age < 5 then population
            else avg(population) over (partition by population_id order by age rows between 5 preceding and 5 following)
        end as population
    from counts
),

-- The groups 3-7, 8-12, ..., 68-72.
regrouped as (
    select
        population_id,
        min(averaged.age) as age,
        sum(population) as total
    from averaged
    where averaged.age between 3 and 72
    group by population_id, {{ five_year_group('(averaged.age - 3)') }}
),

smoothed_groups as (
    select
        population_id,
        age,
        coalesce({{ one_two_one('total', '(partition by population_id order by age)') }}, total) as population
    from regrouped
),

split as ({{ split_by_multipliers('smoothed_groups', ['osculatory']) }}),

anchors as (
    select
        {% for age in [8, 9, 63, 64, 66, 67] %}
            max(case when age = {{ age }} then population end) as at_{{ age }},
        {% endfor %}
        population_id
    from split
    group by population_id
),

counted_ends as (
    select
        population_id,
        sum(case when age <= 7 then population end) as counted_0_to_7,
        sum(case when age = 8 then population end) as counted_at_8,
        sum(case when age >= 68 then population end) as counted_from_68,
        sum(case when age >= 70 then population end) as counted_from_70
    from counts
    group by population_id
),

-- Ages 0-7 follow Hardy's curve A + Hx + B 0.65^x through ages 8 and 9: the line through them, plus B times a bend.
bends as (
    select
        age,
        {{ 'power(%se0, age) - power(%se0, 8) * (1 + (age - 8) * (%se0 - 1))' | format(decay, decay, decay) }} as bend
    from {{ whole_numbers('age', 0, 7) }} as childhood
),

all_bends as (select sum(bend) as total from bends),

ends as (
    select
        anchors.*,
        counted_ends.counted_from_68,
        -- The second difference stays at its mean over ages 63-67.
        (at_67 - at_66 - at_64 + at_63) / 3 as second_difference,
        2 * at_67 - at_66 + second_difference as at_68,
        2 * at_68 - at_67 + second_difference as at_69,
        -- The children share their own count and half the excess at age 8. B makes the curve add up to that.
        counted_0_to_7 + (counted_at_8 - at_8) / 2 as children,
        (children - 8 * at_8 + 36 * (at_9 - at_8)) / all_bends.total as curvature
    from anchors
    inner join counted_ends on anchors.population_id = counted_ends.population_id
    cross join all_bends
)

select
    counts.population_id,
    counts.age,
    case when counts.age = 70 then counted_ends.counted_from_70 else counts.population end as counted,
    case
        when counts.age <= 7 then at_8 + (counts.age - 8) * (at_9 - at_8) + ends.curvature * bends.bend
        when counts.age <= 67 then split.population
        when counts.age = 68 then at_68
        when counts.age = 69 then at_69
        else ends.counted_from_68 - at_68 - at_69
    end as population,
    ends.curvature
from counts
inner join ends on counts.population_id = ends.population_id
inner join counted_ends on counts.population_id = counted_ends.population_id
left join bends on counts.age = bends.age
left join split on {{ same('counts', 'split', ['population_id', 'age']) }}
where counts.age <= 70
