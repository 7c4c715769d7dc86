-- How far each population's causes can be trusted: how many deaths lie behind them, and what part of all they are.
with

certified as (
    select
        population_id,
        sum(deaths) as certified_deaths,
        sum(case when is_ill_defined then deaths else 0 end) / sum(deaths) as ill_defined_share
    from {{ ref('input_causes') }}
    group by population_id
),

deaths as (
    select
        population_id,
        sum(deaths) as all_deaths,
        count(counted_deaths) > 0 as is_counted
    from {{ ref('deaths_by_age') }}
    where population_id in (select certified.population_id from certified)
    group by population_id
),

covered as (
    select
        certified.*,
        tables.first_age,
        tables.open_age,
        tables.ill_defined_causes,
        open_groups.lx / 1e5 as share_reaching_open_age,
        -- Deaths from rates are one year's, and the causes of a longer period may be any number of years'.
        case
            when deaths.is_counted or tables.period_start = tables.period_end
                then certified.certified_deaths / nullif(deaths.all_deaths, 0)
        end as share_of_all_deaths
    from certified
    inner join {{ ref('analysed_tables') }} as tables on certified.population_id = tables.population_id
    inner join {{ ref('analysed_table_ages') }} as open_groups
        on certified.population_id = open_groups.population_id and open_groups.age_width is null
    left join deaths on certified.population_id = deaths.population_id
)

select
    *,
    case
        when coalesce(share_of_all_deaths, 0) < 0.9
            then concat(
                {{ message_text('The causes rest on {certified_deaths:0} deaths,') }},
                case
                    when share_of_all_deaths is null then ' an unknown part of all.'
                    else concat(' ', {{ message_text('{100 * share_of_all_deaths:0}% of all.') }})
                end,
                ' Certified deaths are not a fair sample of all deaths: most are from hospitals and towns. Unless',
                ' these were sampled at random, the shares may be far from the truth.'
            )
    end as sample_note,
    case
        when first_age > 0 then 'The life table starts above age 0, so only the risk from 30 to 70 is given.'
        when share_reaching_open_age > 1e0 / 3
            then {{ message_text('{100 * share_reaching_open_age:0}% reach the open group at {open_age}, in which nobody
                is taken to age, so years_gained is too high for the causes of old age.') }}
    end as table_note
from covered
