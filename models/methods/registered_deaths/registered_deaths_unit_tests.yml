unit_tests:
  - name: a_given_completeness_wins_and_an_estimate_must_clear_its_limits
    model: chosen_completeness
    given:
      - input: ref('input_indicators')
        rows: [{population_id: 1, completeness: 0.75}]
      - input: ref('completeness_diagnostics')
        rows:
          - {population_id: 1, method: ggb_seg, completeness_of_rates: 0.5, completeness_upper: 0.625}
          - {population_id: 2, method: ggb_seg, completeness_of_rates: 0.5, completeness_upper: 0.625}
          - {population_id: 3, method: ggb_seg, completeness_of_rates: 0.875, completeness_upper: 1.125}
          - {population_id: 4, method: seg, completeness_of_rates: 0.25, completeness_upper: 0.375, failure: failed}
          - {population_id: 5, method: ggb_seg, completeness_of_rates: 1.125, completeness_upper: 1.5}
    expect:
      rows:
        - {population_id: 1, method: given, completeness: 0.75, completeness_upper: 0.75, is_applied: true}
        - {population_id: 2, method: ggb_seg, completeness: 0.5, completeness_upper: 0.625, is_applied: true}
        - {population_id: 3, method: ggb_seg, completeness: 0.875, completeness_upper: 1, is_applied: false}
        - {population_id: 4, method: seg, completeness: 0.25, completeness_upper: 0.375, is_applied: false}
        - {population_id: 5, method: ggb_seg, completeness: 1, completeness_upper: 1, is_applied: false}

  - name: one_table_stands_for_the_deaths_of_a_population
    model: death_rate_choices
    given:
      - input: ref('observed_levels')
        rows:
          - {population_id: 1, method: death_rates, variant: recorded, e0: 75, e5: 72}
          - {population_id: 1, method: death_rates, variant: adjusted, e0: 70}
          - {population_id: 2, method: death_rates, variant: recorded, e0: 71, e5: 68}
          - {population_id: 2, method: death_rates, variant: adjusted, e0: 70}
          - {population_id: 3, method: death_rates, variant: recorded, e0: 75, e5: 72}
          - {population_id: 3, method: death_rates, variant: adjusted, e0: 72}
          - {population_id: 4, method: death_rates, variant: recorded, e0: 71, under_five_q: 0.03125}
          - {population_id: 4, method: death_rates, variant: spliced, e0: 70}
      - input: ref('chosen_completeness')
        rows:
          - {population_id: 1, completeness: 0.5, is_applied: true}
          - {population_id: 2, completeness: 0.875, is_applied: false}
          - {population_id: 3, completeness: 0.875, is_applied: false}
      - input: ref('reference_levels')
        rows: [{population_id: 2, e5: 67, e5_error: 1}, {population_id: 3, e5: 67, e5_error: 1}]
      - input: ref('splices')
        rows: [{population_id: 4, adult_variant: recorded, is_infant_only: false, under_five_q: 0.0625}]
      - {input: ref('counted_totals'), rows: []}
    expect:
      rows:
        - {population_id: 1, variant: recorded, set_aside_as: far_from_corrected}
        - {population_id: 1, variant: adjusted, set_aside_as: null}
        - {population_id: 2, variant: recorded, set_aside_as: null}
        - {population_id: 2, variant: adjusted, set_aside_as: correction_not_needed}
        - {population_id: 3, variant: recorded, set_aside_as: far_from_corrected}
        - {population_id: 3, variant: adjusted, set_aside_as: null}
        - {population_id: 4, variant: recorded, set_aside_as: correction_preferred}
        - {population_id: 4, variant: spliced, set_aside_as: null}

  - name: the_likeliest_fault_is_named_and_an_answer_is_not_questioned
    model: level_verdicts
    given:
      - input: ref('level_departures')
        rows:
          - {population_id: 1, has_reference: true, e5_score: -8, lowest_old_age_ratio: 4, old_age_ratio: 4}
          - {population_id: 2, has_reference: true, e5_score: -3, child_ratio: 1}
          - {population_id: 3, has_reference: false, e5_score: 4}
          - {population_id: 4, has_reference: true, e5_score: 4}
          - {population_id: 5, has_reference: true, e5_score: 2.5}
          - {population_id: 6, has_reference: true, e5_score: 1}
      - input: ref('populations')
        rows:
          - {population_id: 1, period_start: 2001, period_end: 2004}
          - {population_id: 2}
          - {population_id: 3}
          - {population_id: 4}
          - {population_id: 5}
          - {population_id: 6}
      - {input: ref('death_totals'), rows: [{population_id: 1, has_years: false}]}
      - {input: ref('input_indicators'), rows: [{population_id: 4, completeness: 1}]}
      - {input: ref('level_contrasts'), rows: []}
      - {input: ref('plain_contrasts'), rows: []}
      - {input: ref('pandemics'), rows: []}
      - {input: ref('outdated_populations'), rows: []}
      - {input: ref('reused_census_ages'), rows: []}
      - {input: ref('chosen_completeness'), rows: []}
      - {input: ref('setting_catalogue'), rows: []}
      - {input: ref('population_settings'), rows: []}
      - {input: ref('splices'), rows: []}
    expect:
      rows:
        - {population_id: 1, code: years_missing}
        - {population_id: 2, code: mortality_above_expected}
        - {population_id: 3, code: deaths_missed}
        - {population_id: 5, code: deaths_may_be_missed}

  - name: an_estimate_out_of_range_or_of_another_method_is_not_the_best
    model: ranked_completeness
    given:
      - input: ref('completeness_estimates')
        rows:
          - {population_id: 1, method: ggb_seg, completeness: 1.5, preference: 11}
          - {population_id: 1, method: ggb, completeness: 1.25, preference: 111}
          - {population_id: 2, method: ggb_seg, completeness: 0.75, preference: 11}
          - {population_id: 2, method: seg, completeness: 0.5, preference: 121}
      - {input: ref('setting_catalogue'), rows: [{setting: completeness_method, default_value: best}]}
      - input: ref('population_settings')
        rows: [{population_id: 2, setting: completeness_method, value: seg, is_valid: true}]
      - {input: ref('input_indicators'), rows: []}
    expect:
      rows:
        - {population_id: 1, method: ggb_seg, is_best: false}
        - {population_id: 1, method: ggb, is_best: true}
        - {population_id: 2, method: ggb_seg, is_best: false}
        - {population_id: 2, method: seg, is_best: true}

  - name: people_at_risk_come_from_the_period_else_the_censuses_around_it
    model: exposure_sources
    given:
      - input: ref('distributions_in_period')
        rows:
          - {population_id: 1, distribution_id: 1, is_count: true, is_own: true}
          - {population_id: 2, distribution_id: 7, is_count: true, is_own: false}
      - input: ref('death_periods')
        rows:
          - {population_id: 1, pair_id: 9, share_of_interval: 0.25}
          - {population_id: 2, pair_id: 9, share_of_interval: 0.25}
      - {input: ref('census_pairs'), rows: [{population_id: 9, first_census_id: 5, second_census_id: 6}]}
      - {input: ref('age_distributions'), rows: []}
      - {input: ref('populations'), rows: []}
    expect:
      rows:
        - {population_id: 1, distribution_id: 1, weight: 1}
        - {population_id: 2, distribution_id: 5, weight: 0.75}
        - {population_id: 2, distribution_id: 6, weight: 0.25}
