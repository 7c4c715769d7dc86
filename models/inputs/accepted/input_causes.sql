-- Deaths of every cause in every band from age 0; a cause without a row has none. What a total leaves over is `other`.
-- Deaths of unstated age are spread within their cause, since old people would otherwise die of perinatal causes.
with

accepted as (
    select
        population_id,
        cast(keyed.age as int) as age,
        cause,
        deaths,
        {{ is_all_causes('cause') }} as is_total,
        coalesce(max(case when lower(cause) = 'other' then cause end) over (partition by population_id), 'other')
            as other_cause
    from ({{ accepted_rows('keyed_causes') }}) as keyed
    where population_id not in (select errors.population_id from {{ ref('cause_input_problems') }} as errors)
),

with_remainders as (
    select
        population_id,
        age,
        cause,
        deaths
    from accepted
    where not is_total
    union all
    select
        population_id,
        age,
        other_cause as cause,
        sum(case when is_total then accepted.deaths else -accepted.deaths end) as deaths
    from accepted
    group by population_id, age, other_cause
    having sum(case when is_total then accepted.deaths else -accepted.deaths end) > 1e-6
),

cells as (
    select
        population_id,
        age,
        cause,
        sum(deaths) as deaths
    from with_remainders
    group by population_id, age, cause
),

causes as (
    select
        population_id,
        cause,
        coalesce(sum(case when age is not null then deaths end), 0) as stated,
        coalesce(sum(case when age is null then deaths end), 0) as unstated
    from cells
    group by population_id, cause
),

bands as (
    select
        population_id,
        age,
        sum(deaths) / nullif(sum(sum(deaths)) over (partition by population_id), 0) as share_of_deaths
    from (
        select
            population_id,
            age,
            deaths
        from cells
        where age is not null
        union all
        select distinct
            population_id,
            0 as age,
            0e0 as deaths
        from cells
    ) as from_birth
    group by population_id, age
)

select
    bands.population_id,
    bands.age,
    causes.cause,
    -- A cause without any stated age follows all deaths.
    coalesce(cells.deaths, 0)
    + causes.unstated * coalesce(coalesce(cells.deaths, 0) / nullif(causes.stated, 0), bands.share_of_deaths) as deaths,
    regexp_extract(
        lower(causes.cause), '(ill.?defined|symptoms|r00|^(chapter )?xviii|^unknown|^not (known|stated))', 1
    ) != ''
    -- Such as ill-defined heart disease.
    and regexp_extract(lower(causes.cause), '(heart|neoplasm|cancer|infection)', 1) = '' as is_ill_defined
from bands
inner join causes on bands.population_id = causes.population_id
left join cells
    on bands.population_id = cells.population_id and bands.age = cells.age and causes.cause = cells.cause
