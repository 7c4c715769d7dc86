models:
  - name: parities
    description: One row for each age group of mothers, with its mean parity and the share of its children dead.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, mother_age]}}
  - name: child_mortality__eligible
    description: |
      One row for each population with children ever born. `reason` words its obstacle.

      Brass's method, after the UN's *Manual X* (1983), turns the share dead among the children of each age group of
      mothers into a dated probability of dying. It needs mothers aged 15-19, 20-24 and 25-29; give `women` as 1 if the
      children are means. A Coale-Demeny `family` takes Trussell's coefficients. A UN family takes Palloni and
      Heligman's, and West's rule for ages 2 and 3.

      Where `indicators` has no child mortality, the mean from mothers aged 25-34 enters every model. The limits include
      chance in the number of dead children, but not errors of reporting. The method assumes steady fertility and a
      smooth trend in mortality; the estimate from mothers aged 15-19 is nearly always too high.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: brass_estimates
    description: One row for each group aged 15 to 49, with its q(x), its date and its place in the model tables.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, mother_age]}}
  - name: child_mortality__problems
    description: One row for each warning about estimates from children ever born.
    data_tests:
      - well_formed_findings
  - name: model_entries
    description: One row for each population with e0 or child mortality, given or estimated.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: model_families
    description: One row for each such population, with its Coale-Demeny and its UN family.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}

unit_tests:
  - name: children_ever_born_need_rising_parities_in_five_year_groups
    model: child_mortality__eligible
    given:
      - input: ref('parities')
        rows:
          - {population_id: 1, women: 8, p1: 0.25, p2: 1, p3: 2, has_other_groups: false}
          - {population_id: 2, women: 8, p1: 0.25, p2: 2, p3: 2, has_other_groups: false}
          - {population_id: 3, women: 8, p2: 1, p3: 2, has_other_groups: false}
          - {population_id: 4, women: 8, p1: 0.25, p2: 1, p3: 2, has_other_groups: true}
          - {population_id: 5, women: 0, has_other_groups: false}
    expect:
      rows:
        - {population_id: 1, obstacle: null}
        - {population_id: 2, obstacle: no_child_mortality}
        - {population_id: 3, obstacle: no_child_mortality}
        - {population_id: 4, obstacle: no_child_mortality}
        - {population_id: 5, obstacle: nobody_counted}
