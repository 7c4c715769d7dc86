-- Malaker and Guha Roy (1990), Tables B to F and the projected figures of the text.
with

populations as (
    select * from {{ ref('populations') }}
    where dataset = 'malaker_guha_roy_1990'
),

built as (
    {% for name in ['a', 'b'] %}
        select
            population_id,
            '{{ name }}' as measure,
            trend_{{ name }} as computed
        from {{ ref('brass_periods') }}
        union all
    {% endfor %}
    select
        population_id,
        'infant_mortality_per_1000' as measure,
        rate as computed
    from {{ ref('brass_infant_mortality') }}
    where is_as_published
    union all
    select
        population_id,
        'qx' as measure,
        model_qx as computed
    from {{ ref('brass_probabilities') }}
    where is_as_published and age = 1
),

figures as (
    select
        populations.period,
        populations.sex,
        built.measure,
        built.computed
    from built
    inner join populations on built.population_id = populations.population_id
    union all
    select
        populations.period,
        'both' as sex,
        'infant_mortality_per_1000' as measure,
        infants.both_sexes_rate as computed
    from {{ ref('brass_infant_mortality') }} as infants
    inner join populations on infants.population_id = populations.population_id
    where infants.is_as_published and populations.sex = 'male'
    union all
    select
        period,
        sex,
        'ex' as measure,
        e0 as computed
    from {{ ref('life_expectancy') }}
    where dataset = 'malaker_guha_roy_1990' and method = 'brass_relational' and variant = 'as_published'
),

last_decades as (
    select
        age,
        max(case when period = '1971-81' then qx end) as last_qx,
        round(last_qx / max(case when period = '1961-71' then qx end), 2) as ten_year_ratio
    from {{ ref('malaker_guha_roy_1990_life_tables') }}
    where sex = 'male'
    group by age
)

select
    'malaker_guha_roy_1990' as dataset,
    printed.source_table,
    printed.area,
    printed.period,
    printed.sex,
    printed.age,
    printed.measure,
    printed.value as published,
    figures.computed,
    case
        when printed.source_table = 'Table B' then 0.00005e0
        when printed.source_table = 'Table C' then 0.05e0
        when printed.source_table = 'Table E' then 0.0002e0
        when printed.measure = 'ex' then case when printed.sex = 'male' then 0.05e0 else 0.8e0 end
        else 0.01e0
    end as tolerance,
    case
        when printed.source_table = 'Table B' then 'fitted_to_results'
        when printed.measure in ('qx', 'ex') and printed.period in ('1981-91', '1991-2001') then 'printed_intermediate'
        else 'inputs'
    end as basis,
    case
        when printed.source_table = 'Table E' and printed.sex = 'male' and printed.period in ('1981-91', '1991-2001')
            then 'The printed q(1-4) belongs to a lower infant mortality than the text or Table 5 gives'
    end as not_reproducible,
    case
        when printed.source_table = 'Table B'
            then 'The trend through Table B itself: the official tables that it was fitted to are not printed'
        when basis = 'printed_intermediate' then 'From the q(0) of Tables 5 and 10'
    end as note
from {{ ref('malaker_guha_roy_1990_figures') }} as printed
left join figures on {{ same('printed', 'figures', ['period', 'sex', 'measure']) }}
union all
select
    'malaker_guha_roy_1990' as dataset,
    'Table F' as source_table,
    trials.area,
    trials.period,
    trials.sex,
    trials.age,
    concat('qx_per_100000_trial_', trials.trial) as measure,
    trials.qx_per_100000 as published,
    1e5 * {{ proportional_qx('last_qx', 'ten_year_ratio', 'ratio_shift',
        "case when trials.period = '1981-91' then 1 else 2 end") }} as computed,
    1e0 as tolerance,
    'printed_intermediate' as basis,
    case
        when trials.age = 35 then 'The authors took the ratio 0.6853 as 0.68'
        when trials.age = 75 then 'The authors took the ratio 0.7859 as 0.78'
    end as not_reproducible,
    'From the printed q of 1961-71 and 1971-81' as note
from {{ ref('malaker_guha_roy_1990_trials') }} as trials
left join last_decades on trials.age = last_decades.age
