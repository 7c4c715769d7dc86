{#
    True where a warning about a table's population is about that table. Estimates of completeness make `adjusted`,
    and smoothing cannot mend deaths that are wrong.
#}
{% macro warning_concerns(warning, table) -%}
    (
        {{ warning }}.method is null
        or ({{ warning }}.method = {{ table }}.method and coalesce({{ warning }}.variant, {{ table }}.variant) = {{ table }}.variant)
        or ({{ warning }}.method in ('bennett_horiuchi', 'ggb', 'seg', 'ggb_seg') and {{ table }}.variant = 'adjusted')
        or ({{ warning }}.method = 'two_censuses' and {{ table }}.method in {{ census_only_methods() }})
        or ({{ warning }}.code like 'child_mortality_%_anchor' and {{ table }}.method in {{ child_mortality_methods() }})
        or ({{ table }}.method = 'small_area' and {{ warning }}.code in (
            'years_missing', 'years_assumed', 'population_out_of_date', 'deaths_missed', 'deaths_by_place_of_death',
            'one_sex_missed', 'deaths_of_larger_area', 'ages_heaped', 'child_deaths_missed', 'deaths_may_be_missed',
            'residence_in_doubt', 'rates_high_at_all_ages', 'mortality_above_expected', 'child_deaths_low',
            'old_ages_overstated', 'infant_deaths_missed', 'child_deaths_high', 'correction_overshoots',
            'children_not_adjusted', 'population_of_other_year', 'part_not_quotable', 'old_deaths_missed', 'ages_raised_to_60',
            'unlike_its_siblings'
        ))
    )
{%- endmacro %}
