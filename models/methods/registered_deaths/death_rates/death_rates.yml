models:
  - name: exposure_sources
    description: >
      One row for each period of deaths and each count of people that stands for those at risk, with its weight.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, distribution_id]}}
  - name: deaths_and_exposure
    description: One row for each age group with deaths, with its person-years at risk.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: exposure_problems
    description: One row for each finding about deaths that cannot be set against people at risk.
    data_tests:
      - well_formed_findings
  - name: exposure_date_problems
    description: One row for each period of deaths whose only count of people is that of one 1 January.
    data_tests:
      - well_formed_findings
  - name: own_separation_factors
    description: One row for each closed age group whose death rate came with its own ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: counted_rates
    description: One row for each age group that has deaths beside people.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: offered_rates
    description: One row for each age group with a death rate, before the checks of its unit.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: rate_unit_problems
    description: One row for each population whose rates no population has.
    data_tests:
      - well_formed_findings
  - name: recorded_rates
    description: One row for each age group of each population whose rates passed every check.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, age]}}
  - name: death_rates__eligible
    description: |
      One row for each population with deaths or death rates, and each variant that its input could give.

      Deaths are divided by `years` and by the first of these that exists: the column `population`; counts of the same
      period; the two censuses around it, interpolated geometrically; the counts inside it. Populations of 1 January, or of
      31 December, are averaged from the period's start to its end. The table has the age groups that both share, and
      may start at any age. `recorded` takes the rates as they are, and `adjusted` divides them by completeness from
      `adjust_from_age`.

      q = n m / (1 + (n - a) m), where a is the years lived in a group of width n by those who die in it. A column `ax`
      replaces these rules, and both sexes together take the mean of the two sexes' a.

      | Group | a |
      |---|---|
      | 0 | Andreev and Kingkade (2015), or as `a0_rule` says |
      | 1-4 | Coale and Demeny's West rule |
      | From 5 | n / 2, or as `ax_rule` says |
      | 0-4 | 0.8. With infant mortality it is split as in Bhat (2000): q(0-4) = m (10 - 4 q0) / (2 + 5.5 m), with a of 0.25 and 1.25 |
      | Open | 1 / m. At 70 with a growth rate r, 1 / (k m), where k = exp(0.0951 r m^-1.4) (Horiuchi and Coale 1982) |

      An open rate that implies death after 120 is replaced by a Gompertz curve of slope 0.09 through the groups from
      50. Empty cells from 85 above the last filled age, any from 100, and an age from 95 with nobody exposed and at
      most 5 deaths, join the group before.

      From counts, the limits are e(x) ± 1.96 √(sum of W from x up) / l(x). With D deaths, W is d² (n - a + e(x + n))²
      (1 - q) / D in a closed group (Chiang), and l² e² / D in the open one (Silcocks). Deaths weighted up from a sample
      give limits that are too narrow.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant]}}
  - name: death_rate_variants
    description: One row for each table to build from death rates, with its assumptions.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant]}}
  - name: death_rates__schedules
    description: One row for each age group of each recorded or adjusted table, with its qx and ax.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, variant, age]}}
  - name: death_rates__problems
    description: One row for each departure from the plain rules, and each doubtful rate.
    data_tests:
      - well_formed_findings
