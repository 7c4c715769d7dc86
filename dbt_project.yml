name: lifetab
version: "0.1.0"
profile: lifetab

flags:
  send_anonymous_usage_stats: false
  # dbt does not tell this file whether it is a package's. It reads flags from the root project alone, so this odd
  # width marks the root under any --profile.
  printer_width: 81

clean-targets: [target, logs]

vars:
  lifetab_version: "0.1.0"
  # Rises when a database of an earlier release needs a migration to be read.
  lifetab_format_version: 1

models:
  lifetab:
    # Tables, because a view that calls a UDF or reads an input file fails in other clients.
    +materialized: table
    reference:
      +schema: methods
    inputs:
      +schema: inputs
      papers:
        +tags: [papers]
        +enabled: &unless_a_package "{{ (flags.PRINTER_WIDTH == 81 or target.profile_name == 'lifetab') | as_bool }}"
      # The report reads these beside the marts.
      keys:
        populations: {+meta: {kept: true}}
      accepted:
        input_population: {+meta: {kept: true}}
    methods:
      +schema: methods
    engine:
      +schema: engine
    analysis:
      +schema: methods
    replication:
      +schema: papers
      +tags: [papers]
      +enabled: *unless_a_package
    marts:
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}

seeds:
  lifetab:
    constants:
      +schema: constants
    # The tag marks what a build of a user's own data has no use for.
    census:
      +schema: papers
      +tags: [papers]
      +enabled: *unless_a_package
    srs:
      +schema: papers
      +tags: [papers]
      +enabled: *unless_a_package
    published:
      +schema: published
      +tags: [papers]
      +enabled: *unless_a_package

data_tests:
  lifetab:
    singular:
      +enabled: *unless_a_package

unit_tests:
  lifetab:
    +enabled: *unless_a_package

on-run-start:
  - "{{ load_sources() }}"

on-run-end:
  - "{{ drop_sources() }}"
  - "{{ store_macros() if stored_macros_are_due() }}"
  - "{{ fail_on_bad_input() }}"
