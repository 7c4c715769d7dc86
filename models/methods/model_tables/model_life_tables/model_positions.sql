-- Where each population enters each system. Coale-Demeny and the UN tables have one parameter, and take e0 first.
-- The log-quadratic model starts from child mortality, and meets e0 with its second parameter.
with

entries as (
    {% for model, family, figures in [
        ('coale_demeny', 'families.coale_demeny_family', ['e0', 'under_five_q', 'infant_q']),
        ('un_1982', 'families.un_family', ['e0', 'under_five_q', 'infant_q']),
        ('log_quadratic', "'standard'", ['under_five_q', 'infant_q', 'e0'])
    ] %}
        select
            given.population_id,
            '{{ model }}' as model,
            {{ family }} as family,
            families.sex,
            case
                {% for figure in figures %}
                    when given.{{ figure }} is not null
                        then '{{ {"e0": "e0", "under_five_q": "q5", "infant_q": "q1"}[figure] }}'
                {% endfor %}
            end as measure,
            coalesce(given.{{ figures | join(', given.') }}) as entry
        from {{ ref('model_entries') }} as given
        inner join {{ ref('model_families') }} as families on given.population_id = families.population_id
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

{{ with_model_level('entries') }}
