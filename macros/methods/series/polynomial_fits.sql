{#
    Least squares of y on x for each group of `points`: a row for each degree from 1 to 3 that the points determine,
    with y = b0 + b1 z + b2 z^2 + b3 z^3 and z = x - centre. Each power is made orthogonal to the lower ones, so a
    higher degree adds one term and no matrix is inverted.
#}
{% macro polynomial_fits(points, keys) -%}
    with centred as (
        select
            *,
            x - avg(x) over (partition by {{ keys }}) as z,
            y - avg(y) over (partition by {{ keys }}) as deviation
        from {{ points }}
    ),

    moments as (
        select
            {{ keys }},
            count(*) as point_count,
            avg(x) as centre,
            avg(y) as mean_y,
            min(x) as lowest_x,
            max(x) as highest_x,
            min(y) as lowest_y,
            max(y) as highest_y,
            avg(deviation * deviation) as variance_y
            {%- for power in range(2, 7) %},
            avg({{ (['z'] * power) | join(' * ') }}) as z{{ power }}
            {%- endfor %}
            {%- for power in range(1, 4) %},
            avg({{ (['z'] * power) | join(' * ') }} * deviation) as z{{ power }}y
            {%- endfor %}
        from centred
        group by {{ keys }}
        having max(x) - min(x) > 1e-9
    ),

    -- The orthogonal terms are z, p2 = z^2 - skew z - z2, and p3 = z^3 - overlap p2 - kurtosis z - z3.
    terms as (
        select
            *,
            z3 / z2 as skew,
            z4 / z2 as kurtosis,
            z4 - skew * z3 - z2 * z2 as norm2,
            (z5 - skew * z4 - z2 * z3) / nullif(norm2, 0) as overlap,
            z6 - overlap * overlap * norm2 - kurtosis * z4 - z3 * z3 as norm3,
            z1y / z2 as weight1,
            case when norm2 > 1e-9 * z4 then (z2y - skew * z1y) / norm2 end as weight2,
            case when norm3 > 1e-9 * z6 then (z3y - overlap * weight2 * norm2 - kurtosis * z1y) / norm3 end as weight3
        from moments
    ),

    truncated as (
        select
            terms.*,
            degrees.degree,
            case when degrees.degree = 3 then weight3 else 0e0 end as b3,
            case when degrees.degree >= 2 then weight2 else 0e0 end as used_weight2
        from terms
        cross join {{ whole_numbers('degree', 1, 3) }} as degrees
    )

    select
        {{ keys }},
        degree,
        point_count,
        centre,
        lowest_x,
        highest_x,
        lowest_y,
        highest_y,
        b3,
        used_weight2 - case when degree = 3 then b3 * overlap else 0e0 end as b2,
        weight1 - b2 * skew - b3 * kurtosis as b1,
        mean_y - b2 * z2 - b3 * z3 as b0,
        case when variance_y < 1e-24 then 1e0 else least(1e0, (
            weight1 * weight1 * z2 + used_weight2 * used_weight2 * norm2 + b3 * b3 * coalesce(norm3, 0e0)
        ) / variance_y) end as r_squared
    from truncated
    where b3 is not null and used_weight2 is not null
{%- endmacro %}

{# The polynomial of a row with centre and b0 to b3, at x. #}
{% macro polynomial_at(x) -%}
    {%- set z = '(' ~ x ~ ' - centre)' -%}
    (b0 + {{ z }} * (b1 + {{ z }} * (b2 + {{ z }} * b3)))
{%- endmacro %}

{% macro polynomial_slope_at(x) -%}
    {%- set z = '(' ~ x ~ ' - centre)' -%}
    (b1 + {{ z }} * (2 * b2 + {{ z }} * 3 * b3))
{%- endmacro %}
