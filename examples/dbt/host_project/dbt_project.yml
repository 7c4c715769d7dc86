# A project that uses lifetab as a package: see docs/dbt-and-ci.md. Its figures are synthetic.
name: health_office
profile: health_office

flags:
  send_anonymous_usage_stats: false
  # So that lifetab reads its own `populations`, and this project its own.
  require_ref_searches_node_package_before_root: true

vars:
  lifetab:
    strict: true
    # lifetab's input table: the model that gives it.
    lifetab_inputs:
      deaths: deaths_by_age
      population: populations
      indicators: registration_completeness

models:
  health_office:
    staging:
      +schema: inputs
