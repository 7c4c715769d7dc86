models:
  - name: area_hierarchy
    description: >
      One row for each area as a dataset writes it (join on `same_area`). The area above it is the row whose area_id
      is its above_id, if the input has one. depth counts the areas above it, up to 3. is_known marks the areas of the
      seed known_areas. level is country, state, district or subdistrict under a known country, else `level 1` and so on.
    config: {meta: {lookup: true}}
    data_tests:
      - unique_key: {arguments: {columns: [dataset, parent_area, area]}}

unit_tests:
  - name: a_parent_is_the_known_area_or_the_only_one_of_its_name
    model: area_hierarchy
    given:
      - input: ref('known_areas')
        rows:
          - {area: Land}
          - {area: North, area_above: Land}
      - input: ref('populations')
        rows:
          - {dataset: d, area: North}
          - {dataset: d, parent_area: North, area: North}
          - {dataset: d, parent_area: North, area: Hill}
          - {dataset: d, parent_area: Hill, area: Village}
          - {dataset: d, parent_area: Abroad, area: Twin}
          - {dataset: d, parent_area: North, area: Twin}
          - {dataset: d, parent_area: Twin, area: Town}
    expect:
      rows:
        - {parent_area: null, area: North, area_above: Land, area_two_above: null, is_known: true, level: state}
        - {parent_area: North, area: North, area_above: North, area_two_above: Land, is_known: false, level: district}
        - {parent_area: North, area: Hill, area_above: North, area_two_above: Land, is_known: false, level: district}
        - {parent_area: Hill, area: Village, area_above: Hill, area_two_above: North, is_known: false, level: subdistrict}
        - {parent_area: Abroad, area: Twin, area_above: Abroad, area_two_above: null, is_known: false, level: level 2}
        - {parent_area: North, area: Twin, area_above: North, area_two_above: Land, is_known: false, level: district}
        - {parent_area: Twin, area: Town, area_above: Twin, area_two_above: null, is_known: false, level: level 2}
