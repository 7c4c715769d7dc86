seeds:
  - name: census_errors
    description: >-
      One row for each kind of error and age: the mean squared error of ln e(x) from India's censuses of 2001 and 2011,
      against the life tables of the Sample Registration System. tests/python/support/census_errors.py measures them.
    config:
      column_types: {error_of: string, age: int, variance: double}
    data_tests:
      - unique_key: {arguments: {columns: [error_of, age]}}
