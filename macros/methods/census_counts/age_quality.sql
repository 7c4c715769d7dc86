{# Formulas of Shukla (1984), chapter II, that the replication also applies to his printed figures. #}

{# A grouping is known by the age at which its first group starts: 2 is 2-6, 7-11 and so on. #}
{% macro grouping_label(grouping_start) -%}
    concat(cast({{ grouping_start }} as string), '-', cast({{ grouping_start }} + 4 as string))
{%- endmacro %}

{% macro joint_score(male_score, female_score, sex_ratio_score) -%}
    {{ male_score }} + {{ female_score }} + 3 * {{ sex_ratio_score }}
{%- endmacro %}

{# Every other group of a grouping holds the same five digits, which should have half of the blended population. #}
{% macro grouping_deviations(digits) -%}
    select population_id, grouping_start, abs(sum(blended_percent) - 50) as deviation_from_50
    from {{ digits }}
    inner join {{ whole_numbers('grouping_start', 0, 4) }} as starts
        on digit between grouping_start and grouping_start + 4
    group by population_id, grouping_start
{%- endmacro %}

{# Shukla's index of preference is the whole sum, 0 to 180. Myers' index as usually quoted is half of it. #}
{% macro myers_indices(digits) -%}
    select
        population_id,
        sum(abs(blended_percent - 10)) as index_of_preference,
        sum(abs(blended_percent - 10)) / 2 as myers
    from {{ digits }}
    group by population_id
{%- endmacro %}

{# The mean of the terms that meet a condition; null if one of them is. #}
{% macro mean_of_all(term, condition) -%}
    case when count({{ term }}) filter (where {{ condition }}) = count(*) filter (where {{ condition }})
        then avg({{ term }}) filter (where {{ condition }}) end
{%- endmacro %}
