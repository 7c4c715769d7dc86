-- The two censuses of each pair, with the smoothing that the pair's setting asks of each.
with

settings as ({{ settings_for(ref('census_pairs'), ['census_smoothing']) }})

{% for census_id, procedure in [('first_census_id', 'census_1961'), ('second_census_id', 'census_1971')] %}
    select
        pairs.population_id,
        {{ loop.index }} as census,
        pairs.{{ census_id }} as census_id,
        case
            when settings.census_smoothing = 'census_1961_1971' then '{{ procedure }}'
            else nullif(settings.census_smoothing, 'none')
        end as method
    from {{ ref('census_pairs') }} as pairs
    inner join settings on pairs.population_id = settings.population_id
    {{ 'union all' if not loop.last }}
{% endfor %}
