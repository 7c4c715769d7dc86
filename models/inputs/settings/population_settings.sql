-- The most specific settings row for each population and setting. Defaults are not listed.
with

covered as (
    select
        populations.population_id,
        settings.setting_id,
        settings.setting,
        settings.value,
        settings.is_valid,
        settings.specificity
    from {{ ref('given_settings') }} as settings
    inner join {{ ref('populations') }} as populations
        on
            {{ setting_covers('settings', 'populations') }}
            and (settings.scenario is null or settings.scenario = populations.scenario)
    qualify
        rank() over (partition by populations.population_id, settings.setting order by settings.specificity desc) = 1
)

select
    population_id,
    setting,
    min(covered.setting_id) as setting_id,
    min(covered.value) as value,
    min(covered.value) != max(covered.value) as is_contradicted,
    min(covered.is_valid) and not is_contradicted as is_valid
from covered
group by population_id, setting
