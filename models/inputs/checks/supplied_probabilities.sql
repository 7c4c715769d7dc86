-- The q of each group of a supplied table: as given, from l, or in a table of e alone from
-- e(x) = q a + (1 - q) (n + e(x + n)). The table ends at the first group that nobody survives, or where its rows
-- go empty.
with

linked as (
    select
        *,
        1 - lead(lx) over by_age / nullif(lx, 0) as q_from_lx,
        lead(ex) over by_age as next_ex,
        lag(age_width) over by_age as previous_width,
        ax * {{ years_per_unit_of_ax() }} as ax_years,
        count(coalesce(qx, lx)) over (partition by population_id) = 0 as has_ex_alone,
        max(case when coalesce(qx, lx, ex) is not null then age end) over (partition by population_id) as last_age
    from {{ ref('keyed_life_tables') }}
    window by_age as (partition by population_id order by age nulls last)
),

-- Deaths come early in a group where mortality is high, and later as it rises with age.
spread as (
    select
        *,
        greatest(2 * (age_width + next_ex - ex) / nullif(age_width * (ex + next_ex), 0), 1e-4) as death_rate,
        case
            when not has_ex_alone or age_width > 10 then null
            when ax_years between 0 and age_width then ax_years
            when age = 0 then 0.2e0 * age_width
            when age = 1 and age_width = 4 then 1.5e0
            else least(
                age_width / 2e0,
                {{ constant_rate_ax('death_rate', 'age_width') }}
                + {{ typical_ageing_rate() }} * power(age_width, 2) / 12
            )
        end as assumed_ax
    from linked
),

probabilities as (
    select
        *,
        (age_width + next_ex - ex) / nullif(age_width + next_ex - assumed_ax, 0) as q_from_ex,
        -- Rounding can make e fall by a little more than the group's width.
        coalesce(
            qx,
            q_from_lx,
            case when q_from_ex < 1 and ex <= age_width + next_ex + 0.1001e0 then greatest(q_from_ex, 0) end
        ) as q,
        age_width is null or coalesce(q = 1 or (age = last_age and age >= 80), false) as is_open
    from spread
),

ended as (
    select
        *,
        lag(q) over (partition by population_id order by age nulls last) as previous_q
    from probabilities
    qualify age is null or age <= min(case when is_open then age end) over (partition by population_id)
)

select
    *,
    case when is_open then coalesce(nullif(ex, 0), case when ax > 0 then ax end) end as given_open_ex,
    -- A Gompertz curve through the last closed group.
    case
        when is_open and age >= 70 and previous_q > 0 and previous_q < 1 and previous_width > 0
            then {{ gompertz_ex(
                '-ln(1 - previous_q) / previous_width * exp(' ~ typical_ageing_rate() ~ ' * previous_width / 2)'
            ) }}
    end as extrapolated_ex
from ended
