unit_tests:
  - name: brass_runs_on_a_trend_or_on_both_parameters
    model: brass_relational__eligible
    given:
      - input: ref('brass_trends')
        rows: [{series_id: 9, place_id: 1, scenario: base, last_year: 2010}]
      - input: ref('populations')
        rows:
          - {population_id: 1, base_id: 1, place_id: 1, scenario: base, period_start: 2010, period_end: 2010}
          - {population_id: 2, base_id: 2, place_id: 1, scenario: base, period_start: 2005, period_end: 2005}
          - {population_id: 3, base_id: 3, place_id: 1, scenario: base, period_start: 2000, period_end: 2000}
          - {population_id: 4, base_id: 4, place_id: 1, scenario: base, period_start: 2015, period_end: 2015}
          - {population_id: 5, base_id: 5, place_id: 1, scenario: base, period_start: 2020, period_end: 2020}
      - {input: ref('series_tables'), rows: [{population_id: 1}, {population_id: 3}]}
      - {input: ref('brass_fits'), rows: [{population_id: 1}]}
      - {input: ref('missing_periods'), rows: [{base_id: 2}]}
      - input: ref('input_indicators')
        rows:
          - {population_id: 4, infant_mortality_per_1000: 40}
          - {population_id: 5, infant_mortality_per_1000: 40, e0: 70}
      - input: ref('input_parameters')
        rows:
          - {population_id: 6, method: brass_relational, parameter: a, value: 0.5}
          - {population_id: 6, method: brass_relational, parameter: b, value: 1}
          - {population_id: 7, method: brass_relational, parameter: a, value: 0.5}
      - {input: ref('setting_catalogue'), rows: []}
      - {input: ref('population_settings'), rows: []}
    expect:
      rows:
        - {population_id: 1, series_id: 9, obstacle: null}
        - {population_id: 2, series_id: 9, obstacle: null}
        - {population_id: 3, series_id: null, obstacle: too_few_ages_for_brass}
        - {population_id: 4, series_id: 9, obstacle: null}
        - {population_id: 6, series_id: null, obstacle: null}
        - {population_id: 7, series_id: null, obstacle: no_brass_trend}

  - name: a_brass_table_is_given_smoothed_filled_or_projected
    model: brass_periods
    given:
      - input: ref('brass_relational__eligible')
        rows:
          - {population_id: 1, series_id: 9}
          - {population_id: 2, series_id: 9}
          - {population_id: 3, series_id: 9}
          - {population_id: 4, series_id: 9}
          - {population_id: 5, obstacle: no_brass_trend}
      - input: ref('brass_trends')
        rows:
          - {series_id: 9, standard: mean, first_year: 1980, last_year: 2000, a0: 1, a1: -0.5, a2: 0.125, b0: 1, b1: 0.25}
      - input: ref('populations')
        rows:
          - {population_id: 1, period_start: 1980, period_end: 1980}
          - {population_id: 2, period_start: 1985, period_end: 1995}
          - {population_id: 3, period_start: 2000, period_end: 2000}
          - {population_id: 4, period_start: 2010, period_end: 2010}
          - {population_id: 5, period_start: 2010, period_end: 2010}
      - {input: ref('brass_fits'), rows: [{population_id: 1, standard: mean, a: 2, b: 2}]}
      - input: ref('input_parameters')
        rows:
          - {population_id: 3, method: brass_relational, parameter: a, value: -1}
          - {population_id: 3, method: brass_relational, parameter: b, value: 0.75}
      - {input: ref('setting_catalogue'), rows: []}
      - {input: ref('population_settings'), rows: []}
    expect:
      rows:
        - {population_id: 1, variant: smoothed, a: 1, b: 1}
        - {population_id: 2, variant: filled, a: 0.625, b: 1.25}
        - {population_id: 3, variant: given, a: -1, b: 0.75}
        - {population_id: 4, variant: projected, a: 0.625, b: 1.75}

  - name: infant_mortality_is_reported_declined_or_interpolated
    model: brass_infant_mortality
    given:
      - input: ref('brass_periods')
        rows:
          - {population_id: 1, series_id: 9, sexes_id: 1, sex: both, mean_year: 1980}
          - {population_id: 2, series_id: 9, sexes_id: 2, sex: both, mean_year: 1985}
          - {population_id: 3, series_id: 9, sexes_id: 3, sex: both, mean_year: 2000}
          - {population_id: 4, series_id: 9, sexes_id: 4, sex: both, mean_year: 2010}
      - input: ref('populations')
        rows:
          - {population_id: 1, sexes_id: 1, sex: both}
          - {population_id: 2, sexes_id: 2, sex: both}
          - {population_id: 3, sexes_id: 3, sex: both}
          - {population_id: 4, sexes_id: 4, sex: both}
      - {input: ref('series_life_tables'), rows: [{population_id: 1, age: 0, qx: 0.125}]}
      - {input: ref('input_indicators'), rows: [{population_id: 3, infant_mortality_per_1000: 85}]}
      - input: ref('input_parameters')
        rows: [{population_id: 4, method: brass_relational, parameter: infant_decline_per_1000, value: 20}]
    expect:
      rows:
        - {population_id: 1, rate: 125, rate_source: reported}
        - {population_id: 2, rate: 115, rate_source: interpolated}
        - {population_id: 3, rate: 85, rate_source: reported}
        - {population_id: 4, rate: 65, rate_source: decline}
