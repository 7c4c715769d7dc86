-- How this file was built: when, from which files, and under which settings.
with

hashed_files as (
    select concat(file, ' (', input_table, ', sha256 ', sha256, ')') as label
    from ({{ raw_input('input_files') }}) as hashed
),

files as (
    select label from hashed_files
    union distinct
    select keyed.file as label
    from {{ ref('input_keys') }} as keyed
    where not exists (select 1 from hashed_files)
),

given as (select * from {{ ref('given_settings') }}),

in_force as (
    select concat(catalogue.setting, '=', catalogue.default_value) as label
    from {{ ref('setting_catalogue') }} as catalogue
    where
        catalogue.default_value is not null and catalogue.setting not in (
            select given.setting from given
            where given.is_valid and given.specificity = 0
        )
    union distinct
    select
        concat(
            setting, '=', value,
            case when specificity > 0 then concat(' for ', concat_ws(', ', {{ given_keys() | join(', ') }})) else '' end
        ) as label
    from given
    where is_valid
)

select
    '{{ var("lifetab_version") }}' as product_version,
    {{ var("lifetab_format_version") }} as format_version,
    this_run.built_at,
    (select {{ ordered_text('label', '; ', 'label') }} from files) as input_files,
    (select {{ ordered_text('label', '; ', 'label') }} from in_force) as settings
from {{ source('run', 'this_run') }} as this_run
