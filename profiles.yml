lifetab:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('LIFETAB_DATABASE', 'lifetab.duckdb') }}"
      threads: 1
      module_paths: ["{{ env_var('LIFETAB_PROJECT', '.') }}"]
      plugins:
        - module: python_udfs.plugin
      config_options:
        autoinstall_known_extensions: false
        # BI drivers are built on DuckDB 1.x, which cannot open the default format of 2.x.
        storage_compatibility_version: v1.0.0
    # dbt compiles the plan for this target. `lifetab build --engine spark` runs it in a session that has the UDFs.
    spark:
      type: spark
      method: session
      host: localhost
      schema: main
      threads: 4
