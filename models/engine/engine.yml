models:
  - name: eligibility
    description: One row for each method and each population that has its kind of input. The method runs where obstacle is null.
    data_tests:
      - unique_key: {arguments: {columns: [population_id, method, variant]}}
  - name: offered_tables
    description: One row for each table that a method offers, sound or not.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: all_table_ages
    description: One row for each age group of each sound table.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: table_summaries
    description: One row for each sound table, with its headline figures.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: method_limits
    description: One row for each table and age to whose life expectancy its own method gives 95% limits.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: expectancy_limits
    description: One row for each table and age whose life expectancy has 95% limits.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, age]}}
  - name: method_problems
    description: One row for each finding of a method's own steps.
    data_tests:
      - well_formed_findings
  - name: table_origins
    description: One row for each table and each other table that it was made from.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, origin_table_id]}}
  - name: table_notes
    description: One row for each table whose evidence, date or limits are not as usual for its method.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: table_warnings
    description: One row for each sound table and each kind of warning that concerns it, its own or inherited.
    data_tests:
      - unique_key: {arguments: {columns: [table_id, population_id, code, method, variant]}}
  - name: table_verdicts
    description: One row for each table that reaches the marts, saying whether it may be quoted and what it rests on.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: published_tables
    description: One row for each table that reaches the marts, with the recommended one of each population marked.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: table_problems
    description: One row for each table that was withheld or looks implausible, and each input that gave none.
    data_tests:
      - well_formed_findings
  - name: all_problems
    description: One row for each finding of the build.
    data_tests:
      - well_formed_findings
