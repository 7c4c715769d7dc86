-- The yearly changes that carry each series on, all by least squares on time.
-- Lee and Carter (1992): with z the log rate less its mean over time, k(t) is the sum of z over ages,
-- b(x) = sum(z k) / sum(k^2), and the log rate changes by b(x) slope(k). Li and Lee (2005) take that of the parent.
-- Brass (1971): G = 0.5 ln((1 - l) / l) of each period is alpha + beta G of the latest; alpha and beta have trends.
with

history as (
    select
        *,
        ln(rate) - avg(ln(rate)) over (partition by series_id, source, age) as z,
        0.5e0 * ln(exp(sum(rate * age_width) over (
            partition by series_id, source, table_id order by age rows between unbounded preceding and 1 preceding
        )) - 1) as logit
    from {{ ref('forecast_history') }}
),

indexed as (
    select
        *,
        sum(z) over (partition by series_id, source, table_id) as k,
        max(case when is_last then logit end) over (partition by series_id, source, age) as last_logit
    from history
    where has_trend
),

lee_carter as (
    select
        series_id,
        source,
        age,
        case when sum(k * k) < 1e-12 then 0e0 else sum(z * k) / sum(k * k) * regr_slope(k, t) end as yearly_change
    from indexed
    group by series_id, source, age
),

brass_lines as (
    select
        series_id,
        t,
        regr_intercept(logit, last_logit) as alpha,
        regr_slope(logit, last_logit) as beta
    from indexed
    where source = 'own'
    group by series_id, table_id, t
    having count(logit) >= 2
),

brass as (
    select
        series_id,
        regr_slope(alpha, t) as alpha_change,
        regr_slope(beta, t) as beta_change
    from brass_lines
    group by series_id
),

spans as (
    select
        series_id,
        -min(case when source = 'own' then t end) as own_span,
        min(case when is_deathless then age end) as deathless_age
    from history
    group by series_id
)

select
    latest.series_id,
    latest.age,
    latest.age_width,
    latest.rate,
    latest.logit,
    latest.ax,
    latest.ex,
    own.yearly_change as own_change,
    parent.yearly_change as parent_change,
    brass.alpha_change,
    brass.beta_change,
    spans.own_span,
    spans.deathless_age
from history as latest
inner join spans on latest.series_id = spans.series_id
left join lee_carter as own on {{ same('latest', 'own', ['series_id', 'age']) }} and own.source = 'own'
left join lee_carter as parent on {{ same('latest', 'parent', ['series_id', 'age']) }} and parent.source = 'parent'
left join brass on latest.series_id = brass.series_id
where latest.is_last and latest.source = 'own'
