-- Deaths by age over `years`, with those of unstated age spread pro rata. The checks allow empty rows only at the top.
select
    keyed.population_id,
    cast(keyed.age as int) as age,
    case when keyed.age < totals.last_filled_age then cast(keyed.age_width as int) end as age_width,
    {{ pro_rata('keyed.deaths', 'totals.stated_deaths', 'totals.unstated_deaths') }} as deaths,
    {{ pro_rata('keyed.population', 'totals.stated_population', 'totals.unstated_population') }} as population,
    totals.years,
    keyed.file,
    keyed.row_number
from ({{ accepted_rows('keyed_deaths') }}) as keyed
inner join {{ ref('death_totals') }} as totals on keyed.population_id = totals.population_id
where
    keyed.age is not null and keyed.deaths is not null
    and (keyed.population is not null or totals.stated_population is null)
