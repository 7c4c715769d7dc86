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
    # `needs`: the models stay empty, and `lifetab build` skips them, unless one input table of each list is given.
    inputs:
      +schema: inputs
      keys:
        census_succession: &from_censuses
          +meta: {needs: [[population]]}
      accepted:
        census_pairs: *from_censuses
        distributions_in_period: &from_deaths_and_censuses
          +meta: {needs: [[deaths, death_rates], [population]]}
    methods:
      +schema: methods
      bennett_horiuchi: *from_deaths_and_censuses
      brass_relational: &from_a_series
        +meta: {needs: [[life_tables, parameters, settings]]}
      census_survival:
        +meta: {needs: [[population, parameters]]}
      child_mortality:
        +meta: {needs: [[children]]}
      completeness:
        +meta: {needs: [[indicators, population]]}
      confidence_limits:
        +meta: {needs: [[deaths]]}
      death_distribution: *from_deaths_and_censuses
      death_rates:
        +meta: {needs: [[deaths, death_rates]]}
        exposure_sources: *from_deaths_and_censuses
      expansion: &on_request
        +meta: {needs: [[parameters, settings]]}
      life_table_series: *from_a_series
      single_year: *on_request
      state_curves:
        +meta: {needs: [[children, indicators, life_tables, parameters, settings]]}
      supplied:
        +meta: {needs: [[life_tables]]}
      two_censuses:
        +meta: {needs: [[population, parameters]]}
    engine:
      +schema: engine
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
    settings:
      +schema: constants
      +column_types:
        setting: string
        default_value: string
        allowed_values: string
        minimum: double
        maximum: double
        description: string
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
  - "{{ start_engine() }}"

on-run-end:
  - "{{ store_macros() if execute and not env_var('LIFETAB_HAS_MACROS', '') }}"
