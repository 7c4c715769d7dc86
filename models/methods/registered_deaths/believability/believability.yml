models:
  - name: observed_levels
    description: One row for each sound observed table, with the figures by which it is judged.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: counted_totals
    description: One row for each population with counts of deaths, with the totals that measure chance.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: death_rate_choices
    description: One row for each table from deaths. set_aside_as is null for the one that stands for its population.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: reference_levels
    description: One row for each population with deaths that has a supplied or shipped table to be set against.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: level_departures
    description: One row for each population with a table from deaths, with its departures from the expected table.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: level_contrasts
    description: One row for each population with a reference, with its departure beside those of its fellows.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: plain_contrasts
    description: One row for each population without a reference whose e5 stands out beside those of its fellows.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: outdated_populations
    description: One row for each population whose people at risk were counted long before or after its deaths.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: reused_census_ages
    description: One row for each population whose people at risk have the ages of a shipped census of another time.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: level_verdicts
    description: |
      One row for each population whose table from deaths is in doubt, with the code of the likeliest fault.

      Each table from deaths is set against an expected one: the area's own supplied or shipped table, else its
      parent's, moved along India's trend; else the log-quadratic table at its own child mortality. It is also set
      against the other sex, the other residence and its sibling areas.

      | Finding | Outcome |
      |---|---|
      | e5 three standard errors too high (about 4 years against its own table, 6 against its parent's), or under-five mortality as far too low | Barred |
      | Two standard errors; or ages heaped or overstated | A caution, and limits that reach the expected table |
      | Mortality that fits when divided by the years of the period | Barred: give `years` |
      | People who add up to a census two years away; seven years | Wider limits; barred |
      | The people of a state, or of all its districts, have the very ages of the Census of 2011, two years or more away | A caution; wider limits if mortality is above the expected |
      | Rates too high among adults alone, as from an epidemic or an old count of people | A caution. The limits stay those of chance in 1918-20 and 2020-22, and otherwise reach the expected table |
      | With no expected table, an e70 beyond nearly all countries of that child mortality | Barred |

      `years`, and a `completeness` of 1, are taken as answers. **A table that passes is not proved complete**: a fifth
      of deaths may be missing. Give `parent_area` or an earlier table, since the check is far weaker without one.
    data_tests:
      - unique_key: {arguments: {columns: [population_id]}}
  - name: summed_parts
    description: One row for each part of each sum of deaths.
    config: {meta: {only_with: total_parts}}
    data_tests:
      - unique_key: {arguments: {columns: [total_id, population_id]}}
  - name: missed_corrections
    description: One row for each table that lacks the correction of its parts, or of both sexes.
    data_tests:
      - unique_key: {arguments: {columns: [table_id]}}
  - name: level_problems
    description: One row for each verdict on a table from deaths, in words.
    data_tests:
      - well_formed_findings
