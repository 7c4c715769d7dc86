# Life Tables for West Bengal, 1941-50, Demography India (1977), sections 2.3 to 2.7.
models:
  - name: census_single_year__eligible
    description: |
      One row for each pair of censuses. census_single_year runs where obstacle is null.

      *Life Tables for West Bengal, 1941-50* (Demography India, 1977).

      1. Both censuses are split to give the people aged 2, 7, 12 and so on, and their survival over ten years.
      2. That becomes hazards over five years, then over single years. `original` takes a quarter of the two ten-year
         hazards, which overstates adult mortality by 5%. `refined`, our own, allows for curvature.
      3. Makeham's law through the last six ages, or Gompertz's through the last two, continues to 110 or a hazard of 2.
      4. In childhood l(x) = a + hx + bk^x + m exp(-nx) is fitted to the ages from 4, survival at 3 and infant
         mortality.

      Infant mortality is an input, and without it the table starts at 5: the paper extrapolates its male q0 from
      rounding noise, and its rule gives 0.078 where it prints 0.222. It names Kozakiewicz's multipliers without giving
      them, so the middle panel of `osculatory` was fitted to its printed qx, and the end panels are Sprague's.

      In real Indian censuses some survival ratio always reaches 1. `original` then refuses, and `refined` gives the
      variant `graduated`. Each ten-year hazard becomes that of `census_projection`, times the ratio of counted to model
      hazards around that age: normal weights of 10 years' deviation from age 7, 0.25 added to each sum, and the ratio
      held between 0.5 and 2. A third of the states' graduated tables start at 5, since no childhood curve joins them.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: single_year_requests
    description: One row for each pair that the method runs on, with its settings and infant mortality.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: pivotal_cohorts
    description: One row for each of the ages 2, 7, 12 and on, with its count in both censuses and its survival.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: graduated_cohorts
    description: One row for each of those ages to 67 of a pair with an impossible ratio, with its graduated hazard.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: pivotal_survival
    description: >-
      One row for each of the ages 2, 7, 12 and on, with its ten-year survival and the hazard of the next five years.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: whole_age_survival
    description: One row for each year of age from 3, with the censuses' chance of surviving it.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: single_year_tails
    description: One row for each pair, with the law fitted to its oldest ages, or the fault that stops its table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: childhood_curves
    description: One row for each year of childhood, from a survivor curve that meets the given infant mortality.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: census_single_year__schedules
    description: One row for each year of age of each table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, age]}}
  - name: census_single_year__problems
    description: One row for each reason why census_single_year gave no table, or one that needs care.
    data_tests:
      - well_formed_findings

unit_tests:
  - name: only_a_pair_that_could_run_is_not_requested
    model: census_single_year__eligible
    given:
      - input: ref('population_settings')
        format: csv
        rows: |
          population_id,setting,value,is_valid
          1,census_single_year,yes,true
          2,recommend,census_single_year,true
          4,census_single_year,yes,true
      - input: ref('census_spans')
        format: csv
        rows: |
          population_id,second_from
          1,0
          2,0
          3,0
          4,10
          5,0
          6,0
      - input: ref('census_survival__eligible')
        format: csv
        rows: |
          population_id,obstacle
          1,
          2,
          3,
          4,
          5,too_few_cohorts
          6,censuses_not_ten_years_apart
    expect:
      format: csv
      rows: |
        population_id,obstacle
        1,
        2,
        3,not_requested
        4,needs_five_year_groups
        5,needs_five_year_groups
        6,censuses_not_ten_years_apart
