{#
    A model table between two levels is a mixture of them. Survivors and person-years mix linearly, so the mixture
    has exactly the e0 or child mortality that it was entered with, and no search is needed.
#}

{#
    Adds `level` and `share_of_next` to `entries`, which has model, family, sex, measure and entry.
    Both are null where the model has no such table.
#}
{% macro with_model_level(entries) -%}
    select
        entries.*,
        steps.level,
        (entries.entry - steps.at_level) / (steps.at_next_level - steps.at_level) as share_of_next
    from {{ entries }} as entries
    left join {{ ref('model_level_steps') }} as steps
        on {{ same('entries', 'steps', ['model', 'family', 'sex', 'measure']) }}
        and entries.entry >= steps.entry_from and entries.entry < steps.entry_below
{%- endmacro %}

{#
    The rows of `<model>__eligible`: where each population enters the model, by the first that it has of `figures`.
    `family` is an expression on model_families.
#}
{% macro model_eligibility(model, family, figures) -%}
    with entries as (
        select
            given.population_id,
            '{{ model }}' as model,
            {{ family }} as family,
            families.sex,
            case
                {%- for figure in figures %}
                when given.{{ figure }} is not null then '{{ {"e0": "e0", "under_five_q": "q5", "infant_q": "q1"}[figure] }}'
                {%- endfor %}
            end as measure,
            coalesce(given.{{ figures | join(', given.') }}) as entry
        from {{ ref('model_entries') }} as given
        inner join {{ ref('model_families') }} as families on given.population_id = families.population_id
    )

    select
        *,
        model as method,
        cast(null as string) as variant,
        case when level is null then 'outside_model_range' end as obstacle
    from ({{ with_model_level('entries') }}) as positions
{%- endmacro %}

{# The age groups of the table at each row of `positions`, a result of with_model_level. The radix is 1. #}
{% macro model_tables_at(positions) -%}
    select
        positions.*,
        levels.age,
        levels.age_width,
        {{ between_levels('levels.lx', 'levels.next_lx') }} as model_lx,
        {{ between_levels('levels.dx', 'levels.next_dx') }}
            / {{ between_levels('levels.lx', 'levels.next_lx') }} as model_qx,
        {{ between_levels('levels.years_of_dying', 'levels.next_years_of_dying') }}
            / {{ between_levels('levels.dx', 'levels.next_dx') }} as model_ax,
        {{ between_levels('levels.years_above', 'levels.next_years_above') }}
            / {{ between_levels('levels.lx', 'levels.next_lx') }} as model_ex
    from {{ positions }} as positions
    inner join {{ ref('model_levels') }} as levels
        on {{ same('positions', 'levels', ['model', 'family', 'sex', 'level']) }}
{%- endmacro %}

{% macro between_levels(at_level, at_next_level) -%}
    ({{ at_level }} + share_of_next * ({{ at_next_level }} - {{ at_level }}))
{%- endmacro %}

{# A measure and its entry as a user would write them. #}
{% macro entry_in_words(measure, entry) -%}
    case {{ measure }}
        when 'e0' then {{ message_text('An e0 of {' ~ entry ~ ':2}') }}
        when 'q1' then {{ message_text('Infant mortality of {1000 * ' ~ entry ~ ':1} per 1000') }}
        else {{ message_text('Under-five mortality of {1000 * ' ~ entry ~ ':1} per 1000') }}
    end
{%- endmacro %}
