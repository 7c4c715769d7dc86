models:
  - name: cause_bands
    description: One row for each cause and age band of each population with causes and a life table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age, cause]}}
  - name: cause_table_ages
    description: One row for each cause and each age group of the life table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age, cause]}}
  - name: cause_measures
    description: One row for each population and cause.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, cause]}}
  - name: cause_coverage
    description: One row for each population with causes and a life table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: cause_contributions
    description: One row for each age group and cause of each comparison that has causes on both sides.
    data_tests:
      - unique_key: {arguments: {columns: [comparison_id, age, cause]}}
  - name: cause_problems
    description: One row for each warning about causes.
    data_tests:
      - well_formed_findings
  - name: cause_notes
    description: One row for each population whose causes have a warning.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}

unit_tests:
  - name: an_empty_band_takes_the_nearest_shares_and_the_older_on_a_tie
    model: cause_bands
    given:
      - input: ref('analysed_tables')
        rows: [{population_id: 1, ill_defined_causes: keep}]
      - input: ref('input_causes')
        format: csv
        rows: |
          population_id,age,cause,deaths,is_ill_defined
          1,0,a,0,false
          1,10,a,4,false
          1,20,a,0,false
          1,30,a,0,false
          1,40,a,0,false
          1,50,a,2,false
          1,60,a,0,false
    expect:
      rows:
        - {age: 0, source_age: 10}
        - {age: 10, source_age: 10}
        - {age: 20, source_age: 10}
        - {age: 30, source_age: 50}
        - {age: 40, source_age: 50}
        - {age: 50, source_age: 50}
        - {age: 60, source_age: 50}
