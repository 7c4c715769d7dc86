-- Seventeen even points on a line, with a square and a cubic term at right angles to it and to errors that neither can
-- follow. A term is kept if it adds 0.02 to the adjusted R squared: the square a little more (1) or less (2), and so
-- the cube (3, 4).
{% call known_answer(['fitted_state_curves']) %}

given_state_curve_series as (select unnest([1, 2, 3, 4]) as curve_set_id, 0 as age),

-- Orthogonal polynomials on -8 to 8, each scaled to a sum of squares of 1.
terms as (
    select
        z, z / sqrt(408) as line, (z * z - 24) / sqrt(7752) as square, (z ^ 3 - 43 * z) / sqrt(139536) as cube,
        quartic / sqrt(sum(quartic ^ 2) over ()) as error
    from (select z, z ^ 4 - 61 * z * z + 432 as quartic from range(-8, 9) as points (z))
),

-- With errors of 0.3 of all squares, a share s gains 16 ((0.3 + s) / 15 - 0.3 / 14) as a square, and has 13 for 14 as a
-- cube.
shares as (
    select
        unnest([1, 2, 3, 4]) as curve_set_id,
        15 * (unnest([0.0201, 0.0199, 0.0201, 0.0199]) / 16 + 0.3 / if(curve_set_id < 3, 14, 13)) - 0.3 as share
),

given_state_curve_points as (
    select
        curve_set_id, 'ex' as measure, 60 as age, 'best' as curve_form, 60 + z as x,
        sqrt(0.7 - share) * line + sqrt(share) * if(curve_set_id < 3, square, cube) + sqrt(0.3) * error as y
    from shares, terms
),

found_chosen as (from computed_fitted_state_curves where form_rank = 1),

exactly_chosen (curve_set_id, form) as (values (1, 'quadratic'), (2, 'linear'), (3, 'cubic'), (4, 'linear'))

{% endcall %}
