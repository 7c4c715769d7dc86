-- The age ratio of a group is its count over the mean of its two neighbours, and the sex ratio is males for each 100
-- females (Shukla 1984, chapter II).
with

counts as (
    select
        grouped.*,
        populations.sexes_id,
        populations.sex
    from {{ ref('age_ratios__eligible') }} as eligible
    inner join {{ ref('age_groupings') }} as grouped on eligible.population_id = grouped.population_id
    inner join {{ ref('populations') }} as populations on eligible.population_id = populations.population_id
    where eligible.obstacle is null
),

surrounded as (
    select
        *,
        case
            when lead(age) over by_age - lag(age) over by_age = 10
                then lag(population) over by_age + lead(population) over by_age
        end as neighbours,
        max(case when sex = 'male' then population end) over across_sexes as males,
        max(case when sex = 'female' then population end) over across_sexes as females
    from counts
    window
        by_age as (partition by population_id, grouping_start order by age),
        across_sexes as (partition by sexes_id, age)
)

select
    population_id,
    sexes_id,
    sex,
    grouping_start,
    {{ grouping_label('grouping_start') }} as age_grouping,
    age,
    population,
    200 * population / nullif(neighbours, 0) as age_ratio,
    100 * males / nullif(females, 0) as sex_ratio,
    100 * males / nullif(males + females, 0) as masculinity_proportion,
    100 * (males - females) / nullif(males + females, 0) as percent_excess_males
from surrounded
