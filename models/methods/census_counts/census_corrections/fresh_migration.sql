-- The over-count, and those who came and left in the period (West Bengal paper, section 2.2 and Appendices 1 and 3).
-- Figures for both sexes together are applied to the two sexes' total, and the result is shared out.
{% set stocks = [
    'lifetime_immigrants_first', 'lifetime_immigrants_second', 'lifetime_emigrants_first', 'lifetime_emigrants_second'
] %}
{% set flows = stocks + ['immigration_rate', 'emigration_rate', 'exodus'] %}
with

deflated as (
    select
        *,
        count(*) over two_sexes = 2 as has_both_sexes,
        coalesce(overcount, shared_overcount * first_total / sum(first_total) over two_sexes, 0) as people_overcounted,
        first_total - people_overcounted as first_residents,
        coalesce({{ flows | join(', ') }}) is null
        and coalesce(shared_{{ flows | join(', shared_') }}) is not null
            as shares_flows
    from {{ ref('census_correction_figures') }}
    window two_sexes as (partition by sexes_id, sex = 'both')
),

pooled as (
    select
        population_id,
        sex,
        years_apart,
        people_overcounted,
        first_residents,
        second_residents,
        shares_flows,
        is_shared_rejected,
        not has_both_sexes and (shares_flows or (overcount is null and shared_overcount is not null)) as lacks_a_sex,
        {% for name in flows %}
            case when shares_flows then shared_{{ name }} else deflated.{{ name }} end as {{ name }},
        {% endfor %}
        {% for name in [
            'male_share_of_immigrants', 'immigrant_survival', 'exodus_years_before_census', 'natural_increase_over_period'
        ] %}
            coalesce(deflated.{{ name }}, shared_{{ name }}) as {{ name }},
        {% endfor %}
        case when shares_flows then sum(first_residents) over two_sexes else first_residents end as first_pool,
        case when shares_flows then sum(second_residents) over two_sexes else second_residents end as second_pool
    from deflated
    window two_sexes as (partition by sexes_id, sex = 'both')
),

stock_shares as (
    select
        *,
        coalesce(lifetime_immigrants_first, 0) / nullif(first_pool, 0) as i1,
        coalesce(lifetime_immigrants_second, 0) / nullif(second_pool, 0) as i2,
        -coalesce(lifetime_emigrants_first, 0) / nullif(first_pool, 0) as o1,
        -coalesce(lifetime_emigrants_second, 0) / nullif(second_pool, 0) as o2,
        least(first_pool, second_pool) > 0 and greatest(i1, i2) < 1 as stocks_fit
    from pooled
),

rates as (
    select
        *,
        coalesce(immigration_rate, case when stocks_fit then {{ fresh_migration_rate('i1', 'i2', 'o1', 'o2') }} end)
            as rate_in,
        coalesce(
            -abs(emigration_rate), case when stocks_fit then {{ fresh_migration_rate('o1', 'o2', 'i1', 'i2') }} end
        )
            as rate_out,
        coalesce(immigration_rate, lifetime_immigrants_first) is not null as has_immigration,
        coalesce(emigration_rate, lifetime_emigrants_first) is not null as has_emigration,
        (first_pool + second_pool) / 2 as mean_population
    from stock_shares
),

movers as (
    select
        *,
        rate_in * mean_population as pooled_immigrants,
        case when has_emigration then -rate_out * mean_population else coalesce(exodus, 0) end as pooled_emigrants,
        pooled_emigrants - coalesce(exodus, 0) as pooled_steady_emigrants,
        coalesce(
            natural_increase_over_period,
            case when stocks_fit then ln(second_pool / first_pool) - rate_in + pooled_emigrants / mean_population end
        ) as natural_increase,
        second_residents / nullif(second_pool, 0) as share_of_pool
    from rates
)

select
    population_id,
    years_apart,
    people_overcounted as overcount,
    rate_in as immigration_rate,
    rate_out as emigration_rate,
    has_immigration or has_emigration or exodus is not null as has_flows,
    shares_flows and has_immigration and male_share_of_immigrants is null as lacks_male_share,
    pooled_immigrants * case
        when not shares_flows or male_share_of_immigrants is null then share_of_pool
        when sex = 'male' then male_share_of_immigrants
        else 1 - male_share_of_immigrants
    end as immigrants,
    immigrant_survival,
    pooled_emigrants * share_of_pool as emigrants,
    pooled_steady_emigrants * share_of_pool as steady_emigrants,
    natural_increase,
    -- Whole families leave, so they grow as those who stay do: for half the period, or since the exodus.
    share_of_pool * (
        pooled_steady_emigrants * exp(natural_increase / 2)
        + coalesce(exodus, 0) * exp(natural_increase * coalesce(exodus_years_before_census / years_apart, 0.5e0))
    ) as emigrants_at_census,
    case
        when is_shared_rejected then 'the input for both sexes together has an error. Correct that'
        when lacks_a_sex
            then 'figures for both sexes together need the censuses of both sexes. Add the other, or give them by sex'
        when first_residents <= 0 then 'overcount is as large as the first census. Give it in persons'
        when second_residents <= 0 then 'the displaced persons are as many as the later census. Give both in persons'
        when
            (lifetime_immigrants_first is null) != (lifetime_immigrants_second is null)
            or (lifetime_emigrants_first is null) != (lifetime_emigrants_second is null)
            then 'a lifetime stock is given for one census only. Give it for the first and the second'
        when not stocks_fit then 'the lifetime immigrants are as many as the residents. Give both in persons'
        when exodus > 0 and pooled_steady_emigrants < 0
            then 'exodus is more than all emigrants, of whom it is a part. Check it against their rate or stocks'
    end as fault
from movers
