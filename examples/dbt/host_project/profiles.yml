health_office:
  target: dev
  outputs:
    dev:
      type: duckdb
      path: health_office.duckdb
      threads: 2
      module_paths: [dbt_packages/lifetab]
      plugins: [{module: python_udfs.plugin}]
