models:
  - name: build_info
    description: "One row: how this file was built."
    data_tests:
      - unique_key: {arguments: {columns: [format_version]}}
    columns:
      - {name: product_version, data_type: string, description: "Version of lifetab."}
      - {name: format_version, data_type: int, description: "Version of the layout of this file."}
      - {name: built_at, data_type: timestamp, description: "Start of the build, in UTC."}
      - name: input_files
        data_type: string
        description: "The input files, with their SHA-256 hashes when the lifetab command read them."
      - {name: settings, data_type: string, description: "The settings in force, with the keys that limit them."}
