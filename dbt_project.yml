name: lifetab
version: "0.1.0"
profile: lifetab

flags:
  send_anonymous_usage_stats: false

clean-targets: [target, logs]

vars:
  product_version: "0.1.0"
  # Rises when a database of an earlier release needs a migration to be read.
  format_version: 1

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
    srs:
      +schema: papers
      +tags: [papers]
    published:
      +schema: published
      +tags: [papers]

on-run-start:
  - "{{ load_sources() }}"

on-run-end:
  - "{{ drop_sources() }}"
  - "{{ store_macros() if execute and not env_var('LIFETAB_HAS_MACROS', '') }}"
