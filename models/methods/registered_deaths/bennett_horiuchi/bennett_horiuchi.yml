models:
  - name: growth_sources
    description: One row for each dated age distribution behind each variant of the growth differentials.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, distribution_id]}}
  - name: five_year_shares
    description: One row for each five-year group of each age distribution, with its percentage.
    data_tests:
      - unique_key: {arguments: {columns: [distribution_id, age]}}
  - name: growth_differentials
    description: One row for each variant and ten-year group, with its growth less the whole population's.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: bennett_horiuchi_assumptions
    description: One row for each population with growth differentials, with what the method takes as known.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: bennett_horiuchi_recorded_tables
    description: One row for each age group of the life table of the rates as recorded.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: bennett_horiuchi_ages
    description: One row for each of the fifteen groups of the worksheet, with its people and recorded rate.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: bennett_horiuchi__eligible
    description: |
      One row for each population with death rates and a source of growth by age.

      The form of P. N. Mari Bhat, *Life Tables for India in the 1990s* (Institute of Economic Growth, 2000). Deaths
      above x, grown back at the population's growth rates, count the people aged x; that over the real count is
      completeness. It assumes one completeness from age 5, complete deaths under 5, and ages about right. It moves by
      about 0.03 for each 0.1 point of natural increase.

      The `variant` says where growth by age comes from: `given` (`growth_differential`), `census`, `survey` (a
      regression on yearly age distributions) or `survey_new_sample` (with a step at `new_sample`). The `growth_rule`
      says how natural increase is found: `recorded`; `slope_test`, at which completeness is level with age; or
      `birth_rate_test`, at which the balancing birth rate fits the children counted. Both searches run from 0 to 5% a
      year.

      1. With both sexes, keep the estimates that imply a sex ratio at birth within `sex_ratio_tolerance` of 105.
      2. Keep `recorded` only if a search comes within `growth_agreement_percent` of it, since missed deaths raise it.
      3. Take the one nearest the recorded increase, then nearest the previous period's completeness; without a recorded
         increase, the slope test.
      4. If none is left, take the search nearest the recorded increase, with a warning.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: graduated_growth
    description: One row for each variant and five-year group, with its growth net of migration and natural increase.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: natural_increase_searches
    description: One row for each estimate, with the natural increase that its rule takes or finds.
    data_tests:
      - unique_key: {arguments: {columns: [estimate_id]}}
  - name: bennett_horiuchi_worksheet
    description: One row for each age group of each estimate, as in Bhat's Table 4.
    data_tests:
      - unique_key: {arguments: {columns: [estimate_id, age]}}
  - name: bennett_horiuchi_life_tables
    description: One row for each age group of the life table that each estimate implies.
    data_tests:
      - unique_key: {arguments: {columns: [estimate_id, age]}}
  - name: bennett_horiuchi_estimates
    description: One row for each estimate, with its completeness, death rate and birth rate.
    data_tests:
      - unique_key: {arguments: {columns: [estimate_id]}}
  - name: sex_ratio_tests
    description: One row for each estimate that both sexes have, with the sex ratio at birth that they imply.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, growth_rule]}}
  - name: bennett_horiuchi_choice
    description: One row for each estimate, with its grade and order of preference.
    data_tests:
      - unique_key: {arguments: {columns: [estimate_id]}}
  - name: bennett_horiuchi__problems
    description: One row for each reason why the method could not run, and each doubt about the chosen estimate.
    data_tests:
      - well_formed_findings
