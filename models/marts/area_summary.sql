-- An area's headline figures, from the recommended tables of the base scenario. One that may not be quoted is null.
-- Without a table of both sexes, or with one on weaker evidence, the sexes' own are mixed as they are born.
{% set keys = 'dataset, parent_area, area, period_start, period_end' %}
{% set figures = ['e0', 'infant_mortality_per_1000', 'under_five_mortality_per_1000'] %}
with

tables as (
    select
        {{ keys }},
        residence,
        period,
        sex,
        e0,
        e0_lower,
        e0_upper,
        -- These methods see nothing of deaths under 5, and take them from a model.
        {% for figure in figures[1:] %}
            case when method not in ('census_anchored', 'census_projection', 'preston_bennett') then {{ figure }} end
                as {{ figure }},
        {% endfor %}
        do_not_quote,
        evidence,
        method,
        limits_cover,
        reference_year,
        caution,
        {{ weakness_of('evidence') }} as weakness,
        {{ share_of_births('sex') }} as share
    from {{ ref('life_expectancy') }}
    where recommended and scenario = 'base'
),

-- Chance in one sex's deaths is independent of the other's. The errors of a model are not, and so add up.
mixed as (
    select
        {{ keys }},
        residence,
        min(period) as period,
        {% for figure in figures %}
            case when count(tables.{{ figure }}) = 2 then sum(share * tables.{{ figure }}) end as mixed_{{ figure }},
        {% endfor %}
        {% for limit, sign in [('e0_lower', '-'), ('e0_upper', '+')] %}
            case
                when count({{ limit }}) < 2 then null
                when bool_and(evidence in ('measured', 'smoothed'))
                    then mixed_e0 {{ sign }} sqrt(sum(power(share * ({{ limit }} - e0), 2)))
                else sum(share * {{ limit }})
            end as mixed_{{ limit }},
        {% endfor %}
        max(case when sex = 'male' and not do_not_quote then e0 end) as e0_male,
        max(case when sex = 'female' and not do_not_quote then e0 end) as e0_female,
        count(*) = 2 as is_whole,
        max(do_not_quote) as has_bar,
        max(weakness) as weakest,
        max_by(evidence, weakness + share) as mixed_evidence,
        max_by(method, weakness + share) as mixed_method,
        max_by(limits_cover, weakness + share + case when e0_lower is null then 9 else 0 end) as mixed_limits_cover,
        avg(reference_year) as mixed_reference_year,
        coalesce(min(case when do_not_quote then caution end), min(caution)) as mixed_caution
    from tables
    where sex != 'both'
    group by {{ keys }}, residence
),

candidates as (
    select
        {{ keys }},
        residence,
        period,
        {{ figures | join(', ') }},
        e0_lower,
        e0_upper,
        null as e0_male,
        null as e0_female,
        do_not_quote,
        evidence,
        method,
        limits_cover,
        reference_year,
        caution,
        -- A correction of both sexes goes before the mix of their tables as recorded.
        case when evidence = 'corrected' then 2.25e0 else weakness end as weakness
    from tables
    where sex = 'both'
    union all
    select
        {{ keys }},
        residence,
        period,
        {% for figure in figures + ['e0_lower', 'e0_upper'] %}
            mixed_{{ figure }} as {{ figure }},
        {% endfor %}
        e0_male,
        e0_female,
        has_bar as do_not_quote,
        mixed_evidence as evidence,
        mixed_method as method,
        mixed_limits_cover as limits_cover,
        mixed_reference_year as reference_year,
        case
            when is_whole or has_bar then mixed_caution
            else 'Only one sex has a table: give the other for a figure of the whole area.'
        end as caution,
        case when is_whole and not has_bar then weakest + 0.5e0 else 9e0 end as weakness
    from mixed
),

chosen as (
    select
        *,
        weakness = min(weakness) over (partition by {{ keys }}, residence) as is_chosen,
        is_chosen and residence = 'total' as is_headline
    from candidates
),

summaries as (
    select
        {{ keys }},
        min(chosen.period) as period,
        {% for figure in figures + ['e0_lower', 'e0_upper', 'limits_cover'] %}
            max(case when is_headline and not do_not_quote then chosen.{{ figure }} end) as {{ figure }},
        {% endfor %}
        {% for sex in ['male', 'female'] %}
            max(case when residence = 'total' then chosen.e0_{{ sex }} end) as e0_{{ sex }},
        {% endfor %}
        {% for residence in ['rural', 'urban'] %}
            max(case when is_chosen and residence = '{{ residence }}' and not do_not_quote then chosen.e0 end)
                as e0_{{ residence }},
        {% endfor %}
        {% for column in ['evidence', 'method', 'reference_year', 'weakness'] %}
            coalesce(
                max(case when is_headline then chosen.{{ column }} end),
                max(case when is_chosen then chosen.{{ column }} end)
            ) as {{ column }},
        {% endfor %}
        case
            when max(is_headline) then max(case when is_headline then chosen.caution end)
            else coalesce(
                min(case when is_chosen and do_not_quote then chosen.caution end),
                'Only rural or urban parts have tables: give the whole area, or counts of people and add_totals.'
            )
        end as caution
    from chosen
    group by {{ keys }}
),

-- A district also has the people counted under its name in the census.
counts as (
    select
        {{ keys }},
        people,
        is_sum,
        false as is_renamed
    from {{ ref('people_counted') }}
    union all
    select
        renamed.dataset,
        renamed.parent_area,
        areas.area,
        renamed.period_start,
        renamed.period_end,
        renamed.people,
        renamed.is_sum,
        true as is_renamed
    from {{ ref('people_counted') }} as renamed
    inner join {{ ref('areas') }} as areas
        on renamed.parent_area = areas.parent_area and renamed.area = areas.census_name
),

counted as (
    select
        summaries.*,
        areas.level,
        areas.area_code,
        areas.area_above,
        counts.people,
        counts.period_end as population_year
    from summaries
    inner join {{ ref('areas') }} as areas
        on summaries.parent_area is not distinct from areas.parent_area and summaries.area = areas.area
    left join counts
        on
            {{ same_area('summaries', 'counts') }}
            and abs({{ period_midpoint('counts') }} - {{ period_midpoint('summaries') }}) <= 5
            -- A unit may bear the name of one of its areas, whose other periods it must not count.
            and (not counts.is_sum or counts.period_end between summaries.period_start and summaries.period_end)
    qualify row_number() over (
        partition by
            summaries.dataset, summaries.parent_area, summaries.area, summaries.period_start, summaries.period_end
        order by
            abs(counts.period_start - summaries.period_start) + abs(counts.period_end - summaries.period_end) asc,
            counts.period_end desc,
            counts.period_start desc,
            counts.is_renamed asc
    ) = 1
)

select
    dataset,
    parent_area,
    area,
    period,
    period_start,
    period_end,
    level,
    area_code,
    people as population,
    e0,
    e0_lower,
    e0_upper,
    e0_male,
    e0_female,
    e0_rural,
    e0_urban,
    infant_mortality_per_1000,
    under_five_mortality_per_1000,
    evidence,
    caution,
    method,
    reference_year,
    population_year,
    row_number() over (
        partition by area_above, area, period_start, period_end
        order by e0 is null, weakness, dataset, parent_area nulls first
    ) = 1 as preferred,
    limits_cover
from counted
order by dataset, parent_area nulls first, area, period_start, period_end
