seeds:
  - name: area_names
    description: One name for India and each state. An alias is in lower case, with "&" written "and".
    config:
      column_types: {alias: string, area: string}
  - name: district_names
    description: >
      Other names of districts in the states of the Annual Health Survey, with the name in the census of 2011. They
      serve to find a district's people, code and outline; its own name is kept. Model-labelled.
    config:
      column_types: {area_above: string, alias: string, area: string}
  - name: census_child_shares
    description: >
      One row for each known area, residence and sex: the share under 5 among people of stated age, by which counts
      from that census are recognised. Worked out from table C-14 of the Census of India 2011 (Office of the Registrar
      General, India).
    config:
      column_types: {area: string, residence: string, sex: string, census_date: double, share_under_five: double}
    data_tests:
      - unique_key: {arguments: {columns: [area, residence, sex, census_date]}}
  - name: pandemics
    description: One row for each run of years in which high mortality among adults needs no other explanation.
    config:
      column_types: {first_year: int, last_year: int, pandemic: string}
  - name: known_areas
    description: >
      One row for each area whose place is known without a parent_area: a country, with nothing above it, or one of
      its states.
    config:
      column_types: {area: string, area_above: string}
  - name: migration_risk
    description: >
      Net migration in overlapping ten-year age groups, relative to that at all ages. From Table 3 of
      P. N. Mari Bhat, Life Tables for India in the 1990s (Institute of Economic Growth, Delhi, 2000).
    config:
      column_types: {sex: string, age: int, relative_risk: double}
