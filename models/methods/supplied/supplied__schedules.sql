-- A supplied table's ax: its own, else what its ex column implies where that has digits enough to tell, else the rules.
{% set rounds = 6 %}
with

given as ({{ accepted_rows('supplied_probabilities') }}),

settings as ({{ settings_for('given', texts=['a0_rule']) }}),

infants_0 as (
    select
        given.population_id,
        populations.sex,
        given.q as q0,
        given.q as m0
    from given
    inner join {{ ref('populations') }} as populations on given.population_id = populations.population_id
    where given.age = 0 and given.age_width = 1
),

-- Andreev and Kingkade's rule takes the rate, which depends on a0 in turn. Each round gains about two digits.
{% for round in range(rounds) %}
    infants_{{ round + 1 }} as (
        select
            population_id,
            sex,
            q0,
            q0 / (1 - q0 * (1 - {{ andreev_kingkade_a0('sex', 'earlier.m0') }})) as m0
        from infants_{{ round }} as earlier
    ),
{% endfor %}

candidates as (
    select
        given.*,
        case
            when given.age = 0 and given.age_width = 1 and settings.a0_rule = 'coale_demeny'
                then {{ coale_demeny_a0('infants.sex', 'infants.q0') }}
            when given.age = 0 and given.age_width = 1 then {{ andreev_kingkade_a0('infants.sex', 'infants.m0') }}
            when given.age = 1 and given.age_width = 4 and infants.q0 is not null
                then {{ coale_demeny_a1('infants.sex', 'infants.q0') }}
            when given.age = 0 then {{ ax_from_birth('given.age_width') }}
            else given.age_width / 2e0
        end as rule_ax,
        (given.ex - (1 - given.q) * (given.age_width + given.next_ex)) / nullif(given.q, 0) as implied_ax,
        min(case
            {% for digits in range(5) %}
                when abs(given.ex - round(given.ex, {{ digits }})) < 1e-9 then 1e-{{ digits }}
            {% endfor %}
            when given.ex is not null then 1e-9
        end) over (partition by given.population_id) as last_digit_of_ex
    from given
    inner join settings on given.population_id = settings.population_id
    left join infants_{{ rounds }} as infants on given.population_id = infants.population_id
)

select
    population_id,
    'supplied' as method,
    'completed' as variant,
    cast(age as int) as age,
    case when not is_open then cast(candidates.age_width as int) end as age_width,
    case when is_open then 1e0 else q end as qx,
    case
        when is_open then coalesce(given_open_ex, extrapolated_ex)
        when ax_years between 0 and candidates.age_width then ax_years
        when has_ex_alone then case when age < 5 then rule_ax else assumed_ax end
        when last_digit_of_ex <= 0.1e0 * q * candidates.age_width and implied_ax between 0 and candidates.age_width
            then implied_ax
        else rule_ax
    end as ax
from candidates
