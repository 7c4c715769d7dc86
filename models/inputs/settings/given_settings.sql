-- The rows of the settings table, with standard keys (null where a row is not limited) and any fault.
with

written as ({{ raw_input('settings') }}),

cleaned as ({{ with_clean_keys('written') }}),

catalogued as (
    select
        {% for key in given_keys() %}
            cleaned.clean_{{ key }} as {{ key }},
        {% endfor %}
        cleaned.period_start,
        cleaned.period_end,
        lower(cleaned.setting) as setting,
        case when catalogue.allowed_values = 'text' then cleaned.value else lower(cleaned.value) end as value,
        try_cast(cleaned.value as double) as amount,
        catalogue.allowed_values,
        catalogue.minimum,
        catalogue.maximum,
        cleaned.file,
        cleaned.row_number
    from cleaned
    left join {{ ref('setting_catalogue') }} as catalogue on lower(cleaned.setting) = catalogue.setting
)

select
    *,
    {{ id_of(given_keys() + ['setting', 'value']) }} as setting_id,
    coalesce(case allowed_values
        when 'text' then value is not null
        when 'number' then amount between minimum and maximum
        when 'integer' then amount between minimum and maximum and amount = floor(amount)
        else instr(value, '|') = 0 and instr(concat('|', allowed_values, '|'), concat('|', value, '|')) > 0
    end and allowed_values is not null and value is not null, false) as is_valid,
    -- More keys win. Among as many, the narrower kind of key does.
    {% for key in ['dataset', 'sex', 'residence', 'period', 'parent_area', 'area', 'scenario'] %}
        {{ '+' if not loop.first }} case when {{ key }} is null then 0 else {{ 1000 + 2 ** loop.index0 }} end
    {% endfor %}
        as specificity
from catalogued
