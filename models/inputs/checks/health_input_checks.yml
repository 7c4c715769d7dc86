models:
  - name: cause_input_problems
    description: One row for each error in the table causes.
    data_tests:
      - well_formed_findings
  - name: prevalence_input_problems
    description: One row for each error in the table prevalence, with the condition that it rejects.
    data_tests:
      - well_formed_findings
