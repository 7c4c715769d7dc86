{#
    Death rates to a schedule for the engine. `rates` has the `keys` of a table, and sex, age, age_width, mx,
    a0_rule, ax_rule, infant_q and open_age_growth_rate; the last two may be null. `own_ax` names a column that
    overrules the rules for ax where it is filled.
    Gives the keys, age, age_width, qx, ax, and in `repair` the code of any departure from the plain rules.
#}
{% macro schedule_from_rates(rates, keys, own_ax=none) -%}
    {%- set is_open_and_too_low = 'age_width is null and ' ~ is_open_rate_too_low('mx', 'age') -%}
    {%- set has_neighbours = "age <= 1 or ax_rule = 'greville'" -%}
    -- Only age 1 and Greville's rule look at other groups. Sorting the rest would be most of a large build's work.
    with lifetab_neighbours as (
        select
            {{ keys }},
            age as looked_up_age,
            lag(mx) over ages as previous_mx,
            lag({{ qx_from_rate('mx', andreev_kingkade_a0('sex', 'mx'), 1) }}) over ages as previous_infant_q,
            lag(age_width) over ages as previous_width,
            lead(mx) over ages as next_mx,
            lead(age_width) over ages as next_width
        from {{ rates }} as rates
        where {{ has_neighbours }}
        window ages as (partition by {{ keys }} order by age)
    ),

    -- The level of a Gompertz curve through the closed groups from 50, for an open group that needs one.
    lifetab_old_ages as (
        select
            {{ keys }},
            sum(age_width * mx) / sum({{ gompertz_weight('age', 'age_width') }}) as old_age_level
        from {{ rates }} as rates
        where age >= 50
        group by {{ keys }}
        having bool_or({{ is_open_and_too_low }})
    ),

    lifetab_separation as (
        select
            *,
            case
                {%- if own_ax %}
                when {{ own_ax }} between 0 and age_width then {{ own_ax }}
                {%- endif %}
                when age = 0 and age_width = 1 and a0_rule = 'coale_demeny' then {{ coale_demeny_a0_from_rate('sex', 'mx') }}
                when age = 0 and age_width = 1 and a0_rule = 'chiang' then 0.1e0
                when age = 0 and age_width = 1 then {{ andreev_kingkade_a0('sex', 'mx') }}
                when age = 1 and age_width = 4 and previous_width = 1 and ax_rule != 'chiang'
                    then {{ coale_demeny_a1('sex', 'previous_infant_q') }}
                when age = 0 then {{ ax_from_birth('age_width') }}
                when age >= 5 and ax_rule = 'greville' then {{ greville_ax() }}
                else age_width / 2e0
            end as rule_ax,
            -- Bhat (2000), equation 1.
            case when age = 0 and age_width = 5 then mx * (10 - 4 * infant_q) / (2 + 5.5e0 * mx) end as under_five_q,
            coalesce(under_five_q >= infant_q and under_five_q < 1, false) as is_split,
            case
                when {{ is_open_and_too_low }} then 'open_rate_extrapolated'
                when age_width is null then null
                when is_split then null
                when rule_ax * mx >= 1 then 'rate_too_high'
                when under_five_q is not null then 'infant_mortality_unused'
                when age = 0 and age_width > 1 then 'infants_not_apart'
            end as repair
        from (select *, case when {{ has_neighbours }} then age end as looked_up_age from {{ rates }} as rates) as rates
        left join lifetab_neighbours using ({{ keys }}, looked_up_age)
        left join lifetab_old_ages using ({{ keys }})
    )

    select
        {{ keys }},
        age + coalesce(split_age, 0) as age,
        case split_age when 0 then 1 when 1 then 4 else age_width end as age_width,
        case
            when split_age = 0 then infant_q
            when split_age = 1 then 1 - (1 - under_five_q) / (1 - infant_q)
            when age_width is null then 1e0
            when repair = 'rate_too_high' then 1 - exp(-age_width * mx)
            else {{ qx_from_rate('mx', 'rule_ax', 'age_width') }}
        end as qx,
        case
            when split_age = 0 then 0.25e0
            when split_age = 1 then 1.25e0
            when repair = 'open_rate_extrapolated' then {{ extrapolated_ex('old_age_level', 'age') }}
            when age_width is null and age = 70 and open_age_growth_rate is not null
                then 1e0 / (mx * {{ horiuchi_coale_factor('open_age_growth_rate', 'mx') }})
            when age_width is null then 1e0 / mx
            when repair = 'rate_too_high' then {{ constant_rate_ax('mx', 'age_width') }}
            else rule_ax
        end as ax,
        repair
    from lifetab_separation
    left join (select true as splits, 0 as split_age union all select true, 1) as lifetab_halves on is_split = splits
{%- endmacro %}

{# Greville's ax, from the slope of log mortality between the neighbouring groups; the open group is no neighbour. #}
{% macro greville_ax() -%}
    {%- set slope -%}
        case
            when next_width is not null
                then ln(nullif(next_mx, 0) / nullif(previous_mx, 0)) / (age_width + (previous_width + next_width) / 2e0)
            else ln(nullif(mx, 0) / nullif(previous_mx, 0)) / ((previous_width + age_width) / 2e0)
        end
    {%- endset -%}
    {%- set ax = '(age_width / 2e0 - age_width * age_width / 12e0 * (mx - ' ~ slope ~ '))' -%}
    case
        when age >= 10 and mx > 1e-6 and abs({{ ax }} / age_width - 0.5e0) > 0.1e0 then {{ constant_rate_ax('mx', 'age_width') }}
        when {{ ax }} between 0 and age_width then {{ ax }}
        else age_width / 2e0
    end
{%- endmacro %}
