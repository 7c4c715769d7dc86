unit_tests:
  - name: a_forecast_needs_a_table_a_trend_and_a_near_period
    model: forecast__eligible
    given:
      - input: ref('forecast_series')
        rows:
          - {series_id: 1, place_id: 1, scenario: base, last_midpoint: 2010.5, forecast_until: 2045}
          - {series_id: 2, place_id: 2, scenario: base, last_midpoint: 2010.5, forecast_until: 2045}
          - {series_id: 3, place_id: 3, scenario: base, last_midpoint: 2010.5, forecast_until: 2045}
          - {series_id: 4, place_id: 4, scenario: base, forecast_until: 2045}
      - input: ref('forecast_trends')
        rows:
          - {series_id: 1, age: 0, own_change: -0.25, beta_change: -0.125}
          - {series_id: 2, age: 0, parent_change: -0.25}
          - {series_id: 3, age: 0}
      - input: ref('populations')
        rows:
          - {population_id: 10, place_id: 1, scenario: base, period_start: 2010, period_end: 2010}
          - {population_id: 11, place_id: 1, scenario: base, period_start: 2017, period_end: 2017}
          - {population_id: 12, place_id: 1, scenario: base, period_start: 2040, period_end: 2040}
          - {population_id: 13, place_id: 1, scenario: base, period_start: 2041, period_end: 2041}
          - {population_id: 14, place_id: 1, scenario: base, period_start: 2046, period_end: 2046}
          - {population_id: 20, place_id: 2, scenario: base, period_start: 2011, period_end: 2015}
          - {population_id: 30, place_id: 3, scenario: base, period_start: 2015, period_end: 2015}
          - {population_id: 40, base_id: 40, place_id: 4, scenario: base, period_start: 2015, period_end: 2015}
      - {input: ref('forecast_periods'), rows: [{base_id: 40}]}
      - {input: ref('input_indicators'), rows: []}
      - {input: ref('rejected_populations'), rows: []}
      - {input: ref('methods'), rows: [{method: forecast, variant: blend}, {method: forecast, variant: coherent}]}
    expect:
      rows:
        - {population_id: 11, variant: blend, years_ahead: 7, obstacle: null}
        - {population_id: 11, variant: coherent, years_ahead: 7, obstacle: null}
        - {population_id: 12, variant: blend, years_ahead: 30, obstacle: impossible_forecast_shape}
        - {population_id: 12, variant: coherent, years_ahead: 30, obstacle: null}
        - {population_id: 13, variant: blend, years_ahead: 31, obstacle: forecast_too_far}
        - {population_id: 13, variant: coherent, years_ahead: 31, obstacle: forecast_too_far}
        - {population_id: 20, variant: blend, years_ahead: 3, obstacle: short_forecast_series}
        - {population_id: 20, variant: coherent, years_ahead: 3, obstacle: null}
        - {population_id: 30, variant: blend, years_ahead: 5, obstacle: no_trend_to_forecast}
        - {population_id: 30, variant: coherent, years_ahead: 5, obstacle: no_trend_to_forecast}
        - {population_id: 40, variant: blend, years_ahead: null, obstacle: no_table_to_forecast}
        - {population_id: 40, variant: coherent, years_ahead: null, obstacle: no_table_to_forecast}

  # series_id is the id of place 1 in the base scenario.
  - name: a_forecast_starts_from_the_last_table_outside_the_excluded_years
    model: forecast_series
    given:
      - input: ref('population_settings')
        rows:
          - {population_id: 1, setting: forecast_until, value: 2030, is_valid: true}
          - {population_id: 1, setting: forecast_exclude_from, value: 2020, is_valid: true}
      - {input: ref('populations'), rows: [{population_id: 1, place_id: 1, scenario: base}]}
      - input: ref('forecast_tables')
        rows:
          - {series_id: 53904712861348410, table_id: 1, period_start: 2014, period_end: 2018, midpoint: 2016.5}
          - {series_id: 53904712861348410, table_id: 2, period_start: 2015, period_end: 2019, midpoint: 2017.5}
          - {series_id: 53904712861348410, table_id: 3, period_start: 2016, period_end: 2020, midpoint: 2018.5}
    expect:
      rows: [{last_table_id: 2, forecast_until: 2030}]
