-- Settings rows that cannot be used. Each is reported once, however many populations it covers.
with

settings as (
    select
        *,
        cast(null as bigint) as population_id
    from {{ ref('given_settings') }}
),

unknown_names as (
    select
        settings.*,
        catalogue.setting as nearest
    from settings
    cross join {{ ref('setting_catalogue') }} as catalogue
    where settings.allowed_values is null
    qualify row_number() over (
        partition by settings.setting_id
        order by {{ edit_distance('settings.setting', 'catalogue.setting') }}, catalogue.setting
    ) = 1
),

contradicted as (
    select * from settings
    where setting_id in (
        select applied.setting_id from {{ ref('population_settings') }} as applied
        where applied.is_contradicted
    )
),

unmatched as (
    select * from settings
    where is_valid and not exists (
        select 1 from {{ ref('populations') }} as populations
        where
            {{ setting_covers('settings', 'populations') }}
            and (settings.scenario is null or settings.scenario = populations.scenario)
    )
)

{{ finding('error', 'unknown_setting', 'There is no setting "{setting}". Did you mean {nearest}?',
    'unknown_names', located=true) }}
union all
{{ finding('error', 'bad_setting',
    "The setting {setting} is \"{value}\". It must be {case allowed_values
        when 'number' then concat('a number from ', " ~ readable_text('minimum') ~ ", ' to ', " ~ readable_text('maximum') ~ ")
        when 'integer' then concat('a whole number from ', cast(minimum as int), ' to ', cast(maximum as int))
        when 'text' then 'given'
        else concat('one of ', replace(allowed_values, '|', ', ')) end}.",
    'settings', 'allowed_values is not null and not is_valid', located=true) }}
union all
{{ finding('error', 'bad_setting', 'The setting {setting} has two values for the same keys. Keep one.',
    'contradicted', located=true) }}
union all
{{ finding('warning', 'setting_unused',
    "The setting {setting} is limited to
    {concat_ws(', ', dataset, parent_area, area, residence, period, sex, scenario)},
    which matches no population. Check its keys.",
    'unmatched', 'specificity > 0', located=true) }}
