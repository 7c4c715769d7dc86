-- Tables of deaths as recorded that lack a correction of over half a year which their fellows have: a sum lacks that of
-- its parts, and a sex that of both sexes together. A completeness or child mortality of their own is an answer.
with

corrections as (
    select
        choices.population_id,
        recorded.e0 - corrected.e0 as years
    from {{ ref('death_rate_choices') }} as choices
    inner join {{ ref('observed_levels') }} as corrected on choices.table_id = corrected.table_id
    inner join {{ ref('observed_levels') }} as recorded
        on
            choices.population_id = recorded.population_id
            and recorded.method = 'death_rates' and recorded.variant = 'recorded'
    where choices.set_aside_as is null and choices.variant != 'recorded'
),

lacking as (
    select
        parts.total_id as population_id,
        'its parts' as fellows,
        sum(parts.share * corrections.years) as years
    from {{ ref('summed_parts') }} as parts
    inner join corrections on parts.population_id = corrections.population_id
    group by parts.total_id
    union all
    select
        each_sex.population_id,
        'both sexes together' as fellows,
        corrections.years
    from corrections
    inner join {{ ref('populations') }} as together on corrections.population_id = together.population_id
    inner join {{ ref('populations') }} as each_sex on together.sexes_id = each_sex.sexes_id
    where together.sex = 'both' and each_sex.sex != 'both'
)

select
    choices.table_id,
    lacking.*
from lacking
inner join {{ ref('death_rate_choices') }} as choices on lacking.population_id = choices.population_id
anti join {{ ref('chosen_completeness') }} as chosen on lacking.population_id = chosen.population_id
anti join {{ ref('splices') }} as splices on lacking.population_id = splices.population_id
where choices.set_aside_as is null and lacking.years > 0.5e0
qualify row_number() over (partition by choices.table_id order by lacking.years desc, lacking.fellows asc) = 1
