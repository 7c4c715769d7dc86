{#
    Each cause's share of the deaths in each group of a relation with population_id, age and age_width.
    A group takes the shares of the band that holds it. Where it meets several bands, each weighs as much as its deaths
    in the group. Those of the open band are taken to span 15 years.
#}
{% macro cause_shares(age_groups) -%}
    select population_id, age, cause, sum(weight * share) / sum(weight) as share
    from (
        select
            age_groups.population_id,
            age_groups.age,
            bands.cause,
            bands.share,
            -- A band without deaths has borrowed its shares, which count only where there are no others.
            greatest(bands.band_deaths, 1e-12)
            * least(1e0, 1e0 * {{ years_in_common('bands', 'age_groups') }} / coalesce(bands.next_age - bands.age, 15))
                as weight
        from {{ age_groups }} as age_groups
        inner join {{ ref('cause_bands') }} as bands
            on age_groups.population_id = bands.population_id and {{ band_meets_group('bands', 'age_groups') }}
    ) as meetings
    group by population_id, age, cause
{%- endmacro %}

{# True for the row that gives the deaths of all causes. #}
{% macro is_all_causes(cause) -%}
    (regexp_extract(
        lower({{ cause }}), '^(all|total|grand total)([ ,-]+(all[ -])?(causes?|deaths)( of deaths?)?)?( ?[(].*[)])?$', 1
    ) != '')
{%- endmacro %}
