-- Deaths added up, with the population that gives their person-years over the years that the sum covers.
with

cells as (
    select
        *,
        coalesce(max(years) over (partition by total_id, part_base_id), 1e0) as part_years
    from {{ ref('total_cells') }}
    where input_table = 'deaths'
),

periods as (
    select
        total_id,
        max(part_years) as longest,
        min(part_years) as shortest,
        count(years) > 0 as is_stated
    from cells
    group by total_id, part_year
),

spans as (
    select
        total_id,
        sum(longest) as total_years,
        max(is_stated) or count(*) > 1 as is_stated,
        min(longest = shortest) as parts_agree
    from periods
    group by total_id
)

select
    total_cells.total_id,
    age,
    {{ confirmed_width() }} as age_width,
    -- Without their own populations, parts that cover different years are first brought to the same.
    case
        when min(parts_agree) or count(total_cells.population) > 0 then {{ checked_sum('total_cells.deaths') }}
        else {{ checked_sum('total_cells.deaths / part_years') }} * max(total_years / year_count)
    end as deaths,
    {{ checked_sum('total_cells.population * part_years') }} / max(total_years) as population,
    max(case when is_stated then total_years end) as years,
    {{ faults_of_cells() }}
from cells as total_cells
inner join spans on total_cells.total_id = spans.total_id
group by total_cells.total_id, age
