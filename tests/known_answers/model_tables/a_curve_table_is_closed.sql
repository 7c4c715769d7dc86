-- One closed group in which 45 years are lived and 80% survive, so an e0 of 45 + 0.8 e leaves e to the open group. It
-- takes that within 1.5 years of its curve (1, 3), and else the table is scaled (2, 4), or if that is not allowed is
-- not closed (5).
{% call known_answer(['state_curve_closures']) %}

cases (population_id, curve_ex, remaining_ex, curve_closure, is_scaled, is_closed) as (
    values
    (1, 20, 21.4, 'best', false, true), (2, 20, 21.6, 'best', true, true), (3, 0.6, 0.5, 'best', false, true),
    (4, 0.6, -0.1, 'best', true, true), (5, 0.6, -0.1, 'open_group', false, false)
),

given_state_curve_entries as (select population_id, curve_closure, 45 + 0.8 * remaining_ex as e0 from cases),

given_state_curve_probabilities as (
    select
        population_id, 'coherent' as variant, unnest([0, 50]) as age, unnest([50, null]) as age_width,
        unnest([0.2, 1]) as qx,
        unnest([25, curve_ex]) as ax, ax as curve_value, false as is_held, false as is_impossible
    from cases
),

exactly_state_curve_closures as (
    select
        population_id, is_scaled, is_closed, if(is_scaled, curve_ex, remaining_ex) as open_ex,
        if(is_scaled, ln((20 + 0.8 * remaining_ex) / (25 + curve_ex)) / ln(0.8), 1) as k, 1e-5 as tolerance
    from cases
)

{% endcall %}
