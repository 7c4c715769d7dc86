-- Every table of every paper, with its cells counted by how far they are reproduced.
with

tables as (
    {% if with_papers() %}
        select * from {{ ref('paper_tables') }}
    {% else %}
        select
            {% for column in ['paper', 'source_table', 'contents', 'role', 'reason'] %}
                cast(null as string) as {{ column }}{{ ',' if not loop.last }}
            {% endfor %}
        where false
    {% endif %}
),

cells as (
    select
        paper,
        {{ listed_table('source_table') }} as listed_table,
        case
            when status = 'failed' then 'failed'
            when basis = 'fitted_to_results' then 'fed_in'
            when status = 'not_reproducible' then 'not_reproducible'
            when basis = 'inputs' then 'from_inputs'
            else 'from_intermediates'
        end as kind
    from {{ ref('replication') }}
)

select
    tables.paper as dataset,
    tables.paper,
    tables.source_table,
    tables.contents,
    tables.role,
    cast(count(cells.kind) as int) as cells,
    {% for kind in ['from_inputs', 'from_intermediates', 'fed_in', 'not_reproducible', 'failed'] %}
        cast(count(case when cells.kind = '{{ kind }}' then 1 end) as int) as {{ kind }},
    {% endfor %}
    tables.reason
from tables
left join cells on tables.paper = cells.paper and tables.source_table = cells.listed_table
group by tables.paper, tables.source_table, tables.contents, tables.role, tables.reason
order by tables.paper, tables.source_table
