# C. R. Malaker and S. Guha Roy, Reconstruction of Indian Life Tables for 1901-1981 and Projections for 1981-2001 (1990).
models:
  - name: brass_standards
    description: One row for each age of the General standard (Table A) and of each series' mean, as the logit of q.
    data_tests:
      - unique_key: {arguments: {columns: [series_id, age]}}
  - name: brass_fits
    description: One row for each table and standard, with a and b of logit q = a + b logit q(standard), section 2.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, standard]}}
  - name: brass_trends
    description: One row for each series, with its standard and the trends of a and b over time (Table B).
    data_tests:
      - unique_key: {arguments: {columns: [series_id]}}
  - name: brass_relational__eligible
    description: |
      One row for each population that is in a series, asks one for a table, or has Brass parameters.

      C. R. Malaker and S. Guha Roy, *Reconstruction of Indian Life Tables for 1901-1981 and Projections for 1981-2001*
      (1990): logit q(x) = a + b logit q_standard(x), of each five-year q and not of l. a and b are fitted over ages 5
      to 75, then smoothed by their trends, under the settings of the latest period. Tables run to 95+. For future
      periods `forecast` errs less.

      The `variant` is `smoothed` (an observed period), `filled` (inside the series), `projected`, `given` (parameters
      `a` and `b`, against Brass's General Standard) or `as_published`. Another period gets a table by the parameter
      `wanted` = 1, or by infant mortality without e0. `drop_point` = 1 leaves a period out of the trends, and `qx`
      replaces an age.

      Infant mortality is the first of: the period's own (parameter `infant_mortality_per_1000`, indicator or table);
      that of both sexes, apportioned; the last known less the parameter `infant_decline_per_1000`; a line between
      neighbours; the nearest, moved at the series' mean rate. q(1-4) comes from under-five mortality, or else from
      West, which is too high for recent India.

      The limits add the most that smoothing moves any table to a forecast's error. A table from given a and b
      has limits of 3.7 years, from the distance between the paper's tables and ten official ones. A table has none,
      and may not be quoted, if it follows a trend of given a and b, is `as_published`, projects a quadratic, or lies
      over 15 years from an observed table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: brass_periods
    description: One row for each population that gets a Brass table, with its a and b.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: brass_infant_mortality
    description: One row for each Brass table, with its infant mortality and where that came from (Tables C and D).
    data_tests:
      - unique_key: {arguments: {columns: [population_id, is_as_published]}}
  - name: brass_probabilities
    description: One row for each age group of each Brass table; q(1-4) as in Table E, projections as in Table F.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: brass_relational__schedules
    description: One row for each age group of each sound Brass table, with its qx and ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: brass_errors
    description: One row for each sound Brass table, with half the width of its limits or the reason that it has none.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: brass_relational__limits
    description: One row for each Brass table whose error was measured, with its 95% limits.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: brass_relational__problems
    description: One row for each Brass table that cannot be built or deserves doubt, and each request that leads to none.
    data_tests:
      - well_formed_findings
