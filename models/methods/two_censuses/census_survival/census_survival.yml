# S. Shukla, Problems in the Construction of State Level Life Tables (1984), chapter III C.
models:
  - name: census_survival__eligible
    description: |
      One row for each pair of censuses. census_survival runs where obstacle is null.

      S. Shukla, *Problems in the Construction of State Level Life Tables* (Jawaharlal Nehru University, 1984). It
      assumes that every cohort's count is right.

      1. S(x) is the later count at x + 10 over the earlier at x. While any below age 60 reaches 1, all are smoothed
         1-2-1, up to 20 times.
      2. `centred` takes q(x) = 1 - S(x-5)^(1/2), from 5-9 to 55-59. `as_published` takes 1 - (S(x-5) S(x))^(1/4), which
         is 2.5 years too old. The parameter `qx` at all eleven ages replaces them (`given_qx`).
      3. A Gompertz line through ages 40 to 59 gives q to 84; if it is impossible, that of `census_projection` does. e85
         is log10 of l85, never under 1.
      4. Infant mortality gives q(0), and by Kohli's equation q(1-4). The equation fails below about 45 per 1,000, and
         under-five mortality replaces it. `as_published` takes a thousandth of its square term, as the paper's program
         did.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: census_cohorts
    description: One row for each five-year cohort in both censuses, with its ten-year survival, raw and corrected.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: smoothed_survival_ratios
    description: One row for each cohort below age 60, with its ratio smoothed 1-2-1 until all are under 1.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: census_survival_probabilities
    description: One row for each variant and five-year group from 5-9 to 55-59, with its chance of dying.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: census_survival_ends
    description: One row for each table, with Gompertz's line for ages 60 to 84 and Kohli's mortality below age 5.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant]}}
  - name: census_survival__schedules
    description: One row for each age group of each table, with the paper's person-years as ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant, age]}}
  - name: census_survival__problems
    description: One row for each reason why census_survival gave no table, or one to be careful with.
    data_tests:
      - well_formed_findings

unit_tests:
  - name: the_first_need_that_a_pair_lacks_is_its_obstacle
    model: census_survival__eligible
    given:
      - input: ref('census_spans')
        format: csv
        rows: |
          population_id,has_five_year_groups,is_decade,first_from,first_to,second_to
          1,true,true,0,60,70
          2,false,false,0,45,70
          3,true,false,0,55,70
          4,true,true,5,60,70
          5,true,true,0,55,70
          6,true,true,0,60,65
    expect:
      format: csv
      rows: |
        population_id,obstacle
        1,
        2,needs_five_year_groups
        3,censuses_not_ten_years_apart
        4,too_few_cohorts
        5,too_few_cohorts
        6,too_few_cohorts
  - name: the_centred_form_takes_the_younger_cohort_and_the_published_form_both
    model: census_survival_probabilities
    given:
      - input: ref('input_parameters')
        rows: []
      - input: ref('smoothed_survival_ratios')
        format: csv
        rows: |
          population_id,age,smoothed_ratio
          1,0,0.015625
          1,5,0.25
          1,10,0.25
          2,5,
    expect:
      format: csv
      rows: |
        population_id,variant,age,qx
        1,centred,5,0.5
        1,centred,10,0.5
        1,as_published,5,0.75
        1,as_published,10,0.5
