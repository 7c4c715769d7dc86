models:
  - name: areas
    description: "One row for each area of the input. Join it to any mart on area and parent_area, which may be null."
    data_tests:
      - unique_key: {arguments: {columns: [parent_area, area]}}
    columns:
      - {name: parent_area, data_type: string, description: '{{ doc("parent_area") }}'}
      - {name: area, data_type: string, description: '{{ doc("area") }}'}
      - {name: level, data_type: string, description: '{{ doc("level") }}'}
      - {name: area_code, data_type: string, description: '{{ doc("area_code") }}'}
      - {name: area_above, data_type: string, description: "The area that this one lies in: its parent_area, or India for a state."}
      - {name: census_name, data_type: string, description: "The name in India's census of 2011, for a district that is known by another here."}
