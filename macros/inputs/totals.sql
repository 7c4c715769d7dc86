{# The input tables of counts, each with the columns that its model summed_<table> gives. #}
{% macro summed_tables() %}
    {{ return({
        'population': ['age', 'age_width', 'population', 'source', 'census_date', 'new_sample'],
        'deaths': ['age', 'age_width', 'deaths', 'population', 'years'],
        'migration': ['age', 'age_width', 'net_migrants', 'kind'],
        'children': ['mother_age', 'women', 'children_ever_born', 'children_dead', 'census_date']
    }) }}
{% endmacro %}

{# A total has no keys as written. Its id stands in for them, and joins its rows to input_owners. #}
{% macro keys_of_total(total_id, prefix='') -%}
    {%- for key in given_keys() -%}
        {{ "concat('total ', " ~ total_id ~ ")" if key == 'area' else "''" }} as {{ prefix }}{{ key }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# Rows of `parts` under the keys of a total that they belong to, as its `piece`. `changes` gives those keys as SQL. #}
{% macro as_pieces(parts, piece, changes, condition) -%}
    select *, {{ base_id() }} as base_id
    from (
        select
            input_table,
            {%- for key in ['dataset', 'parent_area', 'area', 'residence', 'period', 'period_start', 'period_end', 'sex',
                'area_code', 'area_count'] %}
            {{ changes.get(key, key) }} as {{ key }},
            {%- endfor %}
            cast({{ piece }} as string) as piece,
            part_base_id, is_census, add_totals, pool_years, lacks
        from {{ parts }}
        where is_made and is_summable and {{ condition }}
    ) as rekeyed
{%- endmacro %}

{#
    The rows of `earlier`, and those of `pieces` whose total is not there yet. `wanted` has each total's base_id and
    input_table with every piece that it needs. A total that lacks one is not made, unless `even_if_lacking`
    and its population has no other input that it could spoil.
#}
{% macro with_totals(earlier, pieces, wanted, even_if_lacking=false) -%}
    {%- set columns = 'input_table, dataset, parent_area, area, residence, period, period_start, period_end, sex,
        area_code, area_count, base_id, part_base_id, is_census, add_totals, pool_years' -%}
    select {{ columns }}, is_summable, is_sum, lacks, is_made from {{ earlier }}
    union all
    select {{ columns }}, true as is_summable, true as is_sum, coalesce(gaps.missing, lacks) as lacks,
        gaps.missing is null
        {%- if even_if_lacking %} or base_id not in (select given.base_id from {{ earlier }} as given){% endif %} as is_made
    from {{ pieces }} as pieces
    left join (
        select input_table, base_id, {{ ordered_text('piece', ', ', 'piece') }} as missing
        from (
            select input_table, base_id, piece from {{ wanted }}
            except
            select input_table, base_id, piece from {{ pieces }}
        ) as absent
        group by input_table, base_id
    ) as gaps using (input_table, base_id)
    where not exists (
        select 1 from {{ earlier }} as given
        where given.is_made and given.base_id = pieces.base_id and pieces.input_table in (
            given.input_table, case when given.input_table in ('death_rates', 'life_tables') then 'deaths' end
        )
    )
{%- endmacro %}

{# A sum in which no bad cell can hide: a negative or empty one comes through as it is, for the checks to find. #}
{% macro checked_sum(value, signed=false) -%}
    case
        {%- if not signed %}
        when min({{ value }}) < 0 then min({{ value }})
        {%- endif %}
        when count({{ value }}) = count(*) or max(age) is null then sum({{ value }})
    end
{%- endmacro %}

{# The columns that close a row of summed total_cells: any fault of a cell, and where that cell or the first one is. #}
{% macro faults_of_cells() -%}
    coalesce(max(unreadable), max(case when times > 1 then 'one part of this sum has the row twice' end)) as unreadable,
    {%- set order = 'case when total_cells.unreadable is null and times = 1 then 1e12 else 0 end + total_cells.row_number' %}
    min_by(file, {{ order }}) as file,
    min_by(row_number, {{ order }}) as row_number
{%- endmacro %}

{# The width of a summed group, if each part confirmed its own. #}
{% macro confirmed_width() -%}
    case when count(age_width) = count(*) then sum(age_width) / count(distinct part_base_id) end
{%- endmacro %}
