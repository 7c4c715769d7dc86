-- Each fault, with a table just beyond its threshold and one just within, which gets a lesser verdict or none.
{% call known_answer(['level_verdicts']) %}

cases as materialized (
    select row_number() over () as population_id, *
    from (
        values
        ('deaths_missed', '{"e5": 3.1}'), ('deaths_may_be_missed', '{"e5": 2.9}'), (null, '{"e5": 1.9}'),
        ('deaths_missed', '{"siblings": 3.1}'), (null, '{"siblings": 2.9}'),
        ('deaths_missed', '{"e5": 3.1, "given": 0.9}'), (null, '{"e5": 3.1, "given": 1}'),
        ('deaths_by_place_of_death', '{"residence": 3.1}'), ('residence_in_doubt', '{"residence": 2.1}'),
        ('one_sex_missed', '{"sex": 3.1}'), ('deaths_may_be_missed', '{"sex": 2.1}'), (null, '{"sex": 1.9}'),
        ('years_missing', '{"years": 2, "old": 1.55}'), ('years_missing', '{"years": 9, "old": 2.1}'),
        (null, '{"years": 2, "old": 1.45}'), (null, '{"years": 1, "old": 2.1}'),
        ('population_out_of_date', '{"out": 7}'), (null, '{"out": 6.9}'),
        ('deaths_of_larger_area', '{"old": 2.6, "ratio": 2.6}'), (null, '{"old": 2.6, "ratio": 2.4}'),
        ('child_deaths_missed', '{"child": -3.1, "ratio": 0.54, "e5": 2}'),
        ('deaths_may_be_missed', '{"child": -3.1, "ratio": 0.54, "e5": 2.1}'),
        ('child_deaths_low', '{"child": -3.1, "ratio": 0.56}'), ('child_deaths_low', '{"child": -2.1, "ratio": 0.5}'),
        (null, '{"child": -2.1, "expected": 0.0569}'), (null, '{"child": -1.9}'),
        ('infant_deaths_missed', '{"infants": 0.0099}'), (null, '{"infants": 0.0101}'),
        ('deaths_may_be_missed', '{"e5": 1.1, "child": -1.5}'), (null, '{"e5": 1.1, "child": -1.3}'),
        ('old_ages_overstated', '{"e70": 2.6}'), (null, '{"e70": 2.4}'),
        ('correction_overshoots', '{"e5": -3.1, "applied": 0.89}'),
        ('mortality_above_expected', '{"e5": -3.1, "applied": 0.91}'),
        ('rates_high_at_all_ages', '{"e5": -2.1, "ratio": 1.3, "old": 1.3}'),
        ('mortality_above_expected', '{"e5": -2.1, "ratio": 1.3, "old": 1.2}'), (null, '{"e5": -1.9}'),
        ('ages_heaped', '{"zigzag": -3.3}'), ('ages_heaped', '{"zigzag": 2.5}'), (null, '{"zigzag": -3.2}'),
        ('child_deaths_high', '{"child": 2.3, "expected": 0.0429}'), (null, '{"child": 2.3, "expected": 0.0431}'),
        (null, '{"child": 2.2, "expected": 0.0429}'), (null, '{"child": -2.1, "given": 1}'), (null, '{"zigzag": 2.3}'),
        ('old_deaths_missed', '{"beyond": 0.1}'), (null, '{"beyond": -0.1}'), (null, '{"beyond": -0.9, "e5": 0.9}'),
        ('deaths_may_be_missed', '{"beyond": -0.9, "e5": 1.1}'), (null, '{"beyond": -1.1, "e5": 1.1}'),
        ('ages_raised_to_60', '{"share": 0.77}'), (null, '{"share": 0.79}'),
        ('child_deaths_missed', '{"child": -3.1, "ratio": 0.54}'),
        ('child_deaths_low', '{"child": -3.1, "ratio": 0.54, "given": 0.9}')
    ) as verdicts (code, written),
        lateral (select written::json::map(string, double) as figure)
),

given_populations as (select population_id, 2001 as period_start, 2000 + figure['years'] as period_end from cases),

given_death_totals as (select population_id, false as has_years from cases),

given_level_departures as (
    select
        population_id, true as has_reference, true as has_own_reference, true as is_counted, 'adjusted' as variant,
        figure['e5'] as e5_score, figure['e70'] as e70_score, figure['zigzag'] as zigzag_score,
        figure['old'] as old_age_ratio, figure['old'] as lowest_old_age_ratio, figure['child'] as child_score,
        figure['ratio'] as child_ratio, 0.2 as child_error, 30 as child_deaths, figure['infants'] as infant_q,
        0.05 as under_five_q, coalesce(figure['expected'], 0.0571) as expected_under_five_q,
        figure['beyond'] as beyond_highest_e70, figure['share'] as highest_share_at_55
    from cases
),

given_level_contrasts as (
    select
        population_id, figure['sex'] as sex_score, figure['residence'] as residence_score,
        figure['siblings'] as sibling_score
    from cases
),

given_outdated_populations as (select population_id, figure['out'] as years_out from cases),

given_input_indicators as (select population_id, figure['given'] as completeness from cases),

given_chosen_completeness as (select population_id, figure['applied'] as completeness from cases),

found_faults as (select population_id, code from computed_level_verdicts where code is not null),

exactly_faults as (select population_id, code from cases where code is not null)

{% endcall %}
