-- The rows of every sum's parts, each with the sum's age group that it falls in. Those are the groups that all
-- the parts share. Rows below the first of them are left out, as are mothers' groups that some part lacks.
{% set figures = {
    'age_width': 'double', 'population': 'double', 'source': 'string', 'census_date': 'string', 'new_sample': 'boolean',
    'deaths': 'double', 'years': 'double', 'net_migrants': 'double', 'kind': 'string', 'women': 'double',
    'children_ever_born': 'double', 'children_dead': 'double', 'children_surviving': 'double'
} %}
with

offered as (
    {% for table in summed_tables() %}
        {% set names = input_definition(table).columns | map(attribute='name') | list %}
        select
            parts.input_table,
            parts.total_id,
            parts.part_base_id,
            parts.part_year,
            parts.year_count,
            parts.part_sex != parts.sex as is_one_sex,
            parts.inherited,
            raw.{{ 'mother_age' if table == 'children' else 'age' }} as given_age,
            {% for name, type in figures.items() %}
                cast({{ 'raw.' ~ name if name in names else 'null' }} as {{ type }}) as {{ name }},
            {% endfor %}
            raw.unreadable,
            raw.file,
            raw.row_number
        from ({{ raw_input(table) }}) as raw
        inner join {{ ref('total_parts') }} as parts
            on
                parts.input_table = '{{ table }}'
                {% for key in given_keys() %}
                    and raw.{{ key }} = parts.written_{{ key }}
                {% endfor %}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

cells as (
    select
        *,
        {{ id_of(['input_table', 'total_id', 'kind']) }} as table_id,
        count(*) over (partition by input_table, total_id, part_base_id, kind, given_age, inherited) as times
    from offered
    qualify inherited = min(inherited) over (partition by input_table, total_id, part_base_id, kind, given_age)
),

ages as (
    select
        table_id,
        given_age,
        max(input_table) as input_table,
        count(distinct part_base_id) as part_count
    from cells
    group by table_id, given_age
),

sizes as (
    select
        table_id,
        count(distinct part_base_id) as part_count
    from cells
    group by table_id
),

age_groups as (
    select
        ages.table_id,
        ages.given_age,
        max(case when ages.part_count = sizes.part_count then ages.given_age end)
            over (partition by ages.table_id order by ages.given_age nulls first) as age
    from ages
    inner join sizes on ages.table_id = sizes.table_id
    where ages.part_count = sizes.part_count or ages.input_table != 'children'
)

select
    cells.*,
    age_groups.age
from cells
inner join age_groups
    on cells.table_id = age_groups.table_id and cells.given_age is not distinct from age_groups.given_age
where age_groups.age is not null or cells.given_age is null
