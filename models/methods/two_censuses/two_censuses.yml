models:
  - name: census_spans
    description: >-
      One row for each pair of censuses, with their distance and the ages that each has in five-year groups.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: intercensal_periods
    description: One row for each pair of corrected censuses, with its growth and model family.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: census_model_levels
    description: >-
      One row for each population and each of census_projection and preston_bennett, with its Coale-Demeny level.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method]}}
  - name: census_model_schedules
    description: One row for each age group of the model life table at that level.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, age]}}
  - name: census_limits
    config: {meta: {only_with: census_pairs}}
    description: One row for each table from two censuses alone and age to 84, with the 95% limits of its ex.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: census_pair_problems
    description: One row for each census without a partner, and each way in which a pair hinders all the methods.
    data_tests:
      - well_formed_findings
  - name: census_parameter_problems
    description: One row for each parameter that a two-census method cannot use.
    data_tests:
      - well_formed_findings
  - name: census_outlier_problems
    config: {meta: {only_with: census_pairs}}
    description: One row for each level too far from that of the widest area around it to be mortality.
    data_tests:
      - well_formed_findings

unit_tests:
  - name: a_span_ends_at_the_first_wider_group
    model: census_spans
    given:
      - input: ref('census_pairs')
        rows:
          - {population_id: 9, first_census_id: 1, second_census_id: 2, years_apart: 10.25}
          - {population_id: 8, first_census_id: 2, second_census_id: 1, years_apart: 10.5}
      - input: ref('input_population')
        format: csv
        rows: |
          population_id,age,age_width
          1,0,1
          1,1,4
          1,5,5
          1,10,10
          1,20,
          2,0,10
          2,10,5
          2,15,
    expect:
      format: csv
      rows: |
        population_id,first_from,first_to,second_from,second_to,is_decade,has_five_year_groups
        9,0,10,10,15,true,false
        8,10,15,0,10,false,false
