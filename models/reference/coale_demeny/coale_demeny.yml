models:
  - name: coale_demeny_levels
    description: Coale and Demeny's (1966) model life tables from their regressions, by family, sex and whole level.
    data_tests:
      - unique_key: {arguments: {columns: [family, sex, level, age]}}
