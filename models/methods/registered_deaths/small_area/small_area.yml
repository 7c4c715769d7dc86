# de Beer (2012), Demographic Research 27(20); Gonzaga and Schmertmann (2016), Rev. Bras. Estud. Popul. 33(3).
models:
  - name: small_area_counts
    description: One row for each age group of each population whose deaths can be smoothed.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: small_area__eligible
    description: |
      One row for each of those populations, with its standard. small_area runs where obstacle is null.

      TOPALS (de Beer 2012; Gonzaga and Schmertmann 2016): a standard's log rates are moved by a linear spline with
      knots at 0, 1, 10, 20, 40, 70 and 100. How far they may move is learnt from the areas of one dataset, level,
      period and sex, or from a fixed sample of 2,000. Known completeness is applied first, and gives the variant
      `adjusted`. The standard may have other age groups, and is the first of these for the period and sex:

      1. The parent's table, from deaths or supplied, if it may be quoted.
      2. The pooled rates of the areas under that parent: five or more, with 1,000 deaths.
      3. Those of all the dataset's areas of that level: two or more, with 50 deaths.
      4. The shipped table of its Indian state, or India's.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: small_area_inputs
    description: One row for each population that is smoothed, with its counts as lists.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: small_area_standards
    description: One row for each standard in use.
    data_tests:
      - unique_key: {arguments: {columns: [standard_id]}}
  - name: small_area_grids
    description: One row for each standard and set of age groups that it is needed on.
    data_tests:
      - unique_key: {arguments: {columns: [grid_id]}}
  - name: small_area_priors
    description: One row for each dataset, level of area, period, sex and scenario, with the prior learnt there.
    data_tests:
      - unique_key: {arguments: {columns: [prior_id]}}
  - name: small_area_fits
    description: One row for each smoothed population, with its rates and errors as lists.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: small_area_rates
    description: One row for each age group of a smoothed population.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: small_area__schedules
    description: One row for each age group of a smoothed table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: small_area__limits
    description: One row for each age of a smoothed table, with the limits of its life expectancy.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: small_area__problems
    description: One row for each finding about a smoothed table, or the lack of one.
    data_tests:
      - well_formed_findings
